import angular from 'angular';
import { startApp } from '../shared/host/app';
import { coordinatorDirective } from './registry/coordinator';
import { nameDirective, parentDirective, refDirective } from './registry/directives';
import { Names } from './registry/names';
import { createRegistry } from './registry/registry';

/** The name of the AngularJS module that has everything but focus, for your own module's dependencies. */
export const coreModule = 'kin.core';

angular
  .module(coreModule, [])
  .run(['$injector', startApp])
  .factory('$$kinNames', [() => new Names()])
  .factory('kinRegistry', ['$$kinNames', '$q', createRegistry])
  .directive('kinCoordinator', coordinatorDirective)
  .directive('kinName', ['$$kinNames', nameDirective])
  .directive('kinParent', ['$$kinNames', '$interpolate', parentDirective])
  .directive('kinRef', ['$parse', refDirective]);
