export { ariaModule as default } from './aria/module';
export type { KinAnnouncer, Politeness } from './aria/announcer';
export type { KinAria, KinAriaProvider } from './aria/provider';
export type { AriaContext, AriaFunction, AriaRules, AriaValue } from './aria/rules/types';
