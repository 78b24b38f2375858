import { seen } from '../family/facade';
import { emitter } from '../../shared/messages/emitter';

/** A name, and the controller (or its facade) that took it or gave it up. */
export interface Named {
  /** The text of `kin-name`. */
  readonly name: string;
  /** Who holds it, or held it. */
  readonly controller: object;
}

/** Who holds each name in one app. The directives write here, and `kinRegistry` reads. */
export class Names {
  readonly added = emitter<Named>();
  readonly removed = emitter<Named>();

  /** Newest first. */
  private readonly holders = new Map<string, object[]>();

  /** The newest holder itself, not its facade. */
  holderOf(name: string): object | null {
    return this.holders.get(name)?.[0] ?? null;
  }

  add(name: string, controller: object): void {
    this.holders.set(name, [controller, ...(this.holders.get(name) ?? [])]);
    this.added.emit({ name, controller: seen(controller) });
  }

  remove(name: string, controller: object): void {
    const others = (this.holders.get(name) ?? []).filter((other) => other !== controller);
    if (others.length) this.holders.set(name, others);
    else this.holders.delete(name);
    this.removed.emit({ name, controller: seen(controller) });
  }
}
