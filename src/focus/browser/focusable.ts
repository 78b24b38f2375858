// What can take focus. The browser has the last word, so whoever calls focus() checks that it worked.
import { safe } from '../../shared/forms';
import { attributeOf, closest, documentOf, isShadowRoot, matches, rootOf } from './dom';

/** `ng-href` on an SVG link writes `xlink:href`, with or without its namespace. */
export const LINK = 'a[href],a[xlink\\:href],area[href]';

const NATIVE =
  `${LINK},button,input:not([type=hidden]),select,textarea,summary,iframe,audio[controls],video[controls],` +
  '[contenteditable]:not([contenteditable=false])';

export const FOCUSABLE = NATIVE + ',[tabindex]';

/** Whether the browser makes an element focusable with no `tabindex`. */
export function isNative(element: Element): boolean {
  if (matches(element, NATIVE)) return true;
  return 'ownerSVGElement' in element && matches(element, 'a[*|href]');
}

export function isFocusable(element: Element): boolean {
  return attributeOf(element, 'tabindex') !== null || isNative(element);
}

export function isNegative(tabindex: string | null): boolean {
  return parseInt(tabindex ?? '', 10) < 0;
}

export function isArea(element: Element): boolean {
  return safe(element).localName === 'area';
}

/** The image that an `<area>` lies on. */
export function imageOf(area: Element): HTMLElement | undefined {
  const map = closest(area, (other) => matches(other, 'map'));
  if (!map) return undefined;
  const names = ['name', 'id'].map((name) => `#${attributeOf(map, name) ?? ''}`);
  const root = rootOf(map);
  const images = (isShadowRoot(root) ? root : documentOf(map)).querySelectorAll<HTMLElement>('img[usemap]');
  return Array.from(images).find((image) => names.includes(attributeOf(image, 'usemap') ?? ''));
}

export function isDisabled(element: Element): boolean {
  return matches(element, ':disabled,[disabled]');
}

/** Whether ngAnimate is seeing an element out. It has lost its scope by then. */
export function isLeaving(element: Element): boolean {
  return matches(element, '.ng-leave');
}

/** Whether nothing inside an element is for use. */
export function isInert(element: Element): boolean {
  return matches(element, '[inert],.ng-leave');
}

/** Whether an element is a native `focusgroup`, in a browser that moves focus in one. */
export function isFocusGroup(element: Element): boolean {
  return (attributeOf(element, 'focusgroup') ?? 'none') !== 'none' && 'focusGroup' in element;
}
