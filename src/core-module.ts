import angular from 'angular';
import { startApp } from './host/app';
import { announceMoves } from './family/moves';
import { coordinatorDirective } from './registry/coordinator';
import { nameDirective, parentDirective, refDirective } from './registry/directives';
import { createRegistry } from './registry/registry';

/** The name of the AngularJS module that has everything but focus, for your own module's dependencies. */
export const coreModule = 'kin.core';

angular
  .module(coreModule, [])
  .decorator('$animate', ['$delegate', announceMoves])
  .run(['$injector', startApp])
  .factory('kinRegistry', ['$q', createRegistry])
  .directive('kinCoordinator', coordinatorDirective)
  .directive('kinName', ['kinRegistry', nameDirective])
  .directive('kinParent', ['kinRegistry', '$interpolate', parentDirective])
  .directive('kinRef', ['$parse', refDirective]);
