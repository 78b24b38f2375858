import { kinError } from '../errors';
import { run, visitAll } from './faults';

/** Ends a subscription. Calling it again does nothing. */
export type Unsubscribe = () => void;

/** One of this library's controllers. */
export interface KinController {
  /** The library's own state. Not for use. */
  readonly $kin: object;
}

/** A scope or one of this library's controllers. What it owns ends when it does. */
export type Owner = KinController | { $on(name: string, listener: () => void): () => void };

interface ScopeLinks {
  $parent?: ScopeLinks | null;
  $root?: unknown;
}

/** Runs clean-ups once, at the end of something. */
export class Lifetime {
  ended = false;
  private cleanups?: Set<() => void>;

  onEnd(cleanup: () => void): Unsubscribe {
    const cleanups = this.cleanups ?? new Set();
    this.cleanups = cleanups;
    cleanups.add(cleanup);
    return () => {
      cleanups.delete(cleanup);
    };
  }

  end(): void {
    const cleanups = this.cleanups;
    this.ended = true;
    if (!cleanups) return;
    this.cleanups = undefined;
    visitAll(cleanups, run);
  }
}

function lifetimeOf(owner: Owner | null): Lifetime | undefined {
  return (owner as Partial<KinController> | null)?.$kin as Lifetime | undefined;
}

export function hasEnded(owner: Owner): boolean {
  const lifetime = lifetimeOf(owner);
  if (lifetime) return lifetime.ended;
  let scope = owner as (ScopeLinks & { $on?: unknown }) | null;
  if (!scope?.$on) {
    throw kinError('badowner', 'An owner must be a scope or a kin controller. Pass $scope.');
  }
  // $destroy() cuts a scope from its parent and clears its $root, but leaves its descendants alone.
  while (scope.$parent) scope = scope.$parent;
  return scope.$root === null;
}

/** Calls `release` once: when the owner ends (at once, if it has), or the result is called. */
export function own(owner: Owner | undefined, release: () => void): Unsubscribe {
  let live = true;
  let forget: Unsubscribe | undefined;
  const end = (): void => {
    if (!live) return;
    live = false;
    forget?.();
    release();
  };
  if (owner) {
    if (hasEnded(owner)) end();
    else forget = lifetimeOf(owner)?.onEnd(end) ?? (owner as Exclude<Owner, KinController>).$on('$destroy', end);
  }
  return end;
}
