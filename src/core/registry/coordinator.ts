import type * as angular from 'angular';
import { kinError } from '../../shared/errors';
import { setHidden } from '../../shared/non-enumerable';
import { Host, setHost } from '../../shared/host/host';
import type { KinController } from '../../shared/messages/owner';

/** Names one thing that siblings share, and carries its type. */
export interface SharedKey<Value> {
  /** A label, for debugging. Keys are told apart by identity, not by name. */
  readonly name: string;
  /** Makes the thing, once for each coordinator. */
  readonly create: () => Value;
}

/** The controller of `kin-coordinator`. */
export interface Coordinator extends KinController {
  /** This coordinator's own instance of what `key` names, made for whoever asks first. */
  get<Value>(key: SharedKey<Value>): Value;
}

/** Makes a key for a route, an emitter, a state, or an object of several. */
export function sharedKey<Value>(name: string, create: () => Value): SharedKey<Value> {
  return { name, create };
}

/** What a coordinator holds, which the inspector reads. */
export interface CoordinatorState {
  readonly $kinShared: Map<SharedKey<unknown>, unknown>;
}

function createCoordinator($scope: angular.IScope, $element: JQLite): object {
  const host = new Host($scope, $element);
  const shared = new Map<SharedKey<unknown>, unknown>();
  const coordinator = {
    get(key: SharedKey<unknown> | undefined): unknown {
      if (!key?.create) throw kinError('badkey', 'takes a key from sharedKey().', host.node);
      if (!shared.has(key)) shared.set(key, key.create());
      return shared.get(key);
    },
  };
  setHost(coordinator, host);
  setHidden(coordinator, '$kinShared', shared);
  return coordinator;
}

export const coordinatorDirective = (): angular.IDirective => ({
  controller: ['$scope', '$element', createCoordinator],
});
