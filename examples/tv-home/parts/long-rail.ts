import type angular from 'angular';
import type { Row } from '../data/catalogue';
import type { Show } from '../data/shows';

/** As in tile.css. */
const TILE_EM = 14.5;
const WHOLE_TILES_IN_VIEW = 5;
/** Tiles beyond each edge, so that an arrow always has one to go to, and none appears during the slide. */
const SPARE_TILES = 3;

/** Where a rail stands. It is kept by the screen, so that the remembered tile is among those built on return. */
export interface RailPosition {
  /** The index of the first tile in view. */
  first: number;
  current: number;
}

/** A rail of any length with a dozen tiles in the page. It moves by `transform`, hence `focus-scroll="none"`. */
class LongRail {
  row!: Row;
  position!: RailPosition;
  onFocus!: (locals: { $show: Show }) => void;
  /** The index of the first tile that is built. */
  start = 0;
  built: Show[] = [];

  $onInit(): void {
    this.build();
  }

  follow(show: Show, index: number): void {
    const { position } = this;
    position.current = index;
    position.first = Math.max(index - WHOLE_TILES_IN_VIEW + 1, Math.min(position.first, index));
    this.build();
    this.onFocus({ $show: show });
  }

  /** A rail that has not been used has no default, which would draw the screen's first focus down to it. */
  isDefault(index: number): boolean {
    return index > 0 && index === this.position.current;
  }

  trackStyle(): Record<string, string> {
    return {
      'padding-left': `${this.start * TILE_EM}em`,
      transform: `translateX(${-this.position.first * TILE_EM}em)`,
    };
  }

  private build(): void {
    const { first } = this.position;
    this.start = Math.max(0, first - SPARE_TILES);
    this.built = this.row.shows.slice(this.start, first + WHOLE_TILES_IN_VIEW + SPARE_TILES);
  }
}

export const longRail: angular.IComponentOptions = {
  bindings: { row: '<', position: '<', onFocus: '&' },
  controller: LongRail,
  template: `
    <p class="tv-count">{{$ctrl.position.current + 1 | number}} of {{::$ctrl.row.shows.length | number}}</p>
    <div class="tv-window" focus-coordinator direction="horizontal" focus-scroll="none" focus-id="{{::$ctrl.row.id}}">
      <div class="tv-track" ng-style="$ctrl.trackStyle()">
        <tv-tile
          ng-repeat="show in $ctrl.built track by show.id"
          show="::show"
          is-default="$ctrl.isDefault($ctrl.start + $index)"
          on-focus-received="$ctrl.follow(show, $ctrl.start + $index)"
        ></tv-tile>
      </div>
    </div>`,
};
