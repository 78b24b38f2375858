// Keys that the focused element needs for itself: a field's, and a scrolling box's.
import { kindOf, pressesNeeded, stateOf, type FieldKind } from '../browser/fields';
import { isFocusable } from '../browser/focusable';
import { canScroll, isScroller, Track } from '../browser/scrollers';
import { isSealed } from '../browser/tab-order';
import type { Heading } from '../geometry';
import { EntryFinder } from '../tree/entry';
import type { FocusTree } from '../tree/tree';
import { ARROWS, headingOf } from './key-names';
import type { KeyPress } from './key-press';

/** Presses of one key on one element, with no other between. */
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
  return ['home', 'end', 'space'].includes(name) || isTyping(press);
}

export class OwnKeys {
  private streak?: Streak;
  /** The field in which Escape or Back was the last key. It lets the next arrow go. */
  private released?: HTMLElement;

  constructor(private readonly tree: FocusTree) {}

  /** Ask once for each press. */
  keeps(press: KeyPress): boolean {
    const { target, name } = press;
    const { streak } = this;
    const earlier = streak?.target === target && streak.name === name ? streak : undefined;
    const kind = kindOf(target);
    const isReleased = this.released === target && ARROWS.has(name);
    this.streak = undefined;
    const isKept = !isReleased && (kind ? this.isForField(press, kind, earlier) : this.isForBox(press, earlier));
    if (!isKept) this.streak = undefined;
    this.released = kind && !isKept && name === 'back' ? target : undefined;
    return isKept;
  }

  /** Focus has moved, so a caret may be anywhere when it comes back. */
  reset(): void {
    this.streak = this.released = undefined;
  }

  private isForField(press: KeyPress, kind: FieldKind, earlier: Streak | undefined): boolean {
    const { target, name, event } = press;
    const heading = ARROWS.get(name);
    if (!event) return false;
    if (!heading) return fieldUses(kind, press);
    if (press.browserKey !== name) return kind !== 'select' && kind !== 'slider' && isTyping(press);
    // A held arrow passes over a field that it comes to, and so changes no value.
    if (press.isEcho) return false;

    const state = stateOf(target, kind, heading);
    const count = this.extend(press, state, earlier);
    const isFresh = event.isTrusted && !event.repeat && !event.shiftKey;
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
