import { emitter, type Emitter, type Stream } from '../messages/emitter';

/** Arrivals and departures, for code that holds a controller but does not extend it. */
export interface Handshakes<Other> {
  /** Emits after the hooks of each join. */
  readonly added: Stream<Other>;
  /** Emits after the hooks of each leave. */
  readonly removed: Stream<Other>;
}

export interface HandshakeEmitters {
  readonly _added: Emitter<object>;
  readonly _removed: Emitter<object>;
  readonly _streams: Handshakes<object>;
}

export function handshakeEmitters(): HandshakeEmitters {
  const added = emitter<object>();
  const removed = emitter<object>();
  return { _added: added, _removed: removed, _streams: { added: added.asReadonly(), removed: removed.asReadonly() } };
}
