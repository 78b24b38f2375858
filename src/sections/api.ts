// Widgets whose children each have a header and a panel. The core leaves these out.
export { Choice, type Choosable, type Chooser } from './choice';
export { bodyDirective, headerDirective } from './directives';
export type { HeaderParts } from './header';
export { headerKeys } from './header-keys';
export { warnOfIgnored } from './ignored';
export { Section } from './section';
export type { SectionOptions, SectionState } from './state';
export { connectStrip, type Strip } from './strip';
