// Tab inside a trap is the browser's own. This is only what it takes to go round at the ends.
import { firstOf } from '../lists';
import { giveFocus } from './current';
import { FOCUSABLE } from './elements';
import { isUsable } from './item';
import type { Step } from './movement';

/** Elements with several Tab stops inside, which no script can count. */
const SEGMENTED = 'iframe,audio,video,[type^=date],[type=time],[type=month],[type=week]';

function radioGroup(element: HTMLElement): string | false {
  return element.matches('[type=radio]') && (element as HTMLInputElement).name;
}

/** The Tab stops of a trap in the order of `step`, and of those the ones that are beyond `from`. */
function stopsOf(trap: HTMLElement, from: HTMLElement, step: Step): [all: HTMLElement[], ahead: HTMLElement[]] {
  const found = Array.from(trap.querySelectorAll<HTMLElement>(FOCUSABLE)).filter(
    (element) => Number(element.getAttribute('tabindex')) >= 0 && isUsable(element),
  );
  const checkedIn = (group: string | false): HTMLElement | undefined =>
    group ? firstOf(found, (other) => radioGroup(other) === group && other.matches(':checked') && other) : undefined;
  const all = found.filter((element) => (checkedIn(radioGroup(element)) ?? element) === element);
  if (step < 0) all.reverse();
  const side = step < 0 ? from.DOCUMENT_POSITION_PRECEDING : from.DOCUMENT_POSITION_FOLLOWING;
  const group = radioGroup(from);
  return [
    all,
    all.filter((stop) => from.compareDocumentPosition(stop) & side && !(group && radioGroup(stop) === group)),
  ];
}

/** Whether Tab from here has anywhere to go in the trap without going round. */
export function hasStopAhead(trap: HTMLElement, from: HTMLElement, step: Step): boolean {
  return stopsOf(trap, from, step)[1].length > 0;
}

export function isSegmented(element: HTMLElement): boolean {
  return element.matches(SEGMENTED);
}

/** Focuses the next Tab stop, round and round. Returns whether there was one. */
export function tabFrom(trap: HTMLElement, from: HTMLElement, step: Step): boolean {
  const [all, ahead] = stopsOf(trap, from, step);
  return ahead.concat(all).some(giveFocus);
}
