// The app's key handlers: those of `setKeyListeners`, and then those of `focus-keys`.
import { kinError } from '../../shared/errors';
import { firstOf } from '../../shared/lists';
import { contains } from '../browser/dom';
import type { KeySource } from '../tree/declaration';
import type { FocusTree } from '../tree/tree';
import type { KeyPress } from './key-press';

export type Phase = '' | '.long' | '.up';

interface Handler {
  readonly value: unknown;
  receiver(): unknown;
}

export class Handlers {
  private readonly checked = new WeakMap<HTMLElement, true>();

  constructor(private readonly tree: FocusTree) {}

  /** With `within`, only the handlers on or in that element count. */
  exist(press: KeyPress, phase: Phase, within?: HTMLElement): boolean {
    const hasHandler = (element: HTMLElement): boolean =>
      this.sourcesOn(element).some((source) => this.find(source, element, press, phase));
    return press.audience.some((element) => (!within || contains(within, element)) && hasHandler(element));
  }

  /** Returns whether a handler on `element` used the key. */
  runOn(element: HTMLElement, press: KeyPress, phase: Phase = ''): boolean {
    if (!press.audience.includes(element)) return false;
    return this.sourcesOn(element).some((source) => {
      const handler = this.find(source, element, press, phase);
      return !!handler && this.call(handler, element, press);
    });
  }

  /** Climbs until a handler uses the key. */
  run(press: KeyPress, phase: Phase = ''): boolean {
    return press.audience.some((element) => this.runOn(element, press, phase));
  }

  private sourcesOn(element: HTMLElement): KeySource[] {
    const listeners = this.tree.handles.get(element)?.hooks?.keyListeners;
    const own = listeners && { read: () => listeners, receiverOf: () => listeners };
    return [own, this.tree.declarations.get(element)?.keys].filter((source) => source !== undefined);
  }

  private find(source: KeySource, element: HTMLElement, press: KeyPress, phase: Phase): Handler | undefined {
    const listeners = source.read() as Record<string, unknown> | null | undefined;
    if (!listeners) return undefined;
    const given = Object.keys(listeners);
    this.checkNames(given, element, press);
    const found = firstOf([press.name, press.raw], (name) =>
      given.find((other) => other.toLowerCase() === name + phase && !!listeners[other]),
    );
    return found ? { value: listeners[found], receiver: () => source.receiverOf(found, listeners) } : undefined;
  }

  private call(handler: Handler, element: HTMLElement, { declaration, event, name }: KeyPress): boolean {
    const { value } = handler;
    let result: unknown;
    declaration.apply(() => {
      if (typeof value !== 'function') {
        throw kinError('badhandler', `needs a function for the key "${name}", such as $ctrl.play.`, element);
      }
      result = value.call(handler.receiver(), event);
    });
    return result !== false;
  }

  private checkNames(names: string[], element: HTMLElement, { declaration }: KeyPress): void {
    const wrong = names.find((name) => /.\.(?!(long|up)$)\w+$/i.test(name));
    if (!wrong || this.checked.has(element)) return;
    this.checked.set(element, true);
    declaration.report(
      kinError('badvalue', `has a bad key name "${wrong}". After the dot, use one of: long, up.`, element),
    );
  }
}
