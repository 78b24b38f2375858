// Where key events come in. A key press goes on to `Actions`, then `Mover`, `Destinations` and `Focuser`.
import { activeElement, contains, documentIn, parentOf, targetOf } from '../browser/dom';
import { trackToScroll } from '../browser/scrollers';
import { listen, type Stop } from '../browser/zone';
import type { Keeper } from '../keeping/keeper';
import type { Coordinator } from '../tree/coordinator';
import type { FocusTree } from '../tree/tree';
import { Actions } from './actions';
import { ariaClickerFor, isActivating } from './activate';
import { HeldKeys } from './held-keys';
import { ARROWS, plainName } from './key-names';
import { isOurs, keyPressAt } from './key-press';

export interface Settler {
  /** Brings the tree and focus up to date; with `'every stop'`, also where no observer has seen a change. */
  catchUp(depth?: 'every stop'): void;
}

export class Keyboard {
  readonly actions: Actions;
  private readonly heldKeys: HeldKeys;
  private readonly handled = new WeakMap<Event, true>();
  private stopFrame?: Stop;

  constructor(
    private readonly tree: FocusTree,
    private readonly keeper: Keeper,
    private readonly page: Settler,
  ) {
    this.actions = new Actions(tree, keeper);
    this.heldKeys = new HeldKeys(tree, keeper.focuser);
    keeper.tracker.arriving.on(({ element }) => this.followIntoFrame(element));
  }

  listen(view: Window): Stop[] {
    const { longPresses, tabKey } = this.actions;
    return [
      this.heldKeys.listen(view),
      listen(view, 'keydown', (event) => this.beforeThePage(event)),
      listen(this.tree.document, 'keydown', (event) => this.onKeyDown(event), 'bubble'),
      listen(view, 'keyup', (event) => this.onKeyUp(event)),
      listen(view, 'blur', () => longPresses.cancel(), 'bubble'),
      () => {
        longPresses.cancel();
        tabKey.finish();
      },
    ];
  }

  /** The outermost coordinator acts for all, so a listener inside it goes first, and one outside sees the outcome. */
  onKeyDownAt({ element }: Coordinator, event: KeyboardEvent): void {
    if (!this.tree.coordinatorAt(parentOf(element))) this.onKeyDown(event);
  }

  /** A key from a gamepad or an on-screen remote, whose own button may have taken focus. */
  press(name: string): boolean {
    this.page.catchUp();
    const { tracker, focuser, traps } = this.keeper;
    const last = tracker.position.element ? undefined : this.lastTree();
    const left = last && this.tree.coordinators.get(last)?.memory && focuser.entries(traps.boundary).of(last);
    const focused = tracker.position.element ?? left;
    const target = focused ?? last;
    const press = target && keyPressAt(this.tree, target, name.toLowerCase());
    if (!press) return false;
    if (left) focuser.focus(left);
    const isUsed = focused ? this.actions.atFocus(press) : this.actions.atStandIn(press);
    return this.actions.handlers.run(press, '.up') || isUsed;
  }

  private beforeThePage(event: KeyboardEvent): void {
    if (!isOurs(event)) return;
    const key = plainName(event);
    if (key === 'tab') {
      this.page.catchUp('every stop');
      this.actions.tabKey.prepare(event);
    }
    // ngAria listens on the element, and would click before any handler above was asked.
    const target = isActivating(key) && targetOf(event);
    const press = target && keyPressAt(this.tree, target, event);
    if (press && ariaClickerFor(press) && this.onKeyDown(event)) event.stopPropagation();
  }

  /** Returns whether the key was used. */
  private onKeyDown(event: KeyboardEvent): boolean {
    if (this.handled.has(event) || !isOurs(event)) return false;
    this.handled.set(event, true);
    this.page.catchUp();

    const focused = this.focusedFor(event);
    const target = focused ?? this.standIn();
    const press = target && keyPressAt(this.tree, target, event, this.heldKeys.isEcho(event));
    const isUsed = !!press && (focused ? this.actions.atFocus(press) : this.actions.atStandIn(press));
    if (!isUsed) return false;
    this.heldKeys.markUsed(event);
    event.preventDefault();
    return true;
  }

  private onKeyUp(event: KeyboardEvent): void {
    if (plainName(event) === 'tab') this.actions.tabKey.finish();
    this.actions.longPresses.onUp(event);
  }

  /** An event at the body is for whatever has focus by now, if anything has. */
  private focusedFor(event: KeyboardEvent): HTMLElement | null {
    const { document } = this.tree;
    const target = targetOf(event);
    const isAtPage = !target || target === document.body || target === document.documentElement;
    return isAtPage ? activeElement(document) : target;
  }

  /** Who takes keys while nothing has focus. */
  private standIn(): HTMLElement | undefined {
    const { traps, roots } = this.keeper;
    return traps.holding?.element ?? roots.newest(traps.boundary);
  }

  private lastTree(): HTMLElement | undefined {
    const { tracker, traps, focuser } = this.keeper;
    const { boundary } = traps;
    const { lastTree } = tracker;
    const isInReach = lastTree && !traps.holding && focuser.entries(boundary).of(lastTree);
    return isInReach ? lastTree : this.standIn();
  }

  /** A frame's keys stay in its own window. Where that is open to us, arrows that it has no use for come out. */
  private followIntoFrame(frame: HTMLElement | undefined): void {
    const view = frame && this.tree.membershipOf(frame) && documentIn(frame)?.defaultView;
    this.stopFrame?.();
    this.stopFrame = view ? listen(view, 'keydown', (event) => this.onKeyDownIn(frame, event), 'bubble') : undefined;
  }

  private onKeyDownIn(frame: HTMLElement, event: KeyboardEvent): void {
    const press = isOurs(event) ? keyPressAt(this.tree, frame, event) : undefined;
    const heading = press && ARROWS.get(press.name);
    const target = targetOf(event);
    if (!press || !heading || !target || !contains(frame, activeElement(this.tree.document))) return;
    if (this.actions.ownKeys.keeps({ ...press, target }) || trackToScroll(target, heading)?.hasRoom(heading.step))
      return;
    if (this.actions.use(press)) event.preventDefault();
  }
}
