// What Enter and Space do with no help from us.
import { safe } from '../../shared/forms';
import { childrenOf, closest, documentOf, matches, styleOf } from './dom';
import { isNative, LINK } from './focusable';
import { isOpen } from './sight';

/** What Enter or Space clicks, with no help from a script. */
export const BUTTON = `${LINK},button,summary,input[type=button],input[type=submit],input[type=reset],input[type=image]`;

/** Whether the key is the browser's to act on. On a native control, only Space on a link is not. */
export function isActivatedByBrowser(element: Element, key: 'enter' | 'space'): boolean {
  if (!isNative(element)) return false;
  const isLink = matches(element, `${LINK},svg a`);
  // Without its namespace, `xlink:href` makes no link.
  return !isLink || (key === 'enter' && matches(element, '[*|href]'));
}

export function isToggle(element: Element): element is HTMLInputElement {
  return matches(element, 'input[type=checkbox],input[type=radio]');
}

/** Whether the pointer can hit an element, or something in it, whose click would bubble up. */
export function takesClicks(element: Element): boolean {
  return styleOf(element).pointerEvents !== 'none' || childrenOf(element).some(takesClicks);
}

/** Whether something that takes the clicks lies over all of an element, as a mask does while a form is saved. */
export function isMasked(element: HTMLElement): boolean {
  // The user can scroll out from under a sticky header.
  const stays = (cover: HTMLElement): boolean => !closest(cover, (other) => styleOf(other).position === 'sticky');
  return !isOpen(element, stays) && isOpen(element);
}

/** By an event, since `click()` drops Shift, and an SVG element has none. */
export function click(element: Element, shiftKey?: boolean): void {
  const view = documentOf(element).defaultView ?? window;
  const event = new view.MouseEvent('click', { bubbles: true, cancelable: true, composed: true, shiftKey });
  safe(element).dispatchEvent(event);
}
