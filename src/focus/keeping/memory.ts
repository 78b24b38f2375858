// `focus-remember`: a coordinator that is built again is entered where the last of its name was left.
import { activeElement, contains } from '../browser/dom';
import type { Coordinator } from '../tree/coordinator';
import { EntryFinder } from '../tree/entry';
import { nameOf } from '../tree/names';
import type { FocusTree } from '../tree/tree';
import type { Focuser } from './focuser';
import { followTrail, type Found } from './follow-trail';
import { isChosen, type Move, type Position, type Tracker } from './tracker';
import type { Trail } from './trails';

/** A coordinator that has yet to be entered at the member that it remembers. */
interface Wait {
  readonly name: string;
  readonly trail: Trail;
  /** How many moves had been chosen when it was built. */
  readonly choices: number;
}

export class Memory {
  private readonly waits = new Map<Coordinator, Wait>();
  private readonly names = new WeakMap<Coordinator, string | undefined>();

  constructor(
    private readonly tree: FocusTree,
    private readonly tracker: Tracker,
    private readonly focuser: Focuser,
  ) {
    tracker.arriving.on(({ position, move }) => this.onArrival(position, move));
  }

  /** Takes up a coordinator's name, if that is new. */
  recall(coordinator: Coordinator): void {
    const name = coordinator.options.remember;
    if (name === this.names.get(coordinator)) return;
    this.names.set(coordinator, name);
    this.stopWaiting(coordinator);
    if (name === undefined) return;
    const trail = coordinator.declaration.settings.trails.get(name);
    if (!trail) {
      this.record(this.tracker.position, true);
      return;
    }
    this.waits.set(coordinator, { name, trail, choices: this.tracker.moves.choices });
    coordinator.recall = () => this.find(coordinator)?.element;
  }

  stopWaiting(coordinator: Coordinator): void {
    this.waits.delete(coordinator);
    coordinator.recall = undefined;
  }

  /** The user has made use of where focus is, so it stays there. */
  acceptPosition(): void {
    const { position } = this.tracker;
    const waiting = this.tree.coordinatorsIn(position.chain).filter((coordinator) => this.waits.has(coordinator));
    for (const coordinator of waiting) this.stopWaiting(coordinator);
    if (waiting.length) this.record(position, true);
  }

  /** Moves focus to remembered members that have come. */
  restore(boundary: () => HTMLElement | undefined): void {
    const { focuser } = this;
    this.waits.forEach((wait, coordinator) => {
      const found = this.mayTakeFocus(coordinator, wait) ? this.find(coordinator) : undefined;
      if (!found) return;
      const isThere = found.element === activeElement(this.tree.document);
      const hasFocus = isThere || focuser.enter(found.element, { cause: 'screen' }, focuser.entries(boundary()));
      if (hasFocus && found.isExact) this.stopWaiting(coordinator);
    });
  }

  /** It may if focus is on another of its members for now, or went to a neighbour while it had none to offer. */
  private mayTakeFocus({ element }: Coordinator, { trail, choices }: Wait): boolean {
    const { chain, element: focused } = this.tracker.position;
    if (focused !== activeElement(this.tree.document)) return false;
    if (chain.includes(element)) return true;
    const hasDrifted = this.tracker.moves.hasOnlyDriftedSince(choices);
    return trail.hadFocus && hasDrifted && chain.some((other) => contains(other, element));
  }

  private find(coordinator: Coordinator): Found | undefined {
    const wait = this.waits.get(coordinator);
    // `forget` also ends a wait.
    if (wait && coordinator.declaration.settings.trails.get(wait.name)) {
      return followTrail(this.tree, coordinator, wait.trail.steps);
    }
    this.stopWaiting(coordinator);
    return undefined;
  }

  private onArrival(position: Position, move: Move | undefined): void {
    const before = this.tracker.position;
    const hasMoved = position.element !== before.element;
    if (hasMoved && move && isChosen(move)) this.onChosenMove(before, position);
    this.record(position, hasMoved);
  }

  private onChosenMove(before: Position, { element, chain }: Position): void {
    for (const coordinator of this.tree.coordinatorsIn(before.chain)) {
      const name = this.names.get(coordinator);
      const trail = name === undefined ? undefined : coordinator.declaration.settings.trails.get(name);
      if (trail) trail.hadFocus = false;
      this.stopWaiting(coordinator);
    }
    // To go in at the usual entry is not to choose a member.
    for (const coordinator of this.tree.coordinatorsIn(chain).filter((other) => this.waits.has(other))) {
      const isOnlyEntering =
        !this.find(coordinator)?.isExact && element === new EntryFinder(this.tree).of(coordinator.element);
      if (!isOnlyEntering) this.stopWaiting(coordinator);
    }
  }

  /** Unless `isNew`, this only brings positions up to date, and leaves what was forgotten so. */
  private record({ places }: Position, isNew: boolean): void {
    // A trap is a visit, and no place to come back to.
    const trap = places.findIndex(({ coordinator }) => coordinator?.declaration.isTrap);
    places.slice(0, trap < 0 ? undefined : trap + 1).forEach(({ coordinator }, depth) => {
      const name = coordinator && !this.waits.has(coordinator) ? this.names.get(coordinator) : undefined;
      if (!coordinator || name === undefined) return;
      const { trails } = coordinator.declaration.settings;
      if (!isNew && !trails.get(name)) return;
      const steps = places
        .slice(0, depth + 1)
        .map(({ elements, index }) => ({ name: nameOf(elements[index] as HTMLElement), index }));
      trails.set(name, { steps: steps.reverse(), hadFocus: true });
    });
  }
}
