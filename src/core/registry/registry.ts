import type * as angular from 'angular';
import { kinError } from '../../shared/errors';
import { seen } from '../family/facade';
import type { Stream } from '../../shared/messages/emitter';
import { hasEnded, type Owner } from '../../shared/messages/owner';
import type { Named, Names } from './names';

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

export function createRegistry(names: Names, $q: angular.IQService): Registry {
  const get = <Controller>(name: string): Controller | null => {
    const holder = names.holderOf(name);
    return holder && (seen(holder) as Controller);
  };
  const when = <Controller>(name: string, owner?: Owner): angular.IPromise<Controller> => {
    if (!name) throw kinError('emptyname', 'kinRegistry.when() needs a name.');
    const deferred = $q.defer<Controller>();
    const resolve = (): void => deferred.resolve(get(name) as Controller);
    if (!names.holderOf(name)) names.added.filter((named) => named.name === name).once(resolve, owner);
    else if (!owner || !hasEnded(owner)) resolve();
    return deferred.promise;
  };
  return { get, when, added: names.added.asReadonly(), removed: names.removed.asReadonly() };
}
