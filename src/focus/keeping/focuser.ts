// The one place that calls focus().
import { safe } from '../../shared/forms';
import { activeElement, contains, pathOf } from '../browser/dom';
import { isArea } from '../browser/focusable';
import { layoutOf, reveal } from '../browser/reveal';
import { EntryFinder } from '../tree/entry';
import type { FocusTree } from '../tree/tree';
import { SCROLLS, type Reason, type Tracker } from './tracker';
import type { UserInput } from './user-input';

/** A call of `focus()` that is under way. */
interface Attempt {
  readonly element: HTMLElement;
  readonly reason: Reason;
  hasArrived: boolean;
  /** Where the element was laid out when it was scrolled to. */
  layout?: string;
}

export class Focuser {
  private attempt?: Attempt;

  constructor(
    private readonly tree: FocusTree,
    private readonly tracker: Tracker,
    private readonly input: UserInput,
  ) {}

  /** Takes note that an element has received focus, from whomever. */
  arrive(element: HTMLElement): void {
    const attempt = this.attempt?.element === element ? this.attempt : undefined;
    // It is told again by each shadow root on the way, and when the window gets focus back.
    if (attempt ? attempt.hasArrived : element === this.tracker.position.element) return;
    if (attempt) attempt.hasArrived = true;
    const reason = this.attempt?.reason ?? this.input.reason;
    this.input.noteArrival(element, reason);
    // Scrolling comes before the page's own listeners, so that any scrolling of theirs has the last word.
    this.tracker.arrive(
      { cause: reason.cause, key: reason.key, element, path: pathOf(element), isOurs: !!attempt },
      () => {
        if (attempt && SCROLLS[reason.cause](this.input)) this.reveal(attempt);
      },
    );
  }

  /** Returns whether the element took focus. One that passes it on, or goes as it gets it, has taken it. */
  focus(element: HTMLElement, reason: Reason): boolean {
    const { document } = this.tree;
    const before = activeElement(document);
    const outer = this.attempt;
    const attempt: Attempt = (this.attempt = { element, reason, hasArrived: false });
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
  enter(element: HTMLElement, reason: Reason, entries = this.entries()): boolean {
    return this.tryInTurn(entries, (remaining) => {
      const to = remaining.of(element);
      return to && { to, go: () => this.focus(to, reason) };
    });
  }

  /** Asks `choose` for a move until one works. Elements that have refused focus are no longer offered to it. */
  tryInTurn(
    entries: EntryFinder,
    choose: (remaining: EntryFinder) => { readonly to: HTMLElement; go(): boolean } | undefined,
  ): boolean {
    const origin = activeElement(this.tree.document);
    const refused = new Set<HTMLElement>();
    const remaining = entries.where((element) => !refused.has(element));
    for (let move = choose(remaining); move && !refused.has(move.to); move = choose(remaining)) {
      if (move.go()) return true;
      refused.add(move.to);
    }
    // One that refuses by calling blur() leaves focus nowhere.
    if (origin && refused.size && !activeElement(this.tree.document)) this.focus(origin, { cause: 'recovery' });
    return false;
  }

  /** Finds entries among what can take focus, inside `boundary` if there is one. */
  entries(boundary?: HTMLElement): EntryFinder {
    const all = new EntryFinder(this.tree);
    return boundary ? all.where((element) => contains(boundary, element)) : all;
  }

  private reveal(attempt: Attempt): void {
    reveal(attempt.element, this.tree.alignmentsIn(this.tracker.position.chain));
    attempt.layout = layoutOf(attempt.element);
  }
}
