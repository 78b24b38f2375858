import { activeElement, contains, pathOf } from '../browser/dom';
import { isShown } from '../browser/focusable';
import { topModal } from '../browser/top-layer';
import type { Coordinator } from '../tree/coordinator';
import { EntryFinder } from '../tree/entry';
import type { FocusTree } from '../tree/tree';
import type { Focuser } from './focuser';
import { PathWatch } from './path-watch';
import { placeInPage, returnTo, type Place } from './places';
import type { Tracker } from './tracker';
import { Trap } from './trap';

/** A trap that is switched on, whether or not it is showing. */
interface Armed {
  readonly path: PathWatch;
  /** The way back as of the moment of switching on: the opener may go in the same digest. */
  wayBack: Place[] | undefined;
}

/** The stack of open traps, and what they and the browser's modal dialogs leave within reach. */
export class Traps {
  private readonly armed = new Map<Coordinator, Armed>();
  private open: Trap[] = [];

  constructor(
    private readonly tree: FocusTree,
    private readonly tracker: Tracker,
    private readonly focuser: Focuser,
    private readonly onChange: () => void,
  ) {}

  /** The newest trap that is neither paused nor inert behind a modal dialog. A popup may have focus meanwhile. */
  get top(): Trap | undefined {
    if (!this.open.length) return undefined;
    const modal = topModal(this.tree.document);
    const trap = this.open
      .filter(({ element, coordinator }) => this.armed.has(coordinator) && (!modal || contains(modal, element)))
      .pop();
    return trap?.coordinator.declaration.settings.isPaused ? undefined : trap;
  }

  /** The trap that holds focus now. */
  get holding(): Trap | undefined {
    const { top } = this;
    return top?.yieldsTo(activeElement(this.tree.document)) ? undefined : top;
  }

  /** What focus may not be moved out of. */
  get boundary(): HTMLElement | undefined {
    return this.holding?.element ?? topModal(this.tree.document);
  }

  set(coordinator: Coordinator, isOn: boolean): void {
    const armed = this.armed.get(coordinator);
    if (isOn && !armed) this.armed.set(coordinator, { path: new PathWatch(this.onChange), wayBack: this.wayBack() });
    if (isOn || !armed) return;
    armed.path.watch([]);
    this.armed.delete(coordinator);
  }

  /** Opens the traps that have appeared, and closes those that have gone, giving focus back. */
  update(): void {
    const newest = this.open[this.open.length - 1];
    this.open = this.open.filter(({ coordinator }) => this.isShowing(coordinator));
    let closed = newest && !this.open.includes(newest) ? newest : undefined;

    this.armed.forEach((armed, coordinator) => {
      const { wayBack } = armed;
      armed.wayBack = undefined;
      armed.path.watch(pathOf(coordinator.element));
      if (this.open.some((trap) => trap.coordinator === coordinator) || !this.isShowing(coordinator)) return;
      this.push(coordinator, wayBack ?? this.wayBack(), closed);
      closed = undefined;
    });
    if (closed) this.giveBack(closed);
  }

  /** Brings focus into the trap that holds it. One with no members holds focus itself. */
  hold(): void {
    const trap = this.holding;
    if (!trap) return;
    const { element, wasEntered } = trap;
    const { document } = this.tree;
    const active = activeElement(document);
    trap.wasEntered = true;
    if (active !== element && contains(element, active)) return;
    // A trap in a frame holds only that frame's focus.
    const view = document.defaultView;
    if (wasEntered && view !== view?.parent && !document.hasFocus()) return;
    if (this.focuser.enter(element) || active === element) return;
    this.tree.tabindexes.write(element, '-1');
    this.focuser.focus(element);
  }

  private isShowing(coordinator: Coordinator): boolean {
    const { element } = coordinator;
    return this.armed.has(coordinator) && (isShown(element) || !!new EntryFinder(this.tree).of(element));
  }

  private wayBack(): Place[] {
    const { element, places } = this.tracker.position;
    const opener = activeElement(this.tree.document) ?? element;
    return places.concat(opener ? placeInPage(this.tree.document, opener) : []);
  }

  private push(coordinator: Coordinator, own: Place[], replaced: Trap | undefined): void {
    // If the trap below closes first, its way back is the rest of this one's.
    const below = (replaced ?? this.open[this.open.length - 1])?.wayBack;
    const wayBack = below ? own.filter((place) => place.coordinator).concat(below) : own;
    const { document } = this.tree;
    this.open.push(new Trap(coordinator, wayBack, document.body, activeElement(document)));
  }

  private giveBack({ element, wayBack }: Trap): void {
    const active = activeElement(this.tree.document);
    if (active && !contains(element, active)) return;
    const { boundary } = this;
    returnTo(wayBack, (other) => this.focuser.enter(other, boundary));
  }
}
