// Where key events come in, and when each is handled. What a key then does is in key-table.ts.
import { plainName } from '../../shared/key-map';
import { sameItems } from '../../shared/lists';
import { activeElement, attributeOf, contains, documentIn, matches, parentOf, targetOf } from '../browser/dom';
import { kindOf } from '../browser/fields';
import { hasPopup } from '../browser/popups';
import { trackToScroll } from '../browser/scrollers';
import { isRendered } from '../browser/sight';
import { listen, type Stop } from '../../shared/zone';
import type { Focuser } from '../keeping/focuser';
import type { Recovery } from '../keeping/recovery';
import type { Roots } from '../keeping/roots';
import type { Tracker } from '../keeping/tracker';
import type { UserInput } from '../keeping/user-input';
import type { Layers } from '../layers/layers';
import type { FocusTree } from '../tree/tree';
import { ARROWS, headingOf, isActivating, isPlainKey, keyPressAt, type KeyPress } from './key-press';
import type { KeyTable } from './key-table';
import { hasActiveDescendant } from './own-keys';

export interface Settler {
  /** Brings the tree and focus up to date; with `'every stop'`, also where no observer has seen a change. */
  catchUp(depth?: 'every stop'): void;
}

/** A key that waits until the whole page has heard it. */
interface Deferred {
  readonly press: KeyPress;
  /** Whether the page has done something with it. */
  readonly wasUsed: () => boolean;
}

export class Keyboard {
  private readonly handled = new WeakSet<Event>();
  private deferred?: Deferred;
  /** The popup or the dialog that the Escape under way may close, and a test for whether it has. */
  private closable?: { readonly element: HTMLElement; readonly hasChanged: () => boolean };
  /** The element at which Escape or Back was the last key, and the event that came next. */
  private escapedAt?: HTMLElement;
  private afterEscape?: Event;
  private stopFrame?: Stop;

  constructor(
    private readonly tree: FocusTree,
    private readonly tracker: Tracker,
    private readonly focuser: Focuser,
    private readonly layers: Layers,
    private readonly roots: Roots,
    private readonly recovery: Recovery,
    private readonly input: UserInput,
    readonly table: KeyTable,
    private readonly page: Settler,
  ) {
    tracker.moved.on(() => (this.escapedAt = undefined));
    tracker.arriving.on(({ position }) => this.followIntoFrame(position.element));
  }

  listen(view: Window): Stop[] {
    const { activation, heldKeys, ownKeys, tabKey } = this.table;
    const onPointerDown = (): void => {
      this.escapedAt = undefined;
      ownKeys.reset();
    };
    return [
      heldKeys.listen(view),
      ...activation.listen(view),
      listen(view, 'keydown', (event) => this.beforeThePage(event)),
      listen(this.tree.document, 'keydown', (event) => this.onKeyDown(event), 'bubble'),
      listen(view, 'keydown', (event) => this.afterThePage(event), 'bubble'),
      listen(view, 'keypress', (event) => this.withholdIfParked(event)),
      listen(view, 'keyup', (event) => this.onKeyUp(event)),
      listen(view, 'mousedown', onPointerDown),
      () => tabKey.finish(),
    ];
  }

  /** The outermost coordinator acts for all, so a listener inside it goes first, and one outside sees the outcome. */
  onKeyDownAt(element: HTMLElement, event: KeyboardEvent): void {
    if (!this.tree.coordinatorAt(parentOf(element))) this.onKeyDown(event);
  }

  /** A key from a gamepad or an on-screen remote, whose own button may have taken focus. */
  press(name: string): boolean {
    this.page.catchUp();
    const { tracker, focuser, layers, input } = this;
    const last = tracker.position.element ? undefined : this.lastTree();
    const left = last && this.tree.coordinators.get(last)?.memory && focuser.entries(layers.boundary).of(last);
    const focused = tracker.position.element ?? left;
    const target = focused ?? last;
    const press = target && keyPressAt(this.tree, layers, target, name.toLowerCase());
    if (!press) return false;
    input.noteRemoteKey();
    if (left) focuser.focus(left, { cause: 'app' });
    const isUsed = this.act(press, !!focused);
    return this.table.handlers.run(press, '.up') || isUsed;
  }

  /** The few keys that cannot wait for the page's own listeners. */
  private beforeThePage(event: KeyboardEvent): void {
    const target = targetOf(event);
    const key = plainName(event);
    this.noteEscape(event, target);
    this.closable = undefined;
    if (!target || event.defaultPrevented || !isPlainKey(event)) return;
    if (key === 'tab') {
      this.table.tabKey.lookAround();
      this.page.catchUp('every stop');
      this.table.tabKey.prepare(event);
    } else if (key === 'back') {
      const popup = this.layers.innermostAt(target);
      this.closable = popup && { element: popup.element, hasChanged: this.watch(popup.control, popup.element) };
    } else if (isActivating(key)) {
      const press = this.pressAt(target, event);
      if (!this.withholdIfParked(event) && press)
        this.table.activation.prepare(press, event, () => this.onKeyDown(event));
    } else if (this.afterEscape === event && this.mayUseArrows(target)) {
      // A slider or an editor would use the arrow, and never let it come up to us.
      const press = this.pressAt(target, event);
      if (!press?.isEscaping || !this.table.mover.takesArrows(press)) return;
      this.handle(press, true);
      event.stopPropagation();
    }
  }

  /** The row around a parked cell must not take Enter or Space for a click on itself. ngAria 1.5 hears `keypress`. */
  private withholdIfParked(event: KeyboardEvent): boolean {
    const isWithheld = this.recovery.isParked && isActivating(plainName(event));
    if (isWithheld) event.stopPropagation();
    return isWithheld;
  }

