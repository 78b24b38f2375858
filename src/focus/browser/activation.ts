// What Enter and Space do with no help from us.
import { safe } from '../../shared/forms';
import { contains, documentOf, matches } from './dom';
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

/** Whether the browser turns this key on an element into a click. */
export function isClickedByBrowser(element: Element, key: 'enter' | 'space'): boolean {
  if (isToggle(element)) return key === 'space';
  return matches(element, BUTTON) && isActivatedByBrowser(element, key);
}

export function isToggle(element: Element): element is HTMLInputElement {
  return matches(element, 'input[type=checkbox],input[type=radio]');
}

export function click(element: Element): void {
  // A label passes its click on to the field that it holds, and would then hear it a second time.
  const field = matches(element, 'label') ? (element as HTMLLabelElement).control : null;
  const own: Partial<HTMLElement> = safe(field && contains(element, field) ? field : element);
  if (own.click) own.click();
  else {
    // SVG elements have no click().
    const view = documentOf(element).defaultView ?? window;
    element.dispatchEvent(new view.MouseEvent('click', { bubbles: true, cancelable: true, composed: true }));
  }
}
