import type angular from 'angular';
import type { FocusService } from 'angular-kin/focus';
import type { Catalogue, Feed, Row } from '../data/catalogue';
import type { Show } from '../data/shows';
import type { Journey } from '../journey';
import type { RailPosition } from '../parts/long-rail';

/** A row with more titles than this builds only those in view. */
const LONG_ROW = 100;

/** Where each section's long rails stand. It outlives the screen. */
export class RailPositions {
  private readonly positions = new Map<string, RailPosition>();

  of(name: string): RailPosition {
    const position = this.positions.get(name) ?? { first: 0, current: 0 };
    this.positions.set(name, position);
    return position;
  }
}

class Home {
  static $inject = ['kinFocus', 'tvCatalogue', 'tvJourney', 'tvRailPositions'];
  section!: string;
  feed!: Feed;
  private featured?: Show;

  constructor(
    private readonly kinFocus: FocusService,
    private readonly catalogue: Catalogue,
    private readonly journey: Journey,
    private readonly positions: RailPositions,
  ) {}

  $onInit(): void {
    this.feed = this.catalogue.feed(this.section);
  }

  /** The billboard shows the title that last had focus. */
  billboard(): Show | undefined {
    return this.featured ?? this.feed.rows.find(({ shows }) => shows.length)?.shows[0];
  }

  feature(show: Show): void {
    this.featured = show;
  }

  isEmpty(): boolean {
    return !this.feed.rows.some(({ shows }) => shows.length);
  }

  isLong({ shows }: Row): boolean {
    return shows.length > LONG_ROW;
  }

  positionOf({ id }: Row): RailPosition {
    return this.positions.of(`${this.section} ${id}`);
  }

  /** At Home, Back opens the menu. From Films or Series it goes on to the shell, which leads Home. */
  back(): boolean {
    return this.journey.isAtHome() && this.kinFocus.focus('menu');
  }
}

export const home: angular.IComponentOptions = {
  bindings: { section: '<' },
  controller: Home,
  template: `
    <h2 class="tv-unseen">{{::$ctrl.section}}</h2>
    <div class="tv-billboard" ng-if="$ctrl.billboard()">
      <div class="tv-backdrop"><tv-art show="$ctrl.billboard()"></tv-art></div>
      <div class="tv-blurb">
        <p class="tv-kicker">Kinora {{$ctrl.billboard().kind}}</p>
        <p class="tv-headline">{{$ctrl.billboard().title}}</p>
        <tv-facts show="$ctrl.billboard()"></tv-facts>
        <p class="tv-synopsis">{{$ctrl.billboard().synopsis}}</p>
      </div>
      <p class="tv-hint">Hold <kbd>OK</kbd> for more</p>
    </div>

    <div
      class="tv-rows"
      focus-root
      direction="vertical"
      focus-id="screen"
      focus-remember="{{::$ctrl.section}}"
      focus-scroll="start"
      focus-keys="{ back: $ctrl.back }"
    >
      <section class="tv-row" ng-repeat="row in $ctrl.feed.rows track by row.id" ng-if="row.shows.length">
        <h3>{{::row.heading}}</h3>
        <tv-long-rail
          ng-if="::$ctrl.isLong(row)"
          row="::row"
          position="::$ctrl.positionOf(row)"
          on-focus="$ctrl.feature($show)"
        ></tv-long-rail>
        <div
          class="tv-rail"
          ng-if="::!$ctrl.isLong(row)"
          focus-coordinator
          direction="horizontal"
          focus-id="{{::row.id}}"
          focus-scroll="start"
        >
          <tv-tile
            ng-repeat="show in row.shows track by show.id"
            show="::show"
            on-focus-received="$ctrl.feature(show)"
          ></tv-tile>
        </div>
      </section>

      <!-- With nothing to focus here, focus would wait in the menu, and open it. -->
      <div class="tv-skeleton" ng-if="$ctrl.isEmpty()" role="progressbar" aria-label="Loading" focus-node></div>
      <div class="tv-skeleton tv-next-row" ng-if="$ctrl.feed.isLoading"></div>
    </div>`,
};
