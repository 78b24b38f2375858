import angular from 'angular';

/** The name of the AngularJS module, for your own module's dependencies. */
const ariaModule = 'kin.aria';

angular.module(ariaModule, []);

export default ariaModule;
