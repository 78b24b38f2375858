// What Enter and Space do with no help from us.
import { safe } from '../../shared/forms';
import { childrenOf, documentOf, matches, styleOf } from './dom';
import { isNative, LINK } from './focusable';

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

/** By an event, since `click()` drops Shift, and an SVG element has none. */
export function click(element: Element, shiftKey?: boolean): void {
  const view = documentOf(element).defaultView ?? window;
  const event = new view.MouseEvent('click', { bubbles: true, cancelable: true, composed: true, shiftKey });
  safe(element).dispatchEvent(event);
}
