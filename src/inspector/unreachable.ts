// Finds what a mouse can click and the keyboard cannot get to.
import { safe } from '../shared/forms';
import { actsOn, handlerOf } from '../shared/event-attributes';
import { BUTTON, isToggle } from '../focus/browser/activation';
import { attributeOf, childrenOf, closest, matches, styleOf } from '../focus/browser/dom';
import { isDisabled, isFocusable, isInert, isNegative, isShown } from '../focus/browser/focusable';
import { focusPageOf } from './focus-map';
import { directiveName } from '../shared/host/directive-name';
import { elementOf } from './root';

const isOff = (element: Element): boolean => isDisabled(element) || attributeOf(element, 'aria-disabled') === 'true';
const stopsClicks = (element: Element): boolean =>
  /stop(Immediate)?Propagation/.test(handlerOf(element, 'click') ?? '');
const hasModel = (element: Element): boolean =>
  Array.from(safe(element).attributes).some(({ name }) => directiveName(name) === 'ngModel');

/** An element with `display: contents` has no box, but what is in it can be clicked. */
function isVisible(element: Element): boolean {
  return isShown(element) || (styleOf(element).display === 'contents' && childrenOf(element).some(isVisible));
}

function isForMouse(element: Element): boolean {
  const switchesOff = (other: Element): boolean => isInert(other) || matches(other, 'button:disabled');
  return isVisible(element) && !isOff(element) && !closest(element, switchesOff);
}

/** By Tab, or by a coordinator's arrows, whose members have `tabindex="-1"`. */
function getsFocus(element: HTMLElement): boolean {
  const page = focusPageOf(safe(element).ownerDocument);
  if (page?.isMember(element)) return true;
  return isFocusable(element) && !isNegative(attributeOf(element, 'tabindex'));
}

/**
 * Whether a key can click something in `wrapper` whose click bubbles up to it, as with
 * `<li ng-click="…"><a href="">…</a></li>`. A control with a job of its own does not count: the
 * Delete button in a row is no way to open that row.
 */
function hasKeyInside(wrapper: Element, inside: Element = wrapper): boolean {
  return childrenOf(inside).some((child) => {
    if (actsOn(child, 'click') || stopsClicks(child)) return false;
    const isClicked = isToggle(child) ? matches(wrapper, 'label') || !hasModel(child) : matches(child, BUTTON);
    return (isClicked && isForMouse(child) && getsFocus(child)) || hasKeyInside(wrapper, child);
  });
}

function isUnreachable(element: HTMLElement): boolean {
  const hasDoubleClick = actsOn(element, 'dblclick');
  if (!hasDoubleClick && !actsOn(element, 'click')) return false;
  // No key makes a double click, so none can bubble up from inside.
  return isForMouse(element) && !getsFocus(element) && (hasDoubleClick || !hasKeyInside(element));
}

/**
 * The visible elements on and inside `root` that have an `ng-click` or an `ng-dblclick`, and that
 * no key can reach, in document order. The default is the whole page.
 */
export function unreachable(root: Element | JQLite = document.documentElement): Element[] {
  const found: Element[] = [];
  const visit = (element: HTMLElement): void => {
    if (isUnreachable(element)) found.push(element);
    childrenOf(element).forEach(visit);
  };
  visit(elementOf(root) as HTMLElement);
  return found;
}
