// Where a key leads from one level of the chain. Nothing here moves focus, so the inspector can ask too.
import { accessibleNameOf } from '../browser/accessible-name';
import { contains, parentOf, plainAttribute } from '../browser/dom';
import { middleOf, spanOf, type Heading } from '../geometry';
import type { Focuser } from '../keeping/focuser';
import type { Popup } from '../layers/layers';
import { NONE } from '../movement/line';
import { stepByText } from '../movement/typeahead';
import type { Coordinator } from '../tree/coordinator';
import type { EntryFinder } from '../tree/entry';
import { pickNamed } from '../tree/names';
import { Ruler } from '../tree/ruler';
import type { FocusTree } from '../tree/tree';
import type { Candidates } from './candidates';
import { Columns } from './columns';
import { ARROWS, ENDS, headingOf, type KeyPress } from './key-press';
import { Measurements } from './measurements';
import { isAroundMembers, navigate } from './navigator';
import { mayLeavePopup, stepInPopup } from './popup-keys';

export interface Destination {
  readonly to: HTMLElement;
  /** Whether the author named it, with `focus-down` or its like. */
  readonly isNamed?: boolean;
  /** To call if focus does go there. */
  readonly onTaken?: () => void;
}

/** A move within one coordinator. */
interface Question {
  readonly key: string;
  /** The element that it starts from. */
  readonly origin: HTMLElement;
  /** Whether a key that runs across a list is to go along it. */
  readonly turns: boolean;
}

export class Destinations {
  private readonly columns = new Columns();

  constructor(
    private readonly tree: FocusTree,
    private readonly focuser: Focuser,
    readonly candidates: Candidates,
  ) {}

  /**
   * The levels that may move focus: the focused element, and its widgets and coordinators up to the first that holds
   * all of the boundary. One with `direction="none"` is the last too, unless Escape has been pressed to get out of it.
   */
  levelsOf({ chain, boundary, isEscaping }: KeyPress): HTMLElement[] {
    const isLast = (element: HTMLElement): boolean => {
      const coordinator = this.tree.coordinators.get(element);
      if (!coordinator) return false;
      return (!coordinator.takesArrows && !isEscaping) || (!!boundary && !contains(boundary, parentOf(element)));
    };
    const last = chain.findIndex(isLast);
    const levels = last < 0 ? chain : chain.slice(0, last + 1);
    return levels.filter((element, depth) => !depth || this.movesFocus(element));
  }

  mayAsk(press: KeyPress, level: HTMLElement): boolean {
    const hasAnswer = this.movesFocus(level) || !!this.linkOn(press, level);
    return hasAnswer && this.levelsOf(press).includes(level);
  }

  /** Whether `focus-left="none"` or its like ends the key's way here. */
  isBlocked(press: KeyPress, level: HTMLElement): boolean {
    return this.linkOn(press, level)?.toLowerCase() === 'none';
  }

  /** A coordinator's own move comes before its link, which is for leaving it. */
  find(press: KeyPress, level: HTMLElement, entries: EntryFinder): Destination | undefined {
    return this.inWidget(press, level, entries) ?? this.at(press, level, entries, false) ?? this.byLink(press, level);
  }

  findAcross(press: KeyPress, level: HTMLElement, entries: EntryFinder): Destination | undefined {
    return this.at(press, level, entries, true);
  }

  byText(coordinator: Coordinator, press: KeyPress, typed: string, entries: EntryFinder): Destination | undefined {
    const measured = new Measurements(this.tree, coordinator, entries);
    const textOf = (index: number): string => accessibleNameOf(measured.members[index] as HTMLElement).toLowerCase();
    const to = measured.entryOf(stepByText(measured, measured.indexOf(press.target), typed, textOf));
    return to && { to };
  }

  private movesFocus(element: HTMLElement): boolean {
    return this.tree.coordinators.has(element) || !!this.tree.declarations.get(element)?.widget;
  }

  private inWidget(press: KeyPress, level: HTMLElement, entries: EntryFinder): Destination | undefined {
    const widget = this.tree.declarations.get(level)?.widget;
    const to = widget?.destination(press.name, press.target, entries.canFocus);
    return to && { to, onTaken: () => press.declaration.run(() => widget?.reached?.(to)) };
  }

