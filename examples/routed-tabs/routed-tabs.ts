import angular from 'angular';
import '@uirouter/angularjs';
import type { StateProvider, StateService, TransitionService, UIRouterGlobals, UrlService } from '@uirouter/angularjs';
import { tabsModule } from 'angular-kin/patterns';

/** Each tab's key is the name of a state. The router has the last word on which is active. */
class Settings {
  static $inject = ['$scope', '$state', '$transitions', '$uiRouterGlobals'];
  active?: string;

  constructor(
    $scope: angular.IScope,
    private readonly $state: StateService,
    $transitions: TransitionService,
    $uiRouterGlobals: UIRouterGlobals,
  ) {
    // After a refused transition too, which takes the tabs back to where the router has stayed.
    const follow = (): void => void (this.active = $uiRouterGlobals.current.name);
    const stops = [$transitions.onSuccess({}, follow), $transitions.onError({}, follow)];
    $scope.$on('$destroy', () => stops.forEach((stop) => void stop.call(undefined)));
    follow();
  }

  /** `on-change` runs only for the user's changes, so following the router adds nothing to the history. */
  go(state: string): void {
    void this.$state.go(state);
  }
}

function routes($stateProvider: StateProvider, $urlServiceProvider: UrlService): void {
  $stateProvider
    .state('profile', { url: '/profile', views: { profile: { template: 'Your name and picture.' } } })
    .state('security', { url: '/security', views: { security: { template: 'Your password and devices.' } } })
    .state('billing', { url: '/billing', views: { billing: { template: 'Your card and invoices.' } } });
  $urlServiceProvider.rules.otherwise({ state: 'profile' });
}

export default angular
  .module('routedTabs', [tabsModule, 'ui.router'])
  .config(['$stateProvider', '$urlServiceProvider', routes])
  .controller('Settings', Settings).name;
