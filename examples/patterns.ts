import { warnOfReplaced } from './taken-names';

/** The name of the module `kin.accordion`. */
export { default as accordionModule } from './accordion/accordion';
/** The name of the module `kin.bootstrap`: both patterns, in Bootstrap 3's markup. */
export { default as bootstrapModule } from './bootstrap/bootstrap';
/** The name of the module `kin.tabs`. */
export { default as tabsModule } from './tabs/tabs';

warnOfReplaced();