  private noteEscape(event: KeyboardEvent, target: HTMLElement | undefined): void {
    this.afterEscape = target && target === this.escapedAt ? event : undefined;
    this.escapedAt = plainName(event) === 'back' ? target : undefined;
  }

  /** Whether an element may be a widget with arrow keys of its own. Plain buttons, links and nodes are not. */
  private mayUseArrows(element: HTMLElement): boolean {
    if (kindOf(element) ?? (hasActiveDescendant(element) || hasPopup(element))) return true;
    return matches(element, '[role]') || !(this.tree.isNode(element) || matches(element, 'a,button'));
  }

  /** Returns whether the key was used. */
  private onKeyDown(event: KeyboardEvent): boolean {
    if (this.handled.has(event) || event.defaultPrevented || !isPlainKey(event)) return false;
    this.handled.add(event);
    this.page.catchUp();

    const focused = this.focusedFor(event);
    const target = focused ?? this.receiverWithoutFocus();
    const press = target && this.pressAt(target, event);
    if (!press) return false;
    const { closable } = this;
    if (closable && focused && !this.table.handlers.exist(press, '', closable.element)) {
      // Escape closes one layer. So handlers around another library's popup hear it only if that has no use for it.
      this.deferred = { press, wasUsed: () => event.defaultPrevented || closable.hasChanged() };
      return false;
    }
    if (!focused || !headingOf(press.name)) return this.handle(press, !!focused);
    // A listener inside has moved focus for this key already.
    if (event.isTrusted && focused !== this.recovery.focused) return false;
    if (!press.popup && !hasPopup(focused)) return this.handle(press, true);
    // Libraries listen for their dropdowns' keys on the document, which is after us.
    this.deferred = { press, wasUsed: this.watch(focused) };
    return false;
  }

  private afterThePage(event: KeyboardEvent): void {
    const { deferred } = this;
    this.deferred = undefined;
    if (deferred?.press.event === event && !deferred.wasUsed()) this.handle(deferred.press, true);
  }

  /** Makes a test for whether focus has moved since, or a control's popup has opened, closed or begun to. */
  private watch(control: HTMLElement, popup?: HTMLElement): () => boolean {
    const read = (): unknown[] => [
      this.recovery.focused,
      attributeOf(control, 'aria-expanded'),
      popup && isRendered(popup) && attributeOf(popup, 'class'),
    ];
    const before = read();
    return () => !sameItems(before, read());
  }

  private handle(press: KeyPress, hasFocus: boolean): boolean {
    const event = press.event as KeyboardEvent;
    this.handled.add(event);
    if (!this.act(press, hasFocus)) return false;
    this.table.heldKeys.markUsed(event);
    event.preventDefault();
    return true;
  }

  private act(press: KeyPress, hasFocus: boolean): boolean {
    if (isActivating(press.name) && this.recovery.isParked) return false;
    // The app may have mapped other keys to these names.
    if (press.name === 'back') this.escapedAt = press.target;
    if (isActivating(press.name)) this.input.noteUse(press.target);
    return hasFocus ? this.table.atFocus(press) : this.table.withoutFocus(press);
  }

  private pressAt(target: HTMLElement, event: KeyboardEvent): KeyPress | undefined {
    const { heldKeys } = this.table;
    const history = {
      isRepeat: heldKeys.isRepeat(event),
      isEcho: heldKeys.isEcho(event),
      isEscaping: this.afterEscape === event,
    };
    return keyPressAt(this.tree, this.layers, target, event, history);
  }

  private onKeyUp(event: KeyboardEvent): void {
    if (plainName(event) === 'tab') this.table.tabKey.finish();
    this.table.ownKeys.noteRelease();
  }

  /** An event at the body is for whatever has focus by now, if anything has. */
  private focusedFor(event: KeyboardEvent): HTMLElement | undefined {
    const { document } = this.tree;
    const target = targetOf(event);
    const isAtPage = !target || target === document.body || target === document.documentElement;
    return isAtPage ? this.recovery.focused : target;
  }

  private receiverWithoutFocus(): HTMLElement | undefined {
    const { layers, roots } = this;
    return layers.holdingTrap?.element ?? roots.newest();
  }

  private lastTree(): HTMLElement | undefined {
    const { tracker, layers, focuser } = this;
    const { lastTree } = tracker;
    const isInReach = lastTree && !layers.holdingTrap && focuser.entries(layers.boundary).of(lastTree);
    return isInReach ? lastTree : this.receiverWithoutFocus();
  }

  /** A frame's keys stay in its own window. Where that is open to us, arrows that it has no use for come out. */
  private followIntoFrame(frame: HTMLElement | undefined): void {
    const view = frame && this.tree.membershipOf(frame) && documentIn(frame)?.defaultView;
    this.stopFrame?.();
    this.stopFrame = view ? listen(view, 'keydown', (event) => this.onKeyDownIn(frame, event), 'bubble') : undefined;
  }

  private onKeyDownIn(frame: HTMLElement, event: KeyboardEvent): void {
    const target = targetOf(event);
    this.noteEscape(event, target);
    const press = isPlainKey(event) && !event.defaultPrevented ? this.pressAt(frame, event) : undefined;
    const heading = press && ARROWS.get(press.name);
    if (!press || !heading || !target || !contains(frame, activeElement(this.tree.document))) return;
    if (this.table.ownKeys.keeps({ ...press, target }) || trackToScroll(target, heading)?.hasRoom(heading.step)) return;
    if (this.table.use(press)) event.preventDefault();
  }
}
