// Tab is the browser's own. This prepares the page for it, and corrects where it lands.
//
// In a trap, an invisible guard at each end catches it. To go round, we put focus on the far guard first, so that the
// browser picks that stop too. Our own `TabOrder` decides only which of the two applies, and serves positive `tabindex`
// values and `kinFocus.press('tab')`.
import { activeElement, contains, documentIn, matches, pathOf } from '../browser/dom';
import { kindOf } from '../browser/fields';
import { hasParts, TabOrder, type TabStop } from '../browser/tab-order';
import { openPopovers } from '../browser/popups';
import { after } from '../../shared/zone';
import type { Step } from '../geometry';
import type { Focuser } from '../keeping/focuser';
import type { Recovery } from '../keeping/recovery';
import type { Layers } from '../layers/layers';
import type { Parking } from '../keeping/parking';
import type { Reason } from '../keeping/tracker';
import type { FocusTree } from '../tree/tree';
import { Guards, hasSureStopAhead, markBefore } from './guards';
import type { KeyPress } from './key-press';
import { OneTabStop } from './one-tab-stop';

/** A Tab that has yet to land. */
interface PendingTab {
  readonly from: HTMLElement | null;
  readonly step: Step;
  /** Whether it is sure to land inside the trap, so that there is nothing to work out. */
  readonly staysInside?: boolean;
}

const BY_TAB: Reason = { cause: 'key', key: 'tab' };

export class TabKey {
  private readonly guards = new Guards();
  private readonly oneStop: OneTabStop;
  private pending?: PendingTab;
  /** Where a Tab starts while focus is parked. */
  private mark?: HTMLElement;
  /** Set while focus is being put on a guard, for the browser to go on from. */
  private isLaunching = false;

  constructor(
    private readonly tree: FocusTree,
    private readonly focuser: Focuser,
    private readonly layers: Layers,
    private readonly parking: Parking,
    private readonly recovery: Recovery,
  ) {
    this.oneStop = new OneTabStop(tree);
  }

  /** Comes before the Tab stops are brought up to date. A popup that is open must have its own. */
  lookAround(): void {
    const { focused } = this.recovery;
    if (focused && this.tree.coordinatorAt(focused)) this.layers.discoverAround(focused, pathOf(focused));
  }

  /** Runs before any listener of the page, which may keep the key from coming back up. */
  prepare({ shiftKey }: KeyboardEvent): void {
    const { tabStart } = this.parking;
    this.mark?.remove();
    this.mark = tabStart && markBefore(tabStart, this.tree.document);
    this.launchFrom(this.mark);
    const from = this.mark ?? this.recovery.focused ?? null;
    const step = shiftKey ? -1 : 1;
    const trap = this.layers.topTrap;
    const staysInside = !!trap && !!from && hasSureStopAhead(this.tree, trap.coordinator, from, step);
    const pending = (this.pending = { from, step, staysInside });
    this.oneStop.mask(from);
    this.guards.standAround(staysInside ? undefined : trap?.element);
    // No event tells of a Tab that stays in a field with parts, or that is prevented.
    after(0, () => {
      if (this.pending === pending && !this.isOnGuard) this.finish();
    });
  }

  /** Returns whether the key was used, which it is not if the browser can follow it. */
  press({ target, event, browserKey }: KeyPress): boolean {
    const from = (browserKey === 'tab' && this.pending?.from) || target;
    const trap = this.layers.holdingTrap?.element;
    if (!trap || (browserKey === 'tab' && this.pending?.staysInside)) return false;
    const step = event?.shiftKey ? -1 : 1;
    const order = new TabOrder(trap, step, from);
    const byScript = (): boolean => this.focusFirst(order.ahead.concat(order.all), { from, step }) || true;
    if (browserKey !== 'tab') return byScript();
    // Only the browser knows whether Tab stays in a field with parts. If it does not, a guard catches it.
    this.guards.setRank(order.rank);
    if (hasParts(from)) return false;
    if (!event?.isTrusted) return !order.ahead.length && byScript();

    const next = order.ahead[0] ?? order.all[0];
    if (!next) return true;
    // An open popover follows its button in the order, wherever it is in the page.
    const goesRound = !order.ahead.length && !openPopovers(this.tree.document).length;
    if (!goesRound && next.rank === Math.max(0, order.rank)) return false;
    this.guards.setRank(next.rank);
    this.launchFrom(this.guards.before(step));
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
    const { mark } = this;
    const from = mark ? this.parking.box : this.pending?.from;
    const hasNotLeft = this.isOnGuard || mark === activeElement(this.tree.document);
    this.pending = this.mark = undefined;
    // The page prevented the Tab after all.
    if (from && hasNotLeft) this.focuser.focus(from, { cause: 'recovery' });
    mark?.remove();
    this.oneStop.unmask();
    this.guardFrames();
  }

  /** While a frame in a trap has focus, a Tab may come at any time. */
  guardFrames(): void {
    if (this.pending) return;
    const active = activeElement(this.tree.document);
    const isInFrame = !!active && matches(active, 'iframe,object,embed');
    this.guards.standAround(isInFrame ? this.layers.holdingTrap?.element : undefined);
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
    const { layers, focuser } = this;
    const trap = layers.holdingTrap?.element;
    const isAtGuard = !!this.guards.stepAt(element);
    if (trap && (isAtGuard || !contains(trap, element))) {
      const { all, ahead, rank } = new TabOrder(trap, pending.step, pending.from ?? undefined);
      // To reach a guard, the browser has been through all the stops that have the same tabindex.
      const left = ahead.filter((stop) => !!pending.from && (stop.rank !== Math.max(0, rank) || !isAtGuard));
      if (!this.focusFirst(left.concat(all), pending) && !focuser.enter(trap, BY_TAB)) focuser.focus(trap, BY_TAB);
      return true;
    }
    const landing = this.oneStop.landingFor(element, pending.from);
    return landing !== element && focuser.focus(landing, BY_TAB);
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
    if (!this.focuser.focus(element, BY_TAB)) return false;
    if (!hadFocus && kindOf(element) === 'line') (element as HTMLInputElement).select();
    const body = documentIn(element)?.body;
    if (body) new TabOrder(body, step).all[0]?.element.focus();
    return true;
  }
}
