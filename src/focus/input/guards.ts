import { safe } from '../../shared/forms';
import { documentOf, shadowOf } from '../browser/dom';
import type { Step } from '../geometry';
import { GUARD } from '../marks';

interface Pair {
  readonly trap: HTMLElement;
  readonly start: HTMLElement;
  readonly end: HTMLElement;
}

function createGuard(document: Document): HTMLElement {
  const guard = document.createElement('span');
  guard.tabIndex = 0;
  guard.setAttribute(GUARD, '');
  guard.style.cssText = 'position:fixed;top:0;left:0;width:1px;height:1px;opacity:0;pointer-events:none';
  return guard;
}

/** Two unseen Tab stops at the ends of a trap. They are there only while the browser may follow a Tab. */
export class Guards {
  private pair?: Pair;

  standAround(trap: HTMLElement | undefined): void {
    if (trap === this.pair?.trap) return;
    this.pair?.start.remove();
    this.pair?.end.remove();
    this.pair = trap && { trap, start: createGuard(documentOf(trap)), end: createGuard(documentOf(trap)) };
    if (!this.pair) return;
    const container = shadowOf(this.pair.trap) ?? safe(this.pair.trap);
    container.insertBefore(this.pair.start, container.firstChild);
    container.appendChild(this.pair.end);
  }

  /** Tab goes through the whole page for one `tabindex` value after another, so the guards must have the one in use. */
  setRank(rank: number): void {
    if (this.pair) this.pair.start.tabIndex = this.pair.end.tabIndex = Math.max(0, rank);
  }

  /** The direction in which Tab was leaving if it has come to `element`; nothing if that is no guard. */
  stepAt(element: HTMLElement | null): Step | undefined {
    if (element === this.pair?.start) return -1;
    return element === this.pair?.end ? 1 : undefined;
  }

  /** The guard from which a Tab in that direction enters the trap. */
  before(step: Step): HTMLElement | undefined {
    return step > 0 ? this.pair?.start : this.pair?.end;
  }
}
