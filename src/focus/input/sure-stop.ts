// Most presses of Tab in a trap are nowhere near its ends. This shows that quickly, where `TabOrder` would walk it all.
import { attributeOf, pathOf, shadowOf } from '../browser/dom';
import { isRadio } from '../browser/radios';
import type { Step } from '../geometry';
import type { Coordinator } from '../tree/coordinator';
import type { FocusTree } from '../tree/tree';

/** Whether an element is in the Tab order by its place in the document alone. */
function isPlainStop(element: HTMLElement, trap: HTMLElement): boolean {
  const path = pathOf(element);
  const isInShadow = path.slice(0, path.indexOf(trap) + 1).some(shadowOf);
  return (attributeOf(element, 'tabindex') ?? '0') === '0' && !isRadio(element) && !isInShadow;
}

/** Whether Tab from `from` is sure to find a stop before the trap ends. If not, it still may. */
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
