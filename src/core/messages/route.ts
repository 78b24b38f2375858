import { kinError } from '../../shared/errors';
import type { Owner, Unsubscribe } from '../../shared/messages/owner';
import { subscribe, withState, type Subscription } from '../../shared/messages/subscriptions';

/** A function with one responder. `Returned` differs from `Result` only when calls wait. */
export interface Route<Args extends unknown[] = [], Result = void, Returned = Result> {
  (...args: Args): Returned;
  /** Answers calls until `owner` ends or the result is called. The newest responder answers. */
  readonly respondWith: (responder: (...args: Args) => Result, owner?: Owner) => Unsubscribe;
  /** Whether a call would be answered now. */
  readonly hasResponder: () => boolean;
}

/** Makes a route whose calls wait for a responder, and so return a promise. */
export function route<Args extends unknown[] = [], Result = void>(
  name: string,
  options: { wait: true },
): Route<Args, Result, Promise<Awaited<Result>>>;
/** Makes a route. A call with no responder throws `[kin:noresponder]`. */
export function route<Args extends unknown[] = [], Result = void>(
  name: string,
  options?: { wait?: false },
): Route<Args, Result>;
export function route(name: string, options?: { wait?: boolean }): Route<unknown[], unknown> {
  const responders = new Set<Subscription<(...args: unknown[]) => unknown>>();
  const waiting: (() => void)[] = [];

  const answer = (args: unknown[]): unknown => {
    const responder = Array.from(responders).pop()?.handler;
    if (responder) return responder(...args);
    throw kinError(
      'noresponder',
      `Route "${name}" has no responder. Call its respondWith() first, or create it with {wait: true}.`,
    );
  };
  // A responder may leave while it answers; the remaining calls then go on waiting.
  const release = (): void => {
    while (responders.size && waiting.length) waiting.shift()?.();
  };
  const call = (...args: unknown[]): unknown =>
    options?.wait
      ? new Promise((resolve) => {
          waiting.push(() => {
            resolve(
              new Promise((settle) => {
                settle(answer(args));
              }),
            );
          });
          release();
        })
      : answer(args);

  call.respondWith = (handler: (...args: unknown[]) => unknown, owner?: Owner): Unsubscribe => {
    const end = subscribe(responders, { handler, owner });
    release();
    return end;
  };
  call.hasResponder = (): boolean => responders.size > 0;
  return withState(call, responders, name);
}
