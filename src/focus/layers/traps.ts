import { textAt } from '../browser/boxes';
import { activeElement, closest, contains, matches } from '../browser/dom';
import { isDisabled, isFocusable } from '../browser/focusable';
import { isScroller } from '../browser/scrollers';
import { isOpaque, isOpen } from '../browser/sight';
import type { Focuser } from '../keeping/focuser';
import { isChosen, type Reason, type Tracker } from '../keeping/tracker';
import type { Parking } from '../keeping/parking';
import type { Place } from '../keeping/places';
import type { UserInput } from '../keeping/user-input';
import type { Coordinator } from '../tree/coordinator';
import type { FocusTree } from '../tree/tree';
import { OpenTrap } from './layer';
import type { Layers } from './layers';

/** Opens each `focus-trap` when it shows, and keeps focus in the one on top. */
export class Traps {
  /** Those that are switched on, whether or not they are open. */
  private readonly all = new Set<Coordinator>();
  /** Taken when the first trap of a batch is switched on, since the opener may go in the same digest. */
  private wayBack?: readonly Place[];

  constructor(
    private readonly tree: FocusTree,
    private readonly tracker: Tracker,
    private readonly focuser: Focuser,
    private readonly layers: Layers,
    private readonly input: UserInput,
    private readonly parking: Parking,
  ) {}

  set(coordinator: Coordinator, isOn: boolean): void {
    if (!isOn) this.all.delete(coordinator);
    else if (!this.all.has(coordinator)) {
      this.all.add(coordinator);
      this.wayBack ??= this.layers.wayBackToHere();
    }
  }

  stackThoseOpen(): void {
    const { layers, tree, wayBack } = this;
    this.wayBack = undefined;
    this.all.forEach((coordinator) => {
      if (layers.trapOn(coordinator.element) || !isOpen(coordinator.element, isOpaque)) return;
      layers.openTrap(new OpenTrap(coordinator, activeElement(tree.document)), () => wayBack ?? layers.wayBackToHere());
    });
  }

  /**
   * A press on plain text would leave focus nowhere, and to put it back on a member would undo the selection and take
   * the user's keys there. So the trap takes focus itself, as a `<dialog>` does, or the box in it that keys should scroll.
   */
  beforePress(target: HTMLElement, { clientX: x, clientY: y }: MouseEvent): void {
    const trap = this.layers.holdingTrap?.element;
    if (!trap || !contains(trap, target)) return;
    const takesPress = (other: HTMLElement): boolean => !isDisabled(other) && (isFocusable(other) || isScroller(other));
    const box = closest(target, (other) => other === trap || takesPress(other));
    if (!box || (isFocusable(box) && box !== this.parking.box)) return;
    // Tab then goes on from what was pressed, as it would without a trap.
    this.parking.open(
      box,
      closest(target, (other) => matches(other, 'svg,:disabled')) ?? textAt(target, x, y) ?? target,
    );
  }

  /** Brings focus into the trap that holds it. One with no members holds focus itself. */
  hold(busy: HTMLElement | undefined): void {
    const trap = this.layers.holdingTrap;
    if (!trap) return;
    const { element, wasEntered } = trap;
    const active = activeElement(this.tree.document);
    trap.wasEntered = true;
    if (this.isInPlace(element, active ?? busy) || (wasEntered && this.mustWait(active))) return;
    // Another library's modal dialog may hold focus as we do. To insist would never end.
    if (active === trap.rival) return;

    const reason: Reason = { cause: wasEntered ? 'recovery' : 'trap' };
    if (!this.focuser.enter(element, reason) && active !== element) {
      this.parking.open(element);
      this.focuser.focus(element, reason);
    }
    const outcome = activeElement(this.tree.document);
    trap.rival = outcome && !contains(element, outcome) ? outcome : undefined;
  }

  private isInPlace(trap: HTMLElement, focused: HTMLElement | undefined): boolean {
    if (focused !== trap || this.parking.tabStart) return contains(trap, focused);
    const move = this.tracker.moves.to(trap);
    if (move && !isChosen(move)) return false;
    return move?.cause === 'pointer' || !this.focuser.entries().hasDefault(trap);
  }

  private mustWait(active: HTMLElement | null): boolean {
    const { document } = this.tree;
    const view = document.defaultView;
    // A trap in a frame holds only that frame's focus.
    const isInOtherWindow = view !== view?.parent && !document.hasFocus();
    // To move focus during a press would cancel the selection that it may be starting.
    return isInOtherWindow || (!active && this.input.isPointerDown);
  }
}
