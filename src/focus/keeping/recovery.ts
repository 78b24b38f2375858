import { activeElement, closest, contains, matches, parentOf, pathOf } from '../browser/dom';
import { takesText } from '../browser/fields';
import { isFocusable, isLeaving } from '../browser/focusable';
import { isScroller } from '../browser/scrollers';
import { isOpen, isRendered } from '../browser/sight';
import type { Layer } from '../layers/layer';
import type { Layers } from '../layers/layers';
import type { FocusTree } from '../tree/tree';
import type { Focuser } from './focuser';
import type { Parking } from './parking';
import { PathWatch } from './path-watch';
import { findHeir, placeAlone, placesOn, withoutRemains, type Heir, type Loss, type Place } from './places';
import type { Tracker } from './tracker';
import type { UserInput } from './user-input';

/**
 * Hands focus on when what held it is removed, hidden, disabled or moved.
 *
 * The user may press Enter again before they see where focus went. So where the heir might act on another record, focus
 * is parked beside it. And where it is only a stand-in, focus goes on to the content when that comes, unless the user has
 * done anything meanwhile.
 *
 * A busy control is the exception. A Save button that disables itself must not hand focus to the Delete button beside it,
 * where a second Enter would land. Nor may typing run on in another field. So focus waits for such a control.
 */
export class Recovery {
  private waitingFor?: { readonly control: HTMLElement; readonly wayBack: readonly Place[] };
  /** Kept for as long as focus has no lasting place. */
  private loss?: Loss;
  /** Where focus is meanwhile, and how many keys had been pressed when it came there. */
  standIn?: HTMLElement;
  private keyCount = 0;
  private readonly busyWatch: PathWatch;

  constructor(
    private readonly tree: FocusTree,
    private readonly tracker: Tracker,
    private readonly focuser: Focuser,
    private readonly layers: Layers,
    private readonly input: UserInput,
    private readonly parking: Parking,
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

  /** Whether focus rests beside a control that it was not safe to give it to. Enter and Space do nothing there. */
  get isParked(): boolean {
    return !!this.standIn && this.standIn === this.parking.box;
  }

  /** Where keys start from: the focused element, or the busy control that focus is waiting for. */
  get focused(): HTMLElement | undefined {
    const active = activeElement(this.tree.document);
    return this.busy && !(active && isRendered(active)) ? this.busy : (active ?? undefined);
  }

  /** Focus has been put elsewhere, so it is not to be brought back. */
  cancel(): void {
    this.loss = this.standIn = undefined;
    this.stopWaiting();
  }

  /** Gives focus back after a layer has closed. */
  goBack(closed: Layer): void {
    const { element, wayBack, trap } = closed;
    const active = activeElement(this.tree.document);
    if ((active && !contains(element, active)) || !(trap ?? this.isOursToLeave(closed))) return;
    const opener = wayBack[0]?.elements[wayBack[0].index];
    if (opener && this.isBusy(opener)) this.waitFor(opener, wayBack);
    else this.handOn({ wayBack }, isOpen(element) ? undefined : element);
  }

  recover(): void {
    const { position } = this.tracker;
    const { element } = position;
    const active = activeElement(this.tree.document);
    const { waitingFor } = this;
    if (waitingFor && (!active || !this.tree.isUsable(active) || active === waitingFor.control)) {
      if (this.isBusy(waitingFor.control)) return;
      this.stopWaiting();
      const { control, wayBack } = waitingFor;
      this.loss = this.lossOf(pathOf(control), element === control ? this.wayBackFromHere(control) : wayBack);
    } else if (element && this.hasLost(element, active)) {
      // The box where focus is parked may go too, which changes nothing about the control that focus came from.
      const loss = (this.isParked && this.loss) || this.lossOf(position.path, this.wayBackFromHere(element));
      this.loss = loss;
      this.standIn = undefined;
      if (this.isBusy(element)) this.waitFor(element, loss.wayBack);
    } else if (active ?? this.standIn) {
      const hasUserStayed = active === this.standIn && (this.isParked || this.keyCount === this.input.keyCount);
      if (!hasUserStayed) this.cancel();
    }
    const { loss } = this;
    const mayGetMembers = this.tree.coordinators.size > 0 && loss?.wayBack.some(({ coordinator }) => coordinator);
    if (loss && !this.handOn(loss) && !mayGetMembers) this.cancel();
  }

  private lossOf(path: readonly HTMLElement[], wayBack: readonly Place[]): Loss {
    return { path, wayBack, wasUsed: this.input.justUsed === path[0] };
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
  private handOn(loss: Loss, closed?: HTMLElement): boolean {
    const { focuser } = this;
    const inReach = focuser.entries(this.layers.userBoundary).where((other) => !closed || !contains(closed, other));
    return focuser.tryInTurn(inReach, (entries) => {
      const heir = findHeir(loss, entries);
      return heir && { to: heir.to, go: () => this.goTo(heir, loss) };
    });
  }

  private goTo({ to, isStandIn, isRisky }: Heir, loss: Loss): boolean {
    const { document } = this.tree;
    const isKept = !!this.standIn && loss === this.loss;
    // One stand-in is as good as another.
    if (isStandIn && this.standIn && !this.isParked) return true;
    // A control that comes back to its row may be another record's by then.
    const mustPark = isRisky || (this.isParked && to === loss.path?.[0]);
    const target = mustPark ? this.parkBeside(to) : to;
    const isNowhere = target === document.body;
    if (!isNowhere && target !== activeElement(document) && !this.focuser.focus(target, { cause: 'recovery' }))
      return false;
    this.cancel();
    if ((mustPark || isStandIn) && !isNowhere) {
      this.loss = isKept ? loss : withoutRemains(loss, document);
      this.standIn = target;
      this.keyCount = this.input.keyCount;
    }
    return true;
  }

  /** Returns the nearest plain box around a control. Tab and the arrows go on from there to the control. */
  private parkBeside(control: HTMLElement): HTMLElement {
    const { tree } = this;
    const isPlain = (other: HTMLElement): boolean => isRendered(other) && !tree.isControl(other);
    const box = closest(parentOf(control), isPlain) ?? tree.document.body;
    for (const { coordinator, elements, index } of placesOn(tree, pathOf(control))) {
      if (coordinator) coordinator.memory = elements[index];
    }
    if (box !== tree.document.body) this.parking.open(box, control);
    return box;
  }

  private isBusy(element: HTMLElement): boolean {
    const isDisabledInPlace = isRendered(element) && !this.tree.isEnabled(element) && !closest(element, isLeaving);
    // A click on a tab starts no work that it could be busy with, and its neighbour is safe to land on.
    const wasUsed = this.input.wasUsed(element) && !matches(element, '[role=tab]');
    return isDisabledInPlace && (wasUsed || takesText(element));
  }

  private waitFor(control: HTMLElement, wayBack: readonly Place[]): void {
    this.loss = undefined;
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
