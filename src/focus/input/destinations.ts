// Where a key leads from one level of the chain. Nothing here moves focus, so the inspector can ask too.
import { plainAttribute } from '../browser/attributes';
import { contains, parentOf } from '../browser/dom';
import { kindOf } from '../browser/fields';
import { labelOf } from '../browser/focusable';
import { columnOf } from '../movement/grid';
import { NONE } from '../movement/line';
import { stepByText } from '../movement/typeahead';
import type { Coordinator } from '../tree/coordinator';
import type { EntryFinder } from '../tree/entry';
import { pickNamed } from '../tree/names';
import type { FocusTree } from '../tree/tree';
import { Columns } from './columns';
import { ARROWS, ENDS, headingOf, PAGES } from './key-names';
import type { KeyPress } from './key-press';
import { isAroundMembers, navigate } from './navigator';
import { Measurements } from './measurements';

/** One try at moving focus. */
export interface Leg {
  /** The member or coordinator in the chain that is asked. */
  readonly level: HTMLElement;
  /** Whether a key that runs across a list goes along it. */
  readonly turns: boolean;
}

export interface Destination {
  readonly to: HTMLElement;
  /** To call if focus does go there. */
  readonly onTaken?: () => void;
}

export class Destinations {
  private readonly columns = new Columns();

  constructor(private readonly tree: FocusTree) {}

  /** The levels that may move focus: none beyond the first coordinator that holds all of `boundary`. */
  levelsOf({ chain }: KeyPress, boundary: HTMLElement | undefined): HTMLElement[] {
    const holdsAll = (element: HTMLElement): boolean => !!boundary && !contains(boundary, parentOf(element));
    const last = chain.findIndex((element) => this.tree.coordinators.has(element) && holdsAll(element));
    const levels = last < 0 ? chain : chain.slice(0, last + 1);
    return levels.filter((element, depth) => !depth || this.tree.coordinators.has(element));
  }

  /** Whether a key that nothing else uses gets a second try, across the lists. */
  mayTurn({ name, target }: KeyPress): boolean {
    return PAGES.has(name) || (ARROWS.has(name) && !!kindOf(target));
  }

  /** Whether `focus-left="none"` or its like ends the key's way here. */
  isBlocked(press: KeyPress, level: HTMLElement): boolean {
    return this.linkOn(press, level)?.toLowerCase() === 'none';
  }

  /** A coordinator's own move comes before its link, which is for leaving it. */
  find(press: KeyPress, { level, turns }: Leg, entries: EntryFinder): Destination | undefined {
    const coordinator = this.tree.coordinators.get(level);
    const inside = coordinator && headingOf(press.name) && this.within(coordinator, press, turns, entries);
    return inside ?? (turns ? undefined : this.byLink(press, level, entries));
  }

  byText(coordinator: Coordinator, press: KeyPress, typed: string, entries: EntryFinder): Destination | undefined {
    const measured = new Measurements(this.tree, coordinator, entries);
    const textOf = (index: number): string => labelOf(measured.members[index] as HTMLElement);
    const to = measured.entryOf(stepByText(measured, this.indexIn(measured, press), typed, textOf));
    return to && { to };
  }

  private linkOn({ name }: KeyPress, level: HTMLElement): string | undefined {
    return ARROWS.has(name) ? plainAttribute(level, `focus-${name}`) : undefined;
  }

  private byLink(press: KeyPress, level: HTMLElement, entries: EntryFinder): Destination | undefined {
    const name = this.linkOn(press, level);
    if (!name || this.isBlocked(press, level)) return undefined;
    const to = pickNamed(this.tree, name, press.chain, (element) => entries.byArrow(element, press.target));
    return to && { to };
  }

  private within(
    coordinator: Coordinator,
    press: KeyPress,
    turns: boolean,
    entries: EntryFinder,
  ): Destination | undefined {
    const { name: key, target: focused } = press;
    const measured = new Measurements(this.tree, coordinator, entries);
    const from = this.indexIn(measured, press);
    if (from === NONE && !ENDS.has(key) && isAroundMembers(measured, focused)) {
      const to = entries.of(coordinator.element);
      return to && { to };
    }
    const origin = measured.members[from];
    const isInColumn =
      !!origin && coordinator.layout.direction === 'grid' && headingOf(key)?.axis === 'y' && !ENDS.has(key);
    const column = isInColumn ? this.columnAt(measured, origin, from) : undefined;
    const index = navigate(measured, { key, focused, from, turns, column });
    const member = measured.members[index];
    const isArrowIntoGroup = !!member && !ENDS.has(key) && this.tree.coordinators.has(member);
    const to = isArrowIntoGroup ? entries.byArrow(member, focused) : measured.entryOf(index);
    if (!member || !to) return undefined;
    const onTaken = (): void =>
      isInColumn ? this.columns.extend(measured, origin, member) : this.columns.end(coordinator);
    return { to, onTaken };
  }

  private columnAt(measured: Measurements, member: HTMLElement, index: number): number | undefined {
    const box = measured.grid(false).boxOf(index);
    return this.columns.keptAt(measured, member) ?? (box && columnOf(box));
  }

  private indexIn({ coordinator, members }: Measurements, { chain }: KeyPress): number {
    const member = chain.find((element) => this.tree.membershipOf(element)?.owner === coordinator);
    return member ? members.indexOf(member) : NONE;
  }
}
