// What both entry points export.
export { emitter, type Emitter, type Stream } from './messages/emitter';
export type { KinController, Owner, Unsubscribe } from './messages/owner';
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
export { refresh } from './host/host';
export { findAncestor, findAncestors } from './host/lookup';
export type { Class, Match } from './host/match';

export { sharedKey, type Coordinator, type SharedKey } from './registry/coordinator';
export type { Named } from './registry/names';
export type { Registry } from './registry/registry';

export * from './widgets';
