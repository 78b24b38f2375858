import { visitAll } from './faults';
import type { Owner, Unsubscribe } from './owner';
import { subscribe, withState, type Subscription } from './subscriptions';

/** Values to listen to: an emitter without the power to emit. */
export interface Stream<Value> {
  /** Calls `handler` with each value, until `owner` ends or the result is called. */
  on(handler: (value: Value) => void, owner?: Owner): Unsubscribe;
  /** As `on`, for the next value only. */
  once(handler: (value: Value) => void, owner?: Owner): Unsubscribe;
  /** Ends every subscription of `handler` to this stream. */
  off(handler: (value: Value) => void): void;
  /** Whether anything listens, here or on a stream derived from this one. */
  hasHandlers(): boolean;
  /** A stream of what `transform` makes of each value. */
  map<Mapped>(transform: (value: Value) => Mapped): Stream<Mapped>;
  /** A stream of the values that pass a type guard. */
  filter<Kept extends Value>(test: (value: Value) => value is Kept): Stream<Kept>;
  /** A stream of the values that pass `test`. */
  filter(test: (value: Value) => boolean): Stream<Value>;
  /** A stream of the values that are instances of `type`. */
  ofType<Kept>(type: abstract new (...args: never[]) => Kept): Stream<Kept>;
}

/** A message with any number of handlers. */
export interface Emitter<Value> extends Stream<Value> {
  /** Calls each handler, oldest first. What they throw is thrown after the last has run. */
  readonly emit: (value: Value) => void;
  /** Ends every subscription, those of derived streams included. */
  clear(): void;
  /** The same values with no `emit` or `clear`, for a facade or a service. */
  asReadonly(): Stream<Value>;
}

type Handler<Value> = (value: Value) => void;

/** Turns a handler of a derived stream into a handler of the emitter. */
type Lift<Value> = (handler: Handler<Value>) => Handler<unknown>;

interface Listener extends Subscription<unknown> {
  readonly deliver: Handler<unknown>;
  /** The stream subscribed to, then those that it derives from. */
  readonly lineage: readonly object[];
}

// A derived stream keeps no subscription of its own, so one that nobody uses costs nothing.
function stream<Value>(listeners: Set<Listener>, lift: Lift<Value>, sources: object[]): Stream<Value> {
  const listen = (handler: Handler<Value>, owner: Owner | undefined, deliver: Handler<Value>): Unsubscribe =>
    subscribe(listeners, { handler, owner, deliver: lift(deliver), lineage });
  const derive = <Next>(pass: (handler: Handler<Next>, value: Value) => void): Stream<Next> =>
    stream<Next>(
      listeners,
      (handler) =>
        lift((value) => {
          pass(handler, value);
        }),
      lineage,
    );
  const filter = <Kept>(test: (value: Value) => boolean): Stream<Kept> =>
    derive<Kept>((handler, value) => {
      if (test(value)) handler(value as unknown as Kept);
    });

  const self: Stream<Value> = {
    on: (handler, owner) => listen(handler, owner, handler),
    once(handler, owner) {
      const end = listen(handler, owner, (value) => {
        end();
        handler(value);
      });
      return end;
    },
    off(handler) {
      listeners.forEach((listener) => {
        if (listener.handler === handler && listener.lineage[0] === self) listener.end();
      });
    },
    hasHandlers: () => Array.from(listeners).some((listener) => listener.lineage.includes(self)),
    map: (transform) =>
      derive((handler, value) => {
        handler(transform(value));
      }),
    filter,
    ofType: (type) => filter((value) => value instanceof type),
  };
  const lineage = [self, ...sources];
  return withState(self, listeners);
}

/** Makes a message with any number of handlers. */
export function emitter<Value = void>(): Emitter<Value> {
  const listeners = new Set<Listener>();
  const lift: Lift<Value> = (handler) => handler as Handler<unknown>;
  const source = stream(listeners, lift, []);
  const emit = (value: Value): void => {
    visitAll(Array.from(listeners), (listener) => {
      if (listeners.has(listener)) listener.deliver(value);
    });
  };
  const clear = (): void => listeners.forEach((listener) => listener.end());
  const asReadonly = (): Stream<Value> => stream(listeners, lift, [source]);
  return Object.assign(source, { emit, clear, asReadonly });
}
