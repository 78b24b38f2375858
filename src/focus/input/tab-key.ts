// Tab is the browser's own. This prepares the page for it, and corrects where it lands.
import { activeElement, contains, documentIn, matches } from '../browser/dom';
import { kindOf } from '../browser/fields';
import { hasParts, TabOrder, type TabStop } from '../browser/tab-order';
import { openPopovers } from '../browser/top-layer';
import { after } from '../browser/zone';
import type { Step } from '../geometry';
import type { Keeper } from '../keeping/keeper';
import type { FocusTree } from '../tree/tree';
import { Guards } from './guards';
import type { KeyPress } from './key-press';
import { OneStop } from './one-stop';

/** A Tab that has yet to land. */
interface PendingTab {
  readonly from: HTMLElement | null;
  readonly step: Step;
}

export class TabKey {
  private readonly guards = new Guards();
  private readonly oneStop: OneStop;
  private pending?: PendingTab;
  /** Set while focus is being put on a guard, for the browser to go on from. */
  private isLaunching = false;

  constructor(
    private readonly tree: FocusTree,
    private readonly keeper: Keeper,
  ) {
    this.oneStop = new OneStop(tree);
  }

  /** Runs before any listener of the page, which may keep the key from coming back up. */
  prepare({ shiftKey }: KeyboardEvent): void {
    const from = activeElement(this.tree.document);
    const pending = (this.pending = { from, step: shiftKey ? -1 : 1 });
    this.oneStop.mask(from);
    this.guards.standIn(this.keeper.traps.top?.element);
    // No event tells of a Tab that stays in a field with parts, or that is prevented.
    after(0, () => {
      if (this.pending === pending && !this.isOnGuard) this.finish();
    });
  }

  /** Returns whether the key was used, which it is not if the browser can follow it. */
  press({ target: from, event, browserKey }: KeyPress): boolean {
    const trap = this.keeper.traps.holding?.element;
    if (!trap) return false;
    const step = event?.shiftKey ? -1 : 1;
    const order = new TabOrder(trap, step, from);
    const byScript = (): boolean => this.focusFirst(order.ahead.concat(order.all), { from, step }) || true;
    if (browserKey !== 'tab') return byScript();
    if (hasParts(from)) return false;
    if (!event?.isTrusted) return !order.ahead.length && byScript();

    const next = order.ahead[0] ?? order.all[0];
    if (!next) return true;
    // The browser's order of positive tabindex values runs through the whole page.
    if (next.rank > 0) return order.rank > 0 && byScript();
    // An open popover follows its button in the order, wherever it is in the page.
    const goesRound = !order.ahead.length && !openPopovers(this.tree.document).length;
    if (goesRound || order.rank > 0) this.launchFrom(this.guards.before(step));
    return false;
  }

  /** Returns whether focus has been sent elsewhere, or is only passing through. */
  onFocus(element: HTMLElement): boolean {
    if (this.isLaunching) return true;
    const { pending } = this;
    const leaving = this.guards.stepAt(element);
    if (!pending && !leaving) return false;
    this.pending = undefined;
    // Keys in a frame are not heard here, so the guard tells which way Tab left it.
    const isRedirected = this.redirect(element, pending ?? { from: null, step: leaving ?? 1 });
    this.finish();
    return isRedirected;
  }

  /** Puts the page back as it was. */
  finish(): void {
    const from = this.pending?.from;
    this.pending = undefined;
    // The page prevented the Tab after all.
    if (from && this.isOnGuard) this.keeper.focuser.focus(from);
    this.oneStop.unmask();
    this.guardFrames();
  }

  /** While a frame in a trap has focus, a Tab may come at any time. */
  guardFrames(): void {
    if (this.pending) return;
    const active = activeElement(this.tree.document);
    const isInFrame = !!active && matches(active, 'iframe,object,embed');
    this.guards.standIn(isInFrame ? this.keeper.traps.holding?.element : undefined);
  }

  private get isOnGuard(): boolean {
    return !!this.guards.stepAt(activeElement(this.tree.document));
  }

  private launchFrom(guard: HTMLElement | undefined): void {
    this.isLaunching = true;
    guard?.focus({ preventScroll: true });
    this.isLaunching = false;
  }

  private redirect(element: HTMLElement, pending: PendingTab): boolean {
    const { traps, focuser } = this.keeper;
    const trap = traps.holding?.element;
    const isAtGuard = !!this.guards.stepAt(element);
    if (trap && (isAtGuard || !contains(trap, element))) {
      const { all, ahead } = new TabOrder(trap, pending.step, pending.from ?? undefined);
      // To reach a guard, the browser has been through all but the positive tabindex values.
      const left = ahead.filter(({ rank }) => !!pending.from && (rank > 0 || !isAtGuard));
      if (!this.focusFirst(left.concat(all), pending) && !focuser.enter(trap)) focuser.focus(trap);
      return true;
    }
    const landing = this.oneStop.landingFor(element, pending.from);
    return landing !== element && focuser.focus(landing);
  }

  private focusFirst(stops: readonly TabStop[], { from, step }: PendingTab): boolean {
    return stops.some(
      ({ element, kind }) => kind !== 'wrapper' && this.tabTo(this.oneStop.landingFor(element, from), step),
    );
  }

  /** Focuses a stop as Tab would. */
  private tabTo(element: HTMLElement, step: Step): boolean {
    const { document } = this.tree;
    const hadFocus = activeElement(document) === element;
    if (!this.keeper.focuser.focus(element)) return false;
    if (!hadFocus && kindOf(element) === 'line') (element as HTMLInputElement).select();
    const body = documentIn(element)?.body;
    if (body) new TabOrder(body, step).all[0]?.element.focus();
    return true;
  }
}
