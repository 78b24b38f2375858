// Finds what a mouse can click and the keyboard cannot get to.
import { safe } from '../shared/forms';
import { actsOn, handlerOf } from '../shared/event-attributes';
import { BUTTON, isToggle, takesClicks } from '../focus/browser/activation';
import { attributeOf, childrenOf, closest, matches, styleOf } from '../focus/browser/dom';
import { isDisabled, isFocusable, isInert, isNative, isNegative } from '../focus/browser/focusable';
import { isRendered } from '../focus/browser/sight';
import { ClickHandlers } from './click-handlers';
import { focusPageOf } from './focus-map';
import { directiveName } from '../shared/host/directive-name';
import { elementOf } from './root';

const isOff = (element: Element): boolean => isDisabled(element) || attributeOf(element, 'aria-disabled') === 'true';
const isTabStop = (element: Element): boolean => isFocusable(element) && !isNegative(attributeOf(element, 'tabindex'));
const stopsClicks = (element: Element): boolean =>
  /stop(Immediate)?Propagation/.test(handlerOf(element, 'click') ?? '');
const hasModel = (element: Element): boolean =>
  Array.from(safe(element).attributes).some(({ name }) => directiveName(name) === 'ngModel');

/** An element with `display: contents` has no box, but what is in it can be clicked. */
function isVisible(element: Element): boolean {
  return isRendered(element) || (styleOf(element).display === 'contents' && childrenOf(element).some(isVisible));
}

function isForMouse(element: Element): boolean {
  const switchesOff = (other: Element): boolean => isInert(other) || matches(other, 'button:disabled');
  return isVisible(element) && !isOff(element) && !closest(element, switchesOff);
}

/** A click beside a dialog closes it, which keys do in another way. */
function isBackdrop(element: Element): boolean {
  const DIALOG = 'dialog,[role$=dialog],.modal-dialog';
  const own = safe(element);
  if (matches(element, DIALOG)) return true;
  const { width, height } = own.getBoundingClientRect();
  const { clientWidth, clientHeight } = own.ownerDocument.documentElement;
  const coversPage = /fixed|absolute/.test(styleOf(element).position) && width >= clientWidth && height >= clientHeight;
  return coversPage && (!own.firstElementChild ? !own.textContent.trim() : !!own.querySelector(DIALOG));
}

/** Under `focus-include`, Enter is left to an element's own key listeners, and nothing tells whether they use it. */
function isLeftToApp(element: HTMLElement): boolean {
  const page = focusPageOf(safe(element).ownerDocument);
  return !isNative(element) && page?.keyboard.table.activation.ownerOfKeys(element) === 'app';
}

/** By Tab, or by a coordinator's arrows, whose members have `tabindex="-1"`. */
function getsFocus(element: HTMLElement): boolean {
  const page = focusPageOf(safe(element).ownerDocument);
  if (page?.isMember(element) || isTabStop(element)) return true;
  // A tab list has arrows of its own, as ours has, and so only one of its tabs is a stop.
  const list =
    matches(element, '[role=tab][tabindex]') && closest(element, (other) => matches(other, '[role=tablist]'));
  return !!list && Array.from(list.querySelectorAll('[role=tab]')).some(isTabStop);
}

/**
 * Whether a key can click something in `wrapper` whose click bubbles up to it, as with
 * `<li ng-click="…"><a href="">…</a></li>`. A control with a job of its own does not count: the
 * Delete button in a row is no way to open that row.
 */
function hasKeyInside(wrapper: Element, handlers: ClickHandlers, inside: Element = wrapper): boolean {
  return childrenOf(inside).some((child) => {
    if (actsOn(child, 'click') || stopsClicks(child)) return false;
    // An `ng-click` around a link, as on a menu's item, is meant to go with it. A `ui-sref` around another is not.
    if (!actsOn(wrapper, 'click') && !isToggle(child) && handlers.actOn(child, 'click')) return false;
    const isClicked = isToggle(child) ? matches(wrapper, 'label') || !hasModel(child) : matches(child, BUTTON);
    return (isClicked && isForMouse(child) && getsFocus(child)) || hasKeyInside(wrapper, handlers, child);
  });
}

function isUnreachable(element: HTMLElement, handlers: ClickHandlers): boolean {
  const hasDoubleClick = handlers.actOn(element, 'dblclick');
  if (!hasDoubleClick && !handlers.actOn(element, 'click')) return false;
  if (!isForMouse(element) || !takesClicks(element) || isBackdrop(element)) return false;
  if (getsFocus(element)) return isLeftToApp(element);
  // No key makes a double click, so none can bubble up from inside.
  return hasDoubleClick || !hasKeyInside(element, handlers);
}

/**
 * The visible elements on and inside `root` that have a handler for a click or a double click, and
 * that no key can reach, in document order. The default is the whole page. It knows `ng-click`, and
 * the listeners of jqLite and jQuery, delegated ones included.
 */
export function unreachable(root: Element | JQLite = document.documentElement): Element[] {
  const start = elementOf(root) as HTMLElement;
  const handlers = new ClickHandlers(safe(start).ownerDocument);
  const found: Element[] = [];
  const visit = (element: HTMLElement): void => {
    if (isUnreachable(element, handlers)) found.push(element);
    childrenOf(element).forEach(visit);
  };
  visit(start);
  return found;
}
