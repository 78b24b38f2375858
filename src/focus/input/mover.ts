// Moves focus for a key, once `Destinations` has said where to.
import { firstOf } from '../../shared/lists';
import type { Focuser } from '../keeping/focuser';
import type { Layers } from '../layers/layers';
import { Typeahead } from '../movement/typeahead';
import type { EntryFinder } from '../tree/entry';
import type { FocusTree } from '../tree/tree';
import type { FocusMove } from '../types';
import type { Destination, Destinations } from './destinations';
import type { KeyPress } from './key-press';
import { scrollTowards } from './key-scrolling';

export class Mover {
  private readonly typeahead = new Typeahead();
  /** The text as it stood after each letter, which is added once however many levels look for it. */
  private readonly typed = new WeakMap<KeyPress, string>();
  private movedAt = -Infinity;

  constructor(
    private readonly tree: FocusTree,
    private readonly focuser: Focuser,
    private readonly layers: Layers,
    readonly destinations: Destinations,
  ) {}

  /** Whether any coordinator may move focus for a key. */
  takesArrows(press: KeyPress): boolean {
    return this.tree.coordinatorsIn(this.destinations.levelsOf(press)).some(({ takesArrows }) => takesArrows);
  }

  /** Any key but a letter ends the text that is being typed. */
  noteKey({ raw }: KeyPress): void {
    if (raw.length !== 1 && raw !== 'shift') this.typeahead.stop();
  }

  /** Returns whether the key is used at this level, by a move or by a `focus-left="none"` or its like. */
  moveAt(press: KeyPress, level: HTMLElement): boolean {
    const { destinations } = this;
    if (!destinations.mayAsk(press, level)) return false;
    return (
      this.move(press, (entries) => destinations.find(press, level, entries)) || destinations.isBlocked(press, level)
    );
  }

  /** A second try, along the lists that the key runs across: to leave a field, or to page through a row. */
  moveAcross(press: KeyPress): boolean {
    const { destinations } = this;
    return destinations
      .levelsOf(press)
      .some((level) => this.move(press, (entries) => destinations.findAcross(press, level, entries)));
  }

  typeAt(press: KeyPress, level: HTMLElement): boolean {
    const coordinator = this.tree.coordinators.get(level);
    if (!coordinator?.layout.hasTypeahead() || !this.destinations.mayAsk(press, level)) return false;
    const text = this.typed.get(press) ?? this.typeahead.add(press.raw, Date.now());
    this.typed.set(press, text);
    const isUsed = !!text && this.move(press, (entries) => this.destinations.byText(coordinator, press, text, entries));
    // A space that matches nothing presses a button, and is no part of the text.
    if (!isUsed && press.raw === ' ') this.typeahead.stop();
    return isUsed;
  }

  /** An arrow while nothing has focus. */
  enter(press: KeyPress): boolean {
    return this.focuser.enter(press.target, { cause: 'key', key: press.name }, this.destinations.candidates.for(press));
  }

  private move(press: KeyPress, find: (entries: EntryFinder) => Destination | undefined): boolean {
    return this.focuser.tryInTurn(this.destinations.candidates.for(press), (entries) => {
      const destination = find(entries);
      return destination && { to: destination.to, go: () => this.go(press, destination) };
    });
  }

  /** Returns false only if the destination refuses focus. */
  private go(press: KeyPress, { to, isNamed, onTaken }: Destination): boolean {
    if (this.isTooSoon(press)) return true;
    this.movedAt = Date.now();
    if (!isNamed && scrollTowards(this.tree, press, to)) return true;
    onTaken?.();
    const agreed = this.offer(press, to);
    if (!agreed || this.focuser.focus(agreed, { cause: 'key', key: press.name })) return true;
    this.movedAt = -Infinity;
    return false;
  }

  /** `focus-repeat` slows a held key down. */
  private isTooSoon({ isRepeat, chain }: KeyPress): boolean {
    if (!isRepeat) return false;
    const paced = firstOf(this.tree.coordinatorsIn(chain), ({ options }) => options.repeatMs !== undefined && options);
    return Date.now() - this.movedAt < (paced?.repeatMs ?? 0);
  }

  /** Offers a move to everyone around the focused element. Returns where it is to go, if anywhere. */
  private offer({ name, target, audience, declaration }: KeyPress, proposed: HTMLElement): HTMLElement | undefined {
    const streams = audience
      .map((element) => this.tree.handles.get(element)?.hooks?.beforeMove)
      .filter((stream) => stream?.hasHandlers());
    if (!streams.length) return proposed;

    const entries = this.focuser.entries(this.layers.boundary);
    let to = proposed as HTMLElement | undefined;
    const move = {
      key: name,
      from: target,
      to: proposed,
      cancel: () => (to = undefined),
      redirect(element: HTMLElement): void {
        to = entries.of(element);
        move.to = to ?? target;
      },
    } satisfies FocusMove;
    declaration.apply(...streams.map((stream) => () => to && stream?.emit(move)));
    // The digest may have taken it away.
    return to && entries.of(to);
  }
}
