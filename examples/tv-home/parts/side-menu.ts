import type { RawParams, StateService } from '@uirouter/angularjs';
import type angular from 'angular';
import type { FocusService } from 'angular-kin/focus';
import type { Journey } from '../journey';

interface Item {
  readonly label: string;
  readonly icon: string;
  readonly state: string;
  readonly params: RawParams;
}

class SideMenu {
  static $inject = ['$state', 'kinFocus', 'tvJourney'];
  readonly items: Item[] = [
    { label: 'Search', icon: 'search', state: 'search', params: {} },
    { label: 'Home', icon: 'home', state: 'home', params: { section: 'home' } },
    { label: 'Films', icon: 'films', state: 'home', params: { section: 'films' } },
    { label: 'Series', icon: 'series', state: 'home', params: { section: 'series' } },
  ];

  constructor(
    private readonly $state: StateService,
    private readonly kinFocus: FocusService,
    private readonly journey: Journey,
  ) {}

  isCurrent({ state, params }: Item): boolean {
    return this.$state.includes(state, params);
  }

  /** A new screen takes focus by itself, as a `focus-root`. */
  choose(item: Item): void {
    if (this.isCurrent(item)) {
      this.kinFocus.focus('screen');
      return;
    }
    // A new search starts at the keyboard, not at the last one's result.
    this.kinFocus.forget('search');
    void this.$state.go(item.state, item.params);
  }

  /** Closes the menu. At Home it is the last stop, and `false` leaves the key to the TV, which ends the app. */
  back(): boolean {
    return !this.journey.isAtHome() && this.kinFocus.focus('screen');
  }
}

/** It opens by CSS alone: a coordinator has the class `kin-focused` while focus is inside it. */
export const sideMenu: angular.IComponentOptions = {
  controller: SideMenu,
  template: `
    <nav
      class="tv-menu"
      aria-label="Sections"
      focus-coordinator
      direction="vertical"
      focus-id="menu"
      focus-enter="default"
      focus-keys="{ back: $ctrl.back }"
    >
      <p class="tv-brand" aria-hidden="true"><b>K</b><span>Kinora</span></p>
      <button
        ng-repeat="item in ::$ctrl.items"
        aria-current="{{$ctrl.isCurrent(item) && 'page'}}"
        default-focused="$ctrl.isCurrent(item)"
        ng-click="$ctrl.choose(item)"
      >
        <tv-icon name="{{::item.icon}}"></tv-icon><span>{{::item.label}}</span>
      </button>
    </nav>`,
};
