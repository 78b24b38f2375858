import { kinError } from '../../shared/errors';
import { hostOf } from '../../shared/host/host';

export function clashError(problem: string, node?: Node): Error {
  return kinError('clash', `${problem}, or use childList(), which adds no member to anything.`, node);
}

/** Tells `$exceptionHandler` that a controller uses, for something of its own, a name that the library needs. */
export function reportClash(controller: object, name: string, what = 'member'): void {
  const host = hostOf(controller);
  const error = clashError(
    `has a ${what} "${name}" of its own, and the library needs that name. Rename it`,
    host?.node,
  );
  if (!host) throw error;
  host.app.injector.get('$exceptionHandler')(error);
}

/** Makes an assignment to one of the library's getters a clash. Outside strict mode it would fail silently. */
export function guardGetters(prototype: object, names: readonly string[]): void {
  for (const name of names) {
    Object.defineProperty(prototype, name, {
      set(this: object, value: unknown) {
        if (value !== undefined && value !== null) reportClash(this, name);
      },
    });
  }
}
