// What every widget with headers and panels needs.
export { acceptOnly } from './accept-only';
export { isSwitchOn, readChoice } from './attributes';
export { PanelContent, type HiddenContent, type PanelState } from './panel-content';
export { passFocus } from './pass-focus';
export { checkSlots, slotDirective } from './slots';
export { afterBindings, afterDigest } from './timing';
