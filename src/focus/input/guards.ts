import { safe } from '../../shared/forms';
import { documentOf, matches, pathOf, shadowOf } from '../browser/dom';
import { isRadio } from '../browser/radios';
import type { Step } from '../geometry';
import { GUARD } from '../marks';
import type { Coordinator } from '../tree/coordinator';
import type { FocusTree } from '../tree/tree';

interface Pair {
  readonly trap: HTMLElement;
  readonly start: HTMLElement;
  readonly end: HTMLElement;
}

function createGuard(document: Document): HTMLElement {
  const guard = document.createElement('i');
  guard.tabIndex = 0;
  guard.setAttribute(GUARD, '');
  guard.style.cssText = 'position:fixed;top:0;left:0;width:1px;height:1px;opacity:0;pointer-events:none';
  return guard;
}

/** An unseen place just before a node, for a Tab to start from. */
export function markBefore(node: Node, document: Document): HTMLElement {
  const mark = createGuard(document);
  mark.tabIndex = -1;
  safe(node.parentNode as Node).insertBefore(mark, node);
  return mark;
}

/** Whether an element is in the Tab order by its place in the document alone. Text that is being edited has no stops. */
function isPlainStop(element: HTMLElement, trap: HTMLElement): boolean {
  const path = pathOf(element);
  const isInShadow = path.slice(0, path.indexOf(trap) + 1).some(shadowOf);
  const isControl =
    matches(element, '[tabindex="0"],:not([tabindex])') &&
    matches(element, '[tabindex],a,button,input,select,textarea');
  return isControl && !safe(element).isContentEditable && !isRadio(element) && !isInShadow;
}

/**
 * Whether Tab from `from` is sure to find a stop before the trap ends. If not, it still may. Most presses are nowhere near
 * the ends, and this shows that quickly, where `TabOrder` would walk the whole trap.
 */
export function hasSureStopAhead(tree: FocusTree, trap: Coordinator, from: HTMLElement, step: Step): boolean {
  const { members } = trap;
  const start = pathOf(from).find((element) => tree.membershipOf(element)?.owner === trap);
  if (!start || !isPlainStop(from, trap.element)) return false;
  for (let index = members.indexOf(start) + step, member; (member = members[index]); index += step) {
    const nested = tree.coordinators.get(member);
    const stop = nested ? nested.stop : member;
    if (stop && tree.isUsable(stop) && isPlainStop(stop, trap.element)) return true;
  }
  return false;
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
