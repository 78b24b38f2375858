import { emitter, type Stream } from '../../shared/messages/emitter';

/** Arrivals and departures, for code that holds a controller but does not extend it. */
export interface Handshakes<Other> {
  /** Emits after the hooks of each join. */
  readonly added: Stream<Other>;
  /** Emits after the hooks of each leave. */
  readonly removed: Stream<Other>;
}

/** The sending end of `Handshakes`. */
export class HandshakeEmitters {
  readonly added = emitter<object>();
  readonly removed = emitter<object>();
  readonly streams: Handshakes<object> = { added: this.added.asReadonly(), removed: this.removed.asReadonly() };

  clear(): void {
    this.added.clear();
    this.removed.clear();
  }
}

/** The streams of one side of a handshake, made on first use. With no side, as on a copy, they are silent. */
export function streamsOf<Other>(side: { events?: HandshakeEmitters } | undefined): Handshakes<Other> {
  const events = side?.events ?? new HandshakeEmitters();
  if (side) side.events = events;
  return events.streams as Handshakes<Other>;
}
