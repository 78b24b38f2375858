// Keys that the focused element needs for itself: a field's, a widget's, and a scrolling box's.
import { attributeOf, closest } from '../browser/dom';
import { kindOf, pressesNeeded, stateOf, takesText, type FieldKind } from '../browser/fields';
import { isDisabled, isFocusable, isFocusGroup } from '../browser/focusable';
import { hasPopup, isExpanded } from '../browser/popups';
import { canScroll, isScroller, Track } from '../browser/scrollers';
import { isSealed } from '../browser/tab-order';
import type { Heading } from '../geometry';
import type { Tracker } from '../keeping/tracker';
import { EntryFinder } from '../tree/entry';
import type { FocusTree } from '../tree/tree';
import { ARROWS, ENDS, headingOf, type KeyPress } from './key-press';
import { itemsOf } from './popup-keys';

/** Presses of one key on one element, with nothing else between. */
interface Streak {
  readonly target: HTMLElement;
  readonly name: string;
  readonly count: number;
  /** The element's state before the last press acted, and when that was. */
  readonly state: string | undefined;
  readonly time: number;
}

/** By then, scrolling that a key has started is under way. */
const SCROLL_START_MS = 300;

/** By the key itself, since an app may have mapped Backspace to "back" or a letter to an action. */
function isTyping({ raw, event }: KeyPress): boolean {
  return raw.length === 1 || raw === 'delete' || raw === 'backspace' || event?.keyCode === 8;
}

function fieldUses(kind: FieldKind, press: KeyPress): boolean {
  const { name } = press;
  if (name === 'enter') return kind === 'lines' || kind === 'select';
  if (name.startsWith('page')) return kind === 'lines' || kind === 'select' || kind === 'slider';
  return ENDS.has(name) || name === 'space' || isTyping(press);
}

/** A combobox may go on naming an option after it has closed. */
export function hasActiveDescendant(element: HTMLElement): boolean {
  return !!attributeOf(element, 'aria-activedescendant') && attributeOf(element, 'aria-expanded') !== 'false';
}

export class OwnKeys {
  private streak?: Streak;
  /** The field that Up or Down has brought focus to, until the user does anything else there. */
  private passing?: HTMLElement;

  constructor(
    private readonly tree: FocusTree,
    tracker: Tracker,
  ) {
    tracker.moved.on(({ element, key }) => {
      this.reset();
      if (key && headingOf(key)?.axis === 'y') this.passing = element;
    });
  }

  /** Ask once for each press. */
  keeps(press: KeyPress): boolean {
    const { target, name, isEscaping } = press;
    const { streak } = this;
    const earlier = streak?.target === target && streak.name === name ? streak : undefined;
    if (!ARROWS.has(name)) this.passing = undefined;
    this.streak = undefined;
    if (isEscaping) return false;
    const kind = kindOf(target);
    const isKept =
      this.isForWidget(press, earlier) ||
      (kind ? this.isForField(press, kind, earlier) : this.isForBox(press, earlier));
    if (isKept) this.passing = undefined;
    else this.streak = undefined;
    return isKept;
  }

  /** Focus has moved or the pointer has been pressed, so a caret may be anywhere. */
  reset(): void {
    this.streak = this.passing = undefined;
  }

  /** A key has been released. If it changed the field, that was not at its edge, whatever becomes of it next. */
  noteRelease(): void {
    const { streak } = this;
    const [kind, heading] = [streak && kindOf(streak.target), streak && ARROWS.get(streak.name)];
    if (!streak || !kind || !heading || stateOf(streak.target, kind, heading) === streak.state) return;
    this.streak = { ...streak, state: undefined };
  }

  private isForWidget(press: KeyPress, earlier: Streak | undefined): boolean {
    const { target, name, event, popup, browserKey } = press;
    const heading = headingOf(name);
    if (!event || !heading || browserKey !== name || isDisabled(target)) return false;
    if (hasActiveDescendant(target) || (isExpanded(target) && takesText(target))) return true;

    // We go through a popup's items ourselves if they are members. Either way, Left and Right go along the bar.
    const isOpen = popup ? popup.control === target : isExpanded(target) && hasPopup(target);
    if (isOpen && heading.axis === 'y') return !popup || takesText(target) || !itemsOf(this.tree, popup).length;

    // The browser moves focus in a `focusgroup`. If the last press has left it where it was, the group ends here.
    if (!this.isInFocusGroup(target) || earlier) return false;
    this.extend(press, undefined, earlier);
    return true;
  }

  private isInFocusGroup(target: HTMLElement): boolean {
    const { tree } = this;
    if (!tree.membershipOf(target)?.isInLayer) return false;
    const nearest = closest(target, (other) => tree.coordinators.has(other) || isFocusGroup(other));
    return !!nearest && !tree.coordinators.has(nearest);
  }

  private isForField(press: KeyPress, kind: FieldKind, earlier: Streak | undefined): boolean {
    const { target, name, event, isRepeat } = press;
    const heading = ARROWS.get(name);
    if (!event) return false;
    if (!heading) return fieldUses(kind, press);
    if (press.browserKey !== name) return takesText(target) && isTyping(press);
    // A held arrow passes over a field that it comes to, and so changes no value.
    if (press.isEcho || isDisabled(target)) return false;
    // So do Up and Down on their way through a column, where they would change a select, a number or a date.
    if (this.passing === target && heading.axis === 'y' && kind !== 'lines' && kind !== 'slider') return false;

    const state = stateOf(target, kind, heading);
    const count = this.extend(press, state, earlier);
    const isFresh = event.isTrusted && !isRepeat && !event.shiftKey;
    // The last press changed nothing, so the field is at its edge, whatever it seems.
    if (isFresh && state !== undefined && state === earlier?.state) return false;
    return count <= pressesNeeded(target, kind, heading, event.shiftKey);
  }

  private isForBox(press: KeyPress, earlier: Streak | undefined): boolean {
    const { target, name, event } = press;
    // Focus is on something in a closed shadow root, which may need any key.
    if (event && name !== 'tab' && name !== 'back' && this.isInSealed(target)) return true;
    const heading = headingOf(name);
    if (!heading || !this.scrollsItself(target, heading)) return false;
    const state = String(new Track(target, heading.axis).position);
    const isStuck = state === earlier?.state && Date.now() - earlier.time > SCROLL_START_MS;
    this.extend(press, state, earlier);
    return !isStuck;
  }

  private isInSealed(target: HTMLElement): boolean {
    return !isFocusable(target) && !isScroller(target) && isSealed(target);
  }

  private scrollsItself(target: HTMLElement, heading: Heading): boolean {
    if (!canScroll(target, heading)) return false;
    return !this.tree.coordinators.has(target) || !new EntryFinder(this.tree).of(target);
  }

  private extend({ target, name }: KeyPress, state: string | undefined, earlier: Streak | undefined): number {
    const count = (earlier?.count ?? 0) + 1;
    const time = earlier && earlier.state === state ? earlier.time : Date.now();
    this.streak = { target, name, count, state, time };
    return count;
  }
}
