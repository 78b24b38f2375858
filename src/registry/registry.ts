import type * as angular from 'angular';
import { kinError } from '../errors';
import { seen } from '../family/facade';
import { emitter, type Stream } from '../messages/emitter';
import { hasEnded, type Owner } from '../messages/owner';

/** A name, and the controller (or its facade) that took it or gave it up. */
export interface Named {
  readonly name: string;
  readonly controller: object;
}

/** The service `kinRegistry`: whatever `kin-name` has published. */
export interface Registry {
  /** The newest holder of `name`, or `null`. */
  get<Controller = object>(name: string): Controller | null;
  /** The holder of `name`, as soon as there is one. If `owner` ends first, it never settles. */
  when<Controller = object>(name: string, owner?: Owner): angular.IPromise<Controller>;
  /** Each element that takes a name. */
  readonly added: Stream<Named>;
  /** Each element that gives a name up. An older holder may then answer to it again. */
  readonly removed: Stream<Named>;
}

/** The registry as the directives use it. */
export interface Names extends Registry {
  /** The newest holder itself, not its facade. */
  _holder(name: string): object | null;
  _add(name: string, controller: object): void;
  _remove(name: string, controller: object): void;
}

export function createRegistry($q: angular.IQService): Names {
  const holders = new Map<string, object[]>();
  const added = emitter<Named>();
  const removed = emitter<Named>();
  const holder = (name: string): object | null => holders.get(name)?.[0] ?? null;
  const get = <Controller>(name: string): Controller | null => {
    const controller = holder(name);
    return controller && (seen(controller) as Controller);
  };

  return {
    get,
    when<Controller>(name: string, owner?: Owner) {
      if (!name) throw kinError('emptyname', 'kinRegistry.when() needs a name.');
      const deferred = $q.defer<Controller>();
      const resolve = (): void => {
        deferred.resolve(get<Controller>(name) as Controller);
      };
      if (!holder(name)) added.filter((named) => named.name === name).once(resolve, owner);
      else if (!owner || !hasEnded(owner)) resolve();
      return deferred.promise;
    },
    added: added.asReadonly(),
    removed: removed.asReadonly(),
    _holder: holder,
    _add(name, controller) {
      holders.set(name, [controller].concat(holders.get(name) ?? []));
      added.emit({ name, controller: seen(controller) });
    },
    _remove(name, controller) {
      const others = (holders.get(name) ?? []).filter((other) => other !== controller);
      if (others.length) holders.set(name, others);
      else holders.delete(name);
      removed.emit({ name, controller: seen(controller) });
    },
  };
}
