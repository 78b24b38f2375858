import type angular from 'angular';
import type { Show } from '../data/shows';
import type { Viewer } from '../data/viewer';
import type { Journey } from '../journey';
import type { Context } from './context-menu';

class Tile {
  static $inject = ['tvContext', 'tvJourney', 'tvViewer'];
  show!: Show;

  constructor(
    private readonly context: Context,
    readonly journey: Journey,
    private readonly viewer: Viewer,
  ) {}

  openMenu(): void {
    this.context.open(this.show);
  }

  percentWatched(): number {
    return (100 * this.viewer.positionIn(this.show)) / this.show.seconds;
  }
}

/** A press opens the title, and a long press its menu. `focus-id` is how a screen that is built again finds it. */
export const tile: angular.IComponentOptions = {
  bindings: { show: '<', isDefault: '<?' },
  controller: Tile,
  template: `
    <button
      class="tv-tile"
      focus-id="show-{{::$ctrl.show.id}}"
      focus-keys="{ 'enter.long': $ctrl.openMenu }"
      default-focused="$ctrl.isDefault"
      ng-click="$ctrl.journey.open($ctrl.show)"
    >
      <span class="tv-poster">
        <tv-art show="::$ctrl.show"></tv-art>
        <span class="tv-tile-title" ng-class="::'tv-lettering-' + $ctrl.show.id % 4">{{::$ctrl.show.title}}</span>
        <span class="tv-watched" ng-if="$ctrl.percentWatched()">
          <span ng-style="{ width: $ctrl.percentWatched() + '%' }"></span>
        </span>
      </span>
    </button>`,
};
