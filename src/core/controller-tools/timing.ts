import { perApp, type App } from '../../shared/host/app';
import type { Host } from '../../shared/host/host';
import type { KinController } from '../../shared/messages/owner';
import { hostOfOwner } from './owner';

/** The tasks of `afterBindings` that wait for the next pass over the watchers, in order. */
const awaitingPass = perApp((): (() => void)[] => []);

/**
 * Runs `task` later in this digest (or starts one), once every binding has taken in what has changed
 * so far. So a callback finds a two-way binding already set, and may set it again. Tasks run in the
 * order given, and not at all once `owner` has ended.
 */
export function afterBindings(owner: KinController, task: () => void): void {
  const host = hostOfOwner(owner);
  const { app } = host;
  const waiting = awaitingPass(app);
  // Between two turns of the async queue lies one whole pass over the watchers. A watcher marks that pass.
  app.later(() => {
    if (host.ended) return;
    waiting.push(() => {
      if (!host.ended) task();
    });
    const release = (): void => {
      for (const unwatch of watchers.splice(0)) unwatch();
      for (const each of waiting.splice(0)) app.later(each);
    };
    // A local digest does not reach the root, and no digest reaches a suspended scope.
    const watchers = [host.scope, app.root].map((scope) => scope.$watch(() => true, release));
    // If this one reaches neither, the task gets a digest of its own.
    app.afterDigest(release);
  });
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

/**
 * Runs `task` after this digest or the next, once `ng-show` and `ng-class` have set their classes. `$animate` does that
 * in the queue of tasks after a digest, and ngAnimate goes to the back of that queue once more. So we do it twice.
 */
export function afterClasses(app: App, task: () => void): void {
  app.afterNextDigest(() => app.afterNextDigest(() => app.afterNextDigest(task)));
}

/** Runs `task` for an event that may come inside a digest. Outside one, the page is up to date on return. */
export function applyNow(host: Host, task: () => void): void {
  if (host.app.isDigesting()) host.app.later(task);
  else host.app.root.$apply(task);
}
