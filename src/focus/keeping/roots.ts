import { activeElement, contains, pathOf } from '../browser/dom';
import { kindOf } from '../browser/fields';
import { isShown } from '../browser/focusable';
import type { Coordinator } from '../tree/coordinator';
import type { FocusTree } from '../tree/tree';
import type { Focuser } from './focuser';
import { PathWatch } from './path-watch';

/** How things stood when a root appeared. */
interface Arrival {
  readonly opener: HTMLElement | null;
  readonly moves: number;
  /** Whether it has had to wait for members. */
  isLate: boolean;
  /** Whether another screen has taken focus since. */
  isOvertaken: boolean;
}

interface Root {
  readonly path: PathWatch;
  isShowing: boolean;
  /** Set until it has had its chance to take focus. */
  arrival: Arrival | undefined;
}

/** Each `focus-root` takes focus when it appears, whether it is built or only shown. */
export class Roots {
  private readonly roots = new Map<Coordinator, Root>();

  constructor(
    private readonly tree: FocusTree,
    private readonly focuser: Focuser,
    private readonly onChange: () => void,
  ) {}

  set(coordinator: Coordinator, isOn: boolean): void {
    const root = this.roots.get(coordinator);
    if (isOn && !root) {
      this.roots.set(coordinator, { path: new PathWatch(this.onChange), isShowing: true, arrival: this.arrive() });
    }
    if (isOn || !root) return;
    root.path.watch([]);
    this.roots.delete(coordinator);
  }

  /** The newest root that can be entered. It takes keys while nothing has focus. */
  newest(within: HTMLElement | undefined): HTMLElement | undefined {
    const entries = this.focuser.entries(within);
    const elements = Array.from(this.roots.keys(), ({ element }) => element);
    return elements.reverse().find((element) => entries.of(element));
  }

  /** `boundary` is a function, since there is seldom any need to know it. */
  admit(boundary: () => HTMLElement | undefined): void {
    this.roots.forEach((root, { element }) => {
      const isShowing = isShown(element) || !!this.focuser.entries(undefined).of(element);
      if (isShowing && !root.isShowing) root.arrival = this.arrive();
      root.isShowing = isShowing;
      root.path.watch(pathOf(element));
    });
    this.roots.forEach((root, { element }) => {
      const { arrival } = root;
      if (!arrival || !root.isShowing) return;
      const within = boundary();
      const isReady = (!within || contains(within, element)) && !!this.focuser.entries(within).of(element);
      if (isReady) root.arrival = undefined;
      else arrival.isLate = true;
      if (isReady && this.mayTakeFocus(element, arrival) && this.focuser.enter(element, within)) this.overtake(element);
    });
  }

  private arrive(): Arrival {
    const opener = activeElement(this.tree.document);
    return { opener, moves: this.focuser.deliberateMoves, isLate: false, isOvertaken: false };
  }

  private mayTakeFocus(element: HTMLElement, { opener, moves, isLate, isOvertaken }: Arrival): boolean {
    const active = activeElement(this.tree.document);
    if (!active || !isShown(active)) return true;
    if (isOvertaken || contains(element, active)) return false;
    // The user may have begun to type while the root was waiting.
    if (isLate && kindOf(active)) return false;
    return active === opener || (this.focuser.isParked && moves === this.focuser.deliberateMoves);
  }

  private overtake(winner: HTMLElement): void {
    this.roots.forEach(({ arrival }, { element }) => {
      if (arrival && !contains(winner, element)) arrival.isOvertaken = true;
    });
  }
}
