import angular from 'angular';
import { startApp } from './family/app';
import { announceMoves } from './family/moves';
import { focusDirectives } from './focus/directives';
import { focusProvider } from './focus/provider';
import { coordinatorDirective } from './registry/coordinator';
import { nameDirective, parentDirective, refDirective } from './registry/directives';
import { createRegistry } from './registry/registry';

/** The name of the AngularJS module, for your own module's dependencies. */
export const kinModule = 'kin';

angular
  .module(kinModule, [])
  .decorator('$animate', ['$delegate', announceMoves])
  .run(['$injector', startApp])
  .factory('kinRegistry', ['$q', createRegistry])
  .provider('kinFocus', focusProvider)
  .directive('kinCoordinator', coordinatorDirective)
  .directive('kinName', ['kinRegistry', nameDirective])
  .directive('kinParent', ['kinRegistry', '$interpolate', parentDirective])
  .directive('kinRef', ['$parse', refDirective])
  .directive(focusDirectives());
