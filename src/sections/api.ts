// Widgets whose children each have a header and a panel. The core leaves these out.
export { Choice, type Choosable, type Chooser } from './choice';
export { bodyDirective, headerDirective } from './directives';
export type { HeaderParts } from './header';
export { connectStack } from './keys/stack';
export { connectStrip, type Strip } from './keys/strip';
export { headerKeys } from './released/header-keys';
export { Section } from './section';
export type { SectionOptions, SectionState } from './state';
export { warnOfIgnored } from './warnings/ignored';
export { lazyFieldsDirective } from './warnings/lazy-fields';
