import type { TransitionService } from '@uirouter/angularjs';
import type angular from 'angular';
import type { Show } from '../data/shows';
import type { Viewer } from '../data/viewer';
import type { Journey } from '../journey';

/** The title whose menu is open, if any. */
export class Context {
  static $inject = ['$transitions'];
  show?: Show;

  constructor($transitions: TransitionService) {
    $transitions.onSuccess({}, () => this.close());
  }

  open(show: Show): void {
    this.show = show;
  }

  close(): void {
    this.show = undefined;
  }
}

class ContextMenu {
  static $inject = ['tvContext', 'tvJourney', 'tvViewer'];
  show!: Show;

  constructor(
    readonly context: Context,
    readonly journey: Journey,
    readonly viewer: Viewer,
  ) {}

  toggleListed(): void {
    this.viewer.toggleListed(this.show);
    this.context.close();
  }

  stopWatching(): void {
    this.viewer.setPosition(this.show, 0);
    this.context.close();
  }
}

/** The trap gives focus back to the tile, or to a neighbour if the choice has removed it. */
export const contextMenu: angular.IComponentOptions = {
  bindings: { show: '<' },
  controller: ContextMenu,
  template: `
    <div class="tv-scrim" aria-hidden="true" ng-click="$ctrl.context.close()"></div>
    <div
      class="tv-context"
      role="dialog"
      aria-modal="true"
      aria-labelledby="tv-context-title"
      focus-trap
      direction="vertical"
      focus-wrap
      focus-keys="{ back: $ctrl.context.close }"
    >
      <div class="tv-context-art"><tv-art show="$ctrl.show"></tv-art></div>
      <h2 id="tv-context-title">{{$ctrl.show.title}}</h2>
      <tv-facts show="$ctrl.show"></tv-facts>
      <button ng-click="$ctrl.journey.play($ctrl.show)">
        <tv-icon name="play"></tv-icon>{{$ctrl.viewer.positionIn($ctrl.show) ? 'Resume' : 'Play'}}
      </button>
      <button ng-click="$ctrl.journey.open($ctrl.show)"><tv-icon name="info"></tv-icon>More about this</button>
      <button ng-click="$ctrl.toggleListed()">
        <tv-icon name="{{$ctrl.viewer.hasListed($ctrl.show) ? 'added' : 'add'}}"></tv-icon>
        {{$ctrl.viewer.hasListed($ctrl.show) ? 'Remove from my list' : 'Add to my list'}}
      </button>
      <button ng-if="$ctrl.viewer.positionIn($ctrl.show)" ng-click="$ctrl.stopWatching()">
        <tv-icon name="close"></tv-icon>Remove from Continue watching
      </button>
      <button ng-click="$ctrl.context.close()"><tv-icon name="back"></tv-icon>Close</button>
    </div>`,
};
