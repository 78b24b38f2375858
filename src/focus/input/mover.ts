// A key starts at the focused element, and climbs until a handler or a move uses it.
import { firstOf } from '../../lists';
import type { Keeper } from '../keeping/keeper';
import { Typeahead } from '../movement/typeahead';
import type { EntryFinder } from '../tree/entry';
import type { FocusTree } from '../tree/tree';
import type { FocusMove } from '../types';
import type { Handlers } from './handlers';
import { headingOf } from './key-names';
import type { KeyPress } from './key-press';
import type { Destination, Destinations } from './destinations';

export class Mover {
  private readonly typeahead = new Typeahead();
  private movedAt = -Infinity;

  constructor(
    private readonly tree: FocusTree,
    private readonly keeper: Keeper,
    private readonly handlers: Handlers,
    private readonly destinations: Destinations,
  ) {}

  /** Returns whether the key was used. */
  climb(press: KeyPress): boolean {
    const { destinations } = this;
    const { name, raw } = press;
    const { boundary } = this.keeper.traps;
    const levels = destinations.levelsOf(press, boundary);
    const isLetter = raw.length === 1 && !headingOf(name);
    const moveAt = (level: HTMLElement, turns: boolean): boolean =>
      this.move(press, boundary, (entries) => destinations.find(press, { level, turns }, entries));
    // A letter that a handler uses is no part of the text.
    let typed: string | undefined;
    const typeAt = (level: HTMLElement): boolean => {
      const coordinator = this.tree.coordinators.get(level);
      if (!coordinator?.layout.hasTypeahead()) return false;
      const text = (typed ??= this.typeahead.add(raw, Date.now()));
      return !!text && this.move(press, boundary, (entries) => destinations.byText(coordinator, press, text, entries));
    };
    const isUsedAt = (element: HTMLElement): boolean => {
      if (this.handlers.runOn(element, press)) return true;
      if (!levels.includes(element)) return false;
      if (isLetter) return typeAt(element);
      return !!headingOf(name) && (moveAt(element, false) || destinations.isBlocked(press, element));
    };

    if (!isLetter && raw !== 'shift') this.typeahead.stop();
    if (press.chain.some(isUsedAt)) return true;
    if (raw === ' ') this.typeahead.stop();
    return destinations.mayTurn(press) && levels.some((level) => moveAt(level, true));
  }

  private move(
    press: KeyPress,
    boundary: HTMLElement | undefined,
    findRoute: (entries: EntryFinder) => Destination | undefined,
  ): boolean {
    const { focuser } = this.keeper;
    let route: Destination | undefined;
    const go = (to: HTMLElement): boolean => {
      if (this.isTooSoon(press)) return true;
      this.movedAt = Date.now();
      route?.onTaken?.();
      const agreed = this.offer(press, to);
      if (!agreed || focuser.focus(agreed)) return true;
      this.movedAt = -Infinity;
      return false;
    };
    return focuser.focusFirst(boundary, (entries) => (route = findRoute(entries))?.to, go);
  }

  /** `focus-repeat` slows a held key down. */
  private isTooSoon({ event, chain }: KeyPress): boolean {
    if (!event?.repeat) return false;
    const paced = firstOf(this.tree.coordinatorsIn(chain), ({ options }) => options.repeatMs !== undefined && options);
    return Date.now() - this.movedAt < (paced?.repeatMs ?? 0);
  }

  /** Offers a move to everyone around the focused element. Returns where it is to go, if anywhere. */
  private offer({ name, target, audience, declaration }: KeyPress, proposed: HTMLElement): HTMLElement | undefined {
    const streams = audience
      .map((element) => this.tree.handles.get(element)?.hooks?.beforeMove)
      .filter((stream) => stream?.hasHandlers());
    if (!streams.length) return proposed;

    const entries = this.keeper.focuser.entries(this.keeper.traps.boundary);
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
