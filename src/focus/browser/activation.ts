// What Enter and Space do with no help from us.
import { documentOf, matches, safe } from './dom';
import { isNative, LINK } from './focusable';

/** Whether the key is the browser's to act on. On a native control, only Space on a link is not. */
export function isActivatedByBrowser(element: Element, key: 'enter' | 'space'): boolean {
  if (!isNative(element)) return false;
  const isLink = matches(element, `${LINK},svg a`);
  // Without its namespace, `xlink:href` makes no link.
  return !isLink || (key === 'enter' && matches(element, '[*|href]'));
}

export function click(element: Element): void {
  const own: Partial<HTMLElement> = safe(element);
  if (own.click) own.click();
  else {
    // SVG elements have no click().
    const view = documentOf(element).defaultView ?? window;
    element.dispatchEvent(new view.MouseEvent('click', { bubbles: true, cancelable: true, composed: true }));
  }
}
