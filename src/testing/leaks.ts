import { emitter, type Registry } from 'angular-kin';
import { kinError } from '../shared/errors';
import { liveLists } from '../core/family/list/live-lists';
import type { MessageState, Subscription } from '../shared/messages/subscriptions';
import { digest, injector } from './harness';

/** AngularJS has no public count of watchers or listeners. */
interface ScopeInternals {
  $$watchers: unknown[] | null;
  $$listeners: Record<string, unknown[]>;
  $$childHead: ScopeInternals | null;
  $$nextSibling: ScopeInternals | null;
}

type Tally = Map<string, number>;

function add(tally: Tally, what: string, count: number): void {
  tally.set(what, (tally.get(what) ?? 0) + count);
}

function tallyScopes(tally: Tally, scope: ScopeInternals, sign: number): void {
  add(tally, 'scope', sign);
  add(tally, 'watcher', sign * (scope.$$watchers?.length ?? 0));
  for (const name of Object.keys(scope.$$listeners)) {
    add(tally, `listener for "${name}"`, sign * (scope.$$listeners[name] ?? []).filter(Boolean).length);
  }
  for (let child = scope.$$childHead; child; child = child.$$nextSibling) tallyScopes(tally, child, sign);
}

function tallyLists(tally: Tally, sign: number): void {
  liveLists().forEach((_, list) => {
    if (list.app.injector !== injector()) return;
    add(tally, 'childList', sign);
    add(tally, 'item in a childList', sign * list.read().length);
  });
}

/**
 * Throws `[kin:leak]` if a teardown leaves a scope, watcher, scope listener, subscription, name, list or item of a list.
 * `mountIt` is called twice, and what it returns is destroyed: what a service sets up once, on
 * first use, is no leak.
 */
export function assertNoLeaks(mountIt: () => { destroy(): void }): void {
  const $injector = injector();
  const root = $injector.get('$rootScope') as unknown as ScopeInternals;
  const { tap } = (emitter() as unknown as { $kinMessage: MessageState }).$kinMessage;
  const cycle = (): Map<Subscription<unknown>, Set<unknown>> => {
    const made = new Map<Subscription<unknown>, Set<unknown>>();
    tap.listener = (subscriptions, added) => made.set(added, subscriptions);
    try {
      mountIt().destroy();
      digest();
    } finally {
      tap.listener = undefined;
    }
    return made;
  };

  // A route or an emitter that both rounds subscribe to outlives the markup.
  const lasting = new Set(cycle().values());
  const tally: Tally = new Map();
  const registry = $injector.has('kinRegistry') ? $injector.get<Registry>('kinRegistry') : undefined;
  const stops = [1, -1].map((sign) =>
    registry?.[sign > 0 ? 'added' : 'removed'].on(({ name }) => {
      add(tally, `name "${name}"`, sign);
    }),
  );
  tallyScopes(tally, root, -1);
  tallyLists(tally, -1);
  cycle().forEach((subscriptions, subscription) => {
    if (!lasting.has(subscriptions) || !subscriptions.has(subscription)) return;
    const { name } = subscription.handler as () => void;
    add(tally, name ? `subscription of ${name}()` : 'subscription', 1);
  });
  tallyScopes(tally, root, 1);
  tallyLists(tally, 1);
  for (const stop of stops) stop?.();

  const leaks = [...tally].filter(([, count]) => count > 0).map(([what, count]) => `${count} × ${what}`);
  if (leaks.length)
    throw kinError('leak', `The teardown left ${leaks.join(', ')}. Give each an owner, or end it in $onDestroy.`);
}
