import { activeElement, closest, contains, matches, pathOf } from '../browser/dom';
import { takesText } from '../browser/fields';
import { isFocusable, isLeaving } from '../browser/focusable';
import { isScroller } from '../browser/scrollers';
import { isOpen, isRendered } from '../browser/sight';
import type { Layer } from '../layers/layer';
import type { Layers } from '../layers/layers';
import type { FocusTree } from '../tree/tree';
import type { Focuser } from './focuser';
import { PathWatch } from './path-watch';
import { findReturn, placeAlone, type Place } from './places';
import type { Tracker } from './tracker';
import type { UserInput } from './user-input';

/**
 * Hands focus on when what held it is removed, hidden, disabled or moved.
 *
 * A busy control is the exception. A Save button that disables itself must not hand focus to the Delete button beside it,
 * where a second Enter would land. Nor may typing run on in another field. So focus waits for such a control.
 */
export class Recovery {
  private waitingFor?: { readonly control: HTMLElement; readonly wayBack: readonly Place[] };
  /** Where focus was, for as long as nothing can take it over. */
  private wayBack: readonly Place[] = [];
  private readonly busyWatch: PathWatch;

  constructor(
    private readonly tree: FocusTree,
    private readonly tracker: Tracker,
    private readonly focuser: Focuser,
    private readonly layers: Layers,
    private readonly input: UserInput,
    onChange: () => void,
  ) {
    this.busyWatch = new PathWatch(onChange);
    // Whoever sends focus to a member with `focus-disabled` means it to be there.
    tracker.moved.on(({ element, isOurs }) => !isOurs && !tree.isEnabled(element) && input.noteUse(element));
  }

  /** The disabled control that focus is waiting for. Keys go on from its place. */
  get busy(): HTMLElement | undefined {
    return this.waitingFor?.control;
  }

  /** Where keys start from: the focused element, or the busy control that focus is waiting for. */
  get focused(): HTMLElement | undefined {
    const active = activeElement(this.tree.document);
    return this.busy && !(active && isRendered(active)) ? this.busy : (active ?? undefined);
  }

  /** Focus has been put elsewhere, so it is not to be brought back. */
  cancel(): void {
    this.wayBack = [];
    this.stopWaiting();
  }

  /** Gives focus back after a layer has closed. */
  goBack(closed: Layer): void {
    const { element, wayBack, trap } = closed;
    const active = activeElement(this.tree.document);
    if ((active && !contains(element, active)) || !(trap ?? this.isOursToLeave(closed))) return;
    const opener = wayBack[0]?.elements[wayBack[0].index];
    if (opener && this.isBusy(opener)) this.waitFor(opener, wayBack);
    else this.returnBy(wayBack, isOpen(element) ? undefined : element);
  }

  recover(): void {
    const { position } = this.tracker;
    const { element } = position;
    const active = activeElement(this.tree.document);
    const { waitingFor } = this;
    if (waitingFor && (!active || !this.tree.isUsable(active) || active === waitingFor.control)) {
      if (this.isBusy(waitingFor.control)) return;
      this.stopWaiting();
      this.wayBack = element === waitingFor.control ? this.wayBackFromHere(element) : waitingFor.wayBack;
    } else if (element && this.hasLost(element, active)) {
      this.wayBack = this.wayBackFromHere(element);
      if (this.isBusy(element)) this.waitFor(element, this.wayBack);
    } else if (active) {
      this.cancel();
    }
    const mayGetMembers = this.tree.coordinators.size > 0 && this.wayBack.some(({ coordinator }) => coordinator);
    if (this.wayBack.length && (this.returnBy(this.wayBack) || !mayGetMembers)) this.cancel();
  }

  /** Another library's layer is its own business, unless it is in the tree or was opened from there. */
  private isOursToLeave({ element, wayBack }: Layer): boolean {
    const { position, moves } = this.tracker;
    if (position.path.includes(element)) return true;
    const wasUserInside = (this.input.pressed ?? moves.last?.path)?.includes(element);
    return !!wasUserInside && wayBack.some(({ coordinator }) => coordinator);
  }

  private wayBackFromHere(element: HTMLElement): Place[] {
    const { path, places: all } = this.tracker.position;
    const places = this.isUsedByPointer(element) ? all.filter(({ coordinator }) => coordinator?.takesArrows) : all;
    return [placeAlone(element), ...this.layers.wayBackFrom(path, places), ...places];
  }

  /**
   * Whoever uses the mouse on a page without arrows sees no focus ring, and expects Space to scroll. It would press a neighbour
   * that took focus, so none does. Nothing is lost, since the browser's Tab goes on from the same place.
   */
  private isUsedByPointer(element: HTMLElement): boolean {
    const isByPointer = this.tracker.moves.to(element)?.cause === 'pointer' && this.input.device !== 'key';
    return isByPointer && !this.layers.topTrap;
  }

  /** What is in a layer that has faded out can still take focus, so that is named as `closed`. */
  private returnBy(wayBack: readonly Place[], closed?: HTMLElement): boolean {
    const { focuser } = this;
    const inReach = focuser.entries(this.layers.userBoundary).where((other) => !closed || !contains(closed, other));
    return focuser.tryInTurn(inReach, (entries) => {
      const to = findReturn(wayBack, entries);
      return to && { to, go: () => focuser.focus(to, { cause: 'recovery' }) };
    });
  }

  private isBusy(element: HTMLElement): boolean {
    const isDisabledInPlace = isRendered(element) && !this.tree.isEnabled(element) && !closest(element, isLeaving);
    // A click on a tab starts no work that it could be busy with, and its neighbour is safe to land on.
    const wasUsed = this.input.wasUsed(element) && !matches(element, '[role=tab]');
    return isDisabledInPlace && (wasUsed || takesText(element));
  }

  private waitFor(control: HTMLElement, wayBack: readonly Place[]): void {
    this.wayBack = [];
    this.waitingFor = { control, wayBack };
    this.busyWatch.watch(pathOf(control));
  }

  private stopWaiting(): void {
    this.waitingFor = undefined;
    this.busyWatch.watch([]);
  }

  private hasLost(element: HTMLElement, active: HTMLElement | null): boolean {
    // Not `isUsable`: the browser also focuses what has no tabindex, such as a scroller.
    const isGone = !isRendered(element) || !this.tree.isEnabled(element);
    // A hidden element stays the active one until the next frame.
    if (active) return active === element && isGone;
    return isGone || this.tracker.wasTakenOut || (!isFocusable(element) && !isScroller(element));
  }
}
