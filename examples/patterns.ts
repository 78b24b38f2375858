import angular from 'angular';
import kinModule from 'angular-kin';
import { warnOfReplaced } from './taken-names';

/** The name of the module `kin.accordion`. */
export { default as accordionModule } from './accordion/accordion';
/** The name of the module `kin.bootstrap`: both patterns, in Bootstrap 3's markup. */
export { default as bootstrapModule } from './bootstrap/bootstrap';
/** The name of the module `kin.tabs`. */
export { default as tabsModule } from './tabs/tabs';

warnOfReplaced();

// A copy needs only the core. Apps that import this entry point have always had the whole library from it.
// With script tags, that is as much of it as the page has loaded.
for (const name of ['kin.tabs', 'kin.accordion']) angular.module(name).requires.push(kinModule);
