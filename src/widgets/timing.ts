import type { Host } from '../host/host';
import type { KinController } from '../messages/owner';
import { hostOfOwner } from './owner';

/**
 * Runs `task` later in this digest (or starts one), once every binding has taken in what has changed
 * so far. So a callback finds a two-way binding already set, and may set it again. Tasks run in the
 * order given, and not at all once `owner` has ended.
 */
export function afterBindings(owner: KinController, task: () => void): void {
  const host = hostOfOwner(owner);
  const unlessEnded = (step: () => void) => (): void => {
    if (!host.ended) step();
  };
  // Between two turns of the async queue lies one whole pass over the watchers. A watcher marks that pass.
  const awaitPass = (): void => {
    const unwatch = host.app.root.$watch(
      () => true,
      () => {
        unwatch();
        host.app.later(unlessEnded(task));
      },
    );
  };
  host.app.later(unlessEnded(awaitPass));
}

/**
 * Runs `task` when this digest is over (or starts one), unless `owner` has ended by then. It is for
 * work on the finished DOM, such as measuring: no digest follows.
 */
export function afterDigest(owner: KinController, task: () => void): void {
  const host = hostOfOwner(owner);
  host.app.afterDigest(() => {
    if (!host.ended) task();
  });
}

/** Runs `task` for an event that may come inside a digest. Outside one, the page is up to date on return. */
export function applyNow(host: Host, task: () => void): void {
  if (host.app.isDigesting()) host.app.later(task);
  else host.app.root.$apply(task);
}
