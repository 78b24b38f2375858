import angular from 'angular';
import { appOf, startApp } from '../shared/host/app';
import { listen } from '../shared/zone';
import { createAnnouncer } from './announcer';
import { is } from './dom';
import { focusInvalid } from './focus-invalid';
import { ariaProvider, VIEWS } from './provider';
import { Views } from './views/views';

/** The name of the AngularJS module, for your own module's dependencies. */
export const ariaModule = 'kin.aria';

function createViews(injector: angular.auto.IInjectorService): Views {
  startApp(injector);
  return new Views(appOf(injector.get('$rootScope')));
}

function kinView(views: Views): angular.IDirective {
  const link: angular.IDirectiveLinkFn = (scope, $element, attrs) => {
    const title = attrs.viewTitle as string | undefined;
    views.add(
      $element[0] as HTMLElement,
      scope,
      title ? ($heading) => scope.$eval(title, { $heading }) as unknown : undefined,
    );
  };
  return { restrict: 'A', link };
}

function kinSkip(views: Views): angular.IDirective {
  const link: angular.IDirectiveLinkFn = (scope, $element) => {
    const element = $element[0] as HTMLElement;
    // Without one, Tab would pass the link by.
    if (is(element, 'a:not([href])')) element.setAttribute('href', '');
    const stop = listen(element, 'click', (event) => {
      // Under hash routing, `#main` would be a route.
      event.preventDefault();
      views.focusMain();
    });
    scope.$on('$destroy', stop);
  };
  return { restrict: 'A', link };
}

angular
  .module(ariaModule, [])
  .provider('kinAria', ariaProvider)
  .factory('kinAnnouncer', ['$rootScope', createAnnouncer])
  .factory(VIEWS, ['$injector', createViews])
  .directive('kinView', [VIEWS, kinView])
  .directive('kinSkip', [VIEWS, kinSkip])
  .directive('kinFocusInvalid', () => ({ restrict: 'A', link: focusInvalid }))
  .run(['kinAria', () => undefined]);
