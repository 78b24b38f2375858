import { activeElement, contains } from '../browser/dom';
import { kindOf } from '../browser/fields';
import { isOpen, isRendered } from '../browser/sight';
import type { Layers } from '../layers/layers';
import type { Coordinator } from '../tree/coordinator';
import type { FocusTree } from '../tree/tree';
import type { Focuser } from './focuser';
import type { MoveLog } from './tracker';

/** How things stood when a root appeared. */
interface Arrival {
  readonly opener: HTMLElement | null;
  readonly choices: number;
  /** Whether it has had to wait for members. */
  isLate: boolean;
  /** Whether another screen has taken focus since. */
  isOvertaken: boolean;
}

interface Root {
  isOpen: boolean;
  /** Set until it has had its chance to take focus. */
  arrival: Arrival | undefined;
}

/** Each `focus-root` takes focus when it appears, whether it is built or only shown. */
export class Roots {
  private readonly roots = new Map<Coordinator, Root>();

  constructor(
    private readonly tree: FocusTree,
    private readonly focuser: Focuser,
    private readonly moves: MoveLog,
    private readonly layers: Layers,
  ) {}

  set(coordinator: Coordinator, isOn: boolean): void {
    if (!isOn) this.roots.delete(coordinator);
    else if (!this.roots.has(coordinator)) this.roots.set(coordinator, { isOpen: true, arrival: this.arrive() });
  }

  /** The newest root that can be entered. It takes keys while nothing has focus. */
  newest(): HTMLElement | undefined {
    const entries = this.focuser.entries(this.layers.boundary);
    const elements = Array.from(this.roots.keys(), ({ element }) => element);
    return elements.reverse().find((element) => entries.of(element));
  }

  /**
   * Whether a root moves focus by arrows along a chain. A trap counts as under the page's root wherever it stands, since
   * the user has the same remote there.
   */
  governs(chain: readonly HTMLElement[]): boolean {
    const around = this.tree.coordinatorsIn(chain);
    const isInTrap = around.some(({ declaration }) => declaration.isTrap);
    const roots = Array.from(this.roots.keys()).filter((root) => isInTrap || around.includes(root));
    return around[0]?.takesArrows === true && roots.some(({ takesArrows }) => takesArrows);
  }

  focusThoseNew(): void {
    const { focuser, layers } = this;
    this.roots.forEach((root, { element }) => {
      const wasOpen = root.isOpen;
      root.isOpen = isOpen(element);
      if (root.isOpen && !wasOpen) root.arrival = this.arrive();
    });
    this.roots.forEach((root, { element }) => {
      const { arrival } = root;
      if (!arrival || !root.isOpen) return;
      const { boundary } = layers;
      const entries = focuser.entries(boundary);
      const isReady = (!boundary || contains(boundary, element)) && !!entries.of(element);
      if (isReady) root.arrival = undefined;
      else arrival.isLate = true;
      if (!isReady || !this.mayTakeFocus(element, arrival)) return;
      if (focuser.enter(element, { cause: 'screen' }, entries)) this.overtake(element);
    });
  }

  private arrive(): Arrival {
    const opener = activeElement(this.tree.document);
    return { opener, choices: this.moves.choices, isLate: false, isOvertaken: false };
  }

  private mayTakeFocus(element: HTMLElement, { opener, choices, isLate, isOvertaken }: Arrival): boolean {
    const active = activeElement(this.tree.document);
    if (!active || !isRendered(active)) return true;
    if (isOvertaken || contains(element, active)) return false;
    // The user may have begun to type while the root was waiting.
    if (isLate && kindOf(active)) return false;
    return active === opener || this.moves.hasOnlyDriftedSince(choices);
  }

  private overtake(winner: HTMLElement): void {
    this.roots.forEach(({ arrival }, { element }) => {
      if (arrival && !contains(winner, element)) arrival.isOvertaken = true;
    });
  }
}
