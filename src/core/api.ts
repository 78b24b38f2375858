// What the core exports.
export { emitter, type Emitter, type Stream } from '../shared/messages/emitter';
export type { KinController, Owner, Unsubscribe } from '../shared/messages/owner';
export { route, type Route } from './messages/route';
export { state, type Change, type ReadonlyState, type State } from './messages/state';

export { SelectionModel, type SelectionChange, type SelectionOptions } from './selection/selection-model';

export {
  asChild,
  asParent,
  BranchController,
  ChildController,
  ParentController,
  type Child,
  type Parent,
} from './family/controllers';
export { ChildDirective, ParentDirective } from './family/directives';
export type { Handshakes } from './family/events';
export type { Seen } from './family/facade';
export { childList, type ChildList } from './family/list/child-list';
export type { ChildListOptions } from './family/list/list';
export { refresh } from '../shared/host/host';
export { findAncestor, findAncestors } from './lookup/lookup';
export type { Class, Match } from './lookup/match';

export { sharedKey, type Coordinator, type SharedKey } from './registry/coordinator';
export type { Named } from './registry/names';
export type { Registry } from './registry/registry';

export { slotDirective } from './content/slots';
export type { HiddenContent } from './content/panel-content';
export { acceptOnly } from './controller-tools/accept-only';
export { isSwitchOn, readChoice } from './controller-tools/attributes';
export { passFocus } from './controller-tools/pass-focus';
export { afterBindings, afterDigest } from './controller-tools/timing';

export * from './released/api';
