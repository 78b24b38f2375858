// The one place that calls focus().
import { firstOf } from '../../lists';
import { activeElement, contains, safe } from '../browser/dom';
import { isArea } from '../browser/focusable';
import { layoutOf, reveal, type Alignment, type Alignments } from '../browser/reveal';
import type { Axis } from '../geometry';
import { EntryFinder } from '../tree/entry';
import type { FocusTree } from '../tree/tree';
import type { Tracker } from './tracker';

/** A call of `focus()` that is under way. */
interface Attempt {
  readonly element: HTMLElement;
  readonly scrolls: boolean;
  hasArrived: boolean;
  /** Where the element was laid out when it was scrolled to. */
  layout?: string;
}

export class Focuser {
  /** Counts the moves that the user or the app made, as against those that only kept focus from being lost. */
  deliberateMoves = 0;
  /** Whether focus is where it is only because it had to go somewhere. */
  isParked = false;
  /** Set while focus is being kept. */
  isKeeping = false;
  /** The element that was last given focus here, for as long as it has it. */
  given?: HTMLElement;

  private attempt?: Attempt;

  constructor(
    private readonly tree: FocusTree,
    private readonly tracker: Tracker,
  ) {}

  /** Takes note that an element has received focus, from whomever. */
  arrive(element: HTMLElement): void {
    const attempt = this.attempt?.element === element ? this.attempt : undefined;
    // It is told again by each shadow root on the way, and when the window gets focus back.
    if (attempt ? attempt.hasArrived : element === this.tracker.position.element) return;
    if (attempt) attempt.hasArrived = true;
    if (!this.isKeeping) this.deliberateMoves++;
    this.isParked = this.isKeeping;
    this.given = attempt?.element;
    // Scrolling comes before the page's own listeners, so that any scrolling of theirs has the last word.
    this.tracker.track(element, () => attempt?.scrolls && this.reveal(attempt));
  }

  /** Returns whether the element took focus. One that passes it on, or goes as it gets it, has taken it. */
  focus(element: HTMLElement, { scrolls } = { scrolls: true }): boolean {
    const { document } = this.tree;
    const before = activeElement(document);
    const outer = this.attempt;
    const attempt: Attempt = (this.attempt = { element, scrolls, hasArrived: false });
    // Chromium will not focus an <area> with tabindex -1.
    const isRovingArea = isArea(element) && !!this.tree.holderOf(element);
    if (isRovingArea) this.tree.tabindexes.write(element, '0');
    try {
      (safe(element) as Partial<HTMLElement>).focus?.({ preventScroll: true });
      // A page in the background moves focus without any event.
      if (!attempt.hasArrived && activeElement(document) === element) this.arrive(element);
    } finally {
      this.attempt = outer;
      if (isRovingArea) this.tree.writeTabindex(element);
    }
    const active = activeElement(document);
    // What ran on focus may have moved things.
    if (active === element && attempt.layout !== undefined && attempt.layout !== layoutOf(element))
      this.reveal(attempt);
    if (active) return active === element || active !== before;
    return attempt.hasArrived && !this.tree.isUsable(element);
  }

  /** Focuses an element, or a coordinator's entry. Members that refuse are passed over. */
  enter(element: HTMLElement, within?: HTMLElement): boolean {
    return this.focusFirst(within, (entries) => entries.of(element));
  }

  /**
   * Asks `choose` for an element until one takes focus. Those that have refused are no longer offered.
   * `give` may stand in for `focus`.
   */
  focusFirst(
    within: HTMLElement | undefined,
    choose: (entries: EntryFinder) => HTMLElement | undefined,
    give = (element: HTMLElement): boolean => this.focus(element),
  ): boolean {
    const origin = activeElement(this.tree.document);
    const refused = new Set<HTMLElement>();
    for (let element; (element = choose(this.entries(within, refused))); refused.add(element)) {
      if (refused.has(element)) break;
      if (give(element)) return true;
    }
    // One that refuses by calling blur() leaves focus nowhere.
    if (origin && refused.size && !activeElement(this.tree.document)) this.focus(origin);
    return false;
  }

  entries(within: HTMLElement | undefined, refused?: Set<HTMLElement>): EntryFinder {
    const canFocus = (element: HTMLElement): boolean =>
      !refused?.has(element) && this.tree.isUsable(element) && (!within || contains(within, element));
    return new EntryFinder(this.tree, canFocus);
  }

  /** What `focus-scroll` says for an element. */
  alignmentsIn(chain: readonly HTMLElement[]): Alignments {
    const coordinators = this.tree.coordinatorsIn(chain);
    const along = (axis: Axis): Alignment =>
      firstOf(coordinators, (coordinator) => coordinator.movesAlong(axis) && coordinator.options.scroll) ?? 'nearest';
    return { x: along('x'), y: along('y') };
  }

  private reveal(attempt: Attempt): void {
    reveal(attempt.element, this.alignmentsIn(this.tracker.position.chain));
    attempt.layout = layoutOf(attempt.element);
  }
}