  /** A coordinator's move leaves such a widget whole, and enters one where the widget says. */
  private amongWholeWidgets(
    coordinator: Coordinator,
    question: Question,
    entries: EntryFinder,
  ): Destination | undefined {
    const left = entries.wholeWidgetAround(question.origin);
    const outside = left ? entries.where((element) => !contains(left, element)) : entries;
    const found = this.within(coordinator, question, outside);
    const to = found && outside.intoWidget(found.to);
    return to && { ...found, to };
  }

  private linkOn({ name }: KeyPress, level: HTMLElement): string | undefined {
    return ARROWS.has(name) ? plainAttribute(level, `focus-${name}`) : undefined;
  }

  /** A link may lead to what cannot be seen yet, such as a menu that slides in when it gets focus. */
  private byLink(press: KeyPress, level: HTMLElement): Destination | undefined {
    const name = this.linkOn(press, level);
    if (!name || this.isBlocked(press, level)) return undefined;
    const entries = this.focuser.entries(press.boundary);
    const to = pickNamed(this.tree, name, press.chain, (element) => entries.byArrow(element, press.target));
    return to && { to, isNamed: true };
  }

  private at(press: KeyPress, level: HTMLElement, entries: EntryFinder, turns: boolean): Destination | undefined {
    const { name: key, target, popup } = press;
    const coordinator = this.tree.coordinators.get(level);
    if (!coordinator?.takesArrows) return undefined;
    if (popup && !contains(popup.element, level)) return turns ? undefined : this.fromPopup(press, popup, entries);
    return this.amongWholeWidgets(coordinator, { key, origin: target, turns }, entries);
  }

  /** A popup's items come first. Where they end, the key may go on from the popup's control, along its bar. */
  private fromPopup(press: KeyPress, popup: Popup, entries: EntryFinder): Destination | undefined {
    const to = stepInPopup(this.tree, press, popup, entries);
    if (to) return { to };
    const bar = this.tree.membershipOf(popup.control)?.owner;
    if (!bar || !mayLeavePopup(press, popup, bar)) return undefined;
    const outside = entries.where((element) => !contains(popup.element, element));
    return this.within(bar, { key: press.name, origin: popup.control, turns: false }, outside);
  }

  private within(coordinator: Coordinator, question: Question, entries: EntryFinder): Destination | undefined {
    const { key, origin, turns } = question;
    const measured = new Measurements(this.tree, coordinator, entries);
    const from = measured.indexOf(origin);
    if (from === NONE && !ENDS.has(key) && isAroundMembers(measured, origin)) {
      const to = entries.where((element) => contains(origin, element)).of(coordinator.element);
      return to && { to };
    }
    const start = measured.members[from];
    const isInColumn =
      !!start && coordinator.layout.direction === 'grid' && headingOf(key)?.axis === 'y' && !ENDS.has(key);
    const column = isInColumn ? this.columns.keptAt(measured, start) : undefined;
    const index = navigate(measured, { key, focused: origin, from, turns, column });
    const member = measured.members[index];
    const isArrowIntoGroup = !!member && !ENDS.has(key) && this.tree.coordinators.has(member);
    const to = isArrowIntoGroup ? this.intoGroup(coordinator, member, question, entries) : measured.entryOf(index);
    if (!member || !to) return undefined;
    const onTaken = (): void =>
      isInColumn ? this.columns.extend(measured, start, member) : this.columns.end(coordinator);
    return coordinator.layout.direction === 'grid' ? { to, onTaken } : { to };
  }

  /** Where a coordinator goes by the screen, Down must not enter a tall group at a member that is higher up. */
  private intoGroup(
    around: Coordinator,
    group: HTMLElement,
    { key, origin }: Question,
    entries: EntryFinder,
  ): HTMLElement | undefined {
    const usual = entries.byArrow(group, origin);
    const heading = headingOf(key);
    const { direction } = around.layout;
    if (!usual || !heading || (direction !== 'spatial' && direction !== 'grid')) return usual;
    const isAgainst = againstHeading(new Ruler(this.tree), origin, heading);
    if (!isAgainst(usual)) return usual;
    return entries.where((element) => !isAgainst(element)).byArrow(group, origin, 'nearest') ?? usual;
  }
}

/** Makes a test for elements that lie back from `origin`, the other way than `heading`. */
function againstHeading(ruler: Ruler, origin: HTMLElement, { axis, step }: Heading): (element: HTMLElement) => boolean {
  const depthOf = (element: HTMLElement): number => {
    const box = ruler.placeOf(element);
    return box ? middleOf(spanOf(box, axis, step)) : NaN;
  };
  const start = depthOf(origin);
  return (element) => depthOf(element) <= start;
}
