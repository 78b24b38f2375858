import { emitter, type Stream } from '../../shared/messages/emitter';
import { visitAll } from '../../shared/messages/faults';
import { hasEnded, type Owner, type Unsubscribe } from '../../shared/messages/owner';

/** One change of a state. */
export interface Change<Value> {
  /** The value now. */
  readonly value: Value;
  /** The value before. */
  readonly previous: Value;
}

/** A value to read and follow. */
export interface ReadonlyState<Value> {
  /** The current value. */
  readonly get: () => Value;
  /** Each change from now on. */
  readonly changes: Stream<Change<Value>>;
  /** Calls `handler` with the current value at once, and then with each new one. */
  readonly observe: (handler: (value: Value, previous?: Value) => void, owner?: Owner) => Unsubscribe;
}

/** A value that tells of its changes. */
export interface State<Value> extends ReadonlyState<Value> {
  /** Replaces the value. Setting the same value again tells nobody. */
  readonly set: (value: Value) => void;
  /** The same state with no `set`, for a facade or a service. */
  readonly asReadonly: () => ReadonlyState<Value>;
}

/** Makes a value that tells of its changes. */
export function state<Value>(initial: Value): State<Value> {
  const changed = emitter<Change<Value>>();
  const changes = changed.asReadonly();
  // A handler may set the value again; the queue lets every handler hear the changes in order.
  const queue = new Set<Change<Value>>();
  let current = initial;

  const get = (): Value => current;
  const observe: State<Value>['observe'] = (handler, owner) => {
    const end = changes.on((change) => {
      handler(change.value, change.previous);
    }, owner);
    if (!owner || !hasEnded(owner)) handler(current);
    return end;
  };
  const set = (value: Value): void => {
    if (Object.is(value, current)) return;
    queue.add({ value, previous: current });
    current = value;
    if (queue.size > 1) return;
    try {
      visitAll(queue, changed.emit);
    } finally {
      queue.clear();
    }
  };
  return { get, set, changes, observe, asReadonly: () => ({ get, changes, observe }) };
}
