import type angular from 'angular';
import type { Catalogue } from '../data/catalogue';
import type { Show } from '../data/shows';
import type { Viewer } from '../data/viewer';
import type { Journey } from '../journey';

class Details {
  static $inject = ['tvCatalogue', 'tvJourney', 'tvViewer'];
  show!: Show;
  similar?: Show[];

  constructor(
    private readonly catalogue: Catalogue,
    readonly journey: Journey,
    readonly viewer: Viewer,
  ) {}

  $onInit(): void {
    void this.catalogue.similarTo(this.show).then((shows) => (this.similar = shows));
  }
}

export const details: angular.IComponentOptions = {
  bindings: { show: '<' },
  controller: Details,
  template: `
    <div
      class="tv-details"
      role="dialog"
      aria-labelledby="tv-details-title"
      focus-root
      direction="vertical"
      focus-remember="details-{{::$ctrl.show.id}}"
    >
      <div class="tv-backdrop"><tv-art show="::$ctrl.show"></tv-art></div>
      <div class="tv-blurb">
        <h2 class="tv-kicker">Kinora {{::$ctrl.show.kind}}</h2>
        <h3 class="tv-headline" id="tv-details-title">{{::$ctrl.show.title}}</h3>
        <tv-facts show="::$ctrl.show"></tv-facts>
        <p class="tv-synopsis">{{::$ctrl.show.synopsis}}</p>
      </div>

      <div class="tv-actions" focus-coordinator direction="horizontal" focus-enter="default">
        <button ng-click="$ctrl.journey.play($ctrl.show)">
          <tv-icon name="play"></tv-icon>{{$ctrl.viewer.positionIn($ctrl.show) ? 'Resume' : 'Play'}}
        </button>
        <button ng-click="$ctrl.viewer.toggleListed($ctrl.show)">
          <tv-icon name="{{$ctrl.viewer.hasListed($ctrl.show) ? 'added' : 'add'}}"></tv-icon>
          {{$ctrl.viewer.hasListed($ctrl.show) ? 'On my list' : 'Add to my list'}}
        </button>
        <button ng-click="$ctrl.journey.back()"><tv-icon name="back"></tv-icon>Back</button>
      </div>

      <section class="tv-row">
        <h4>More like this</h4>
        <div class="tv-skeleton" ng-if="!$ctrl.similar"></div>
        <div class="tv-rail" focus-coordinator direction="horizontal" focus-scroll="center" focus-enter="nearest">
          <tv-tile ng-repeat="show in $ctrl.similar track by show.id" show="::show"></tv-tile>
        </div>
      </section>
    </div>`,
};
