// What can take focus. These are first guesses: whoever calls focus() checks that it worked.
import { safe } from '../../shared/forms';
import { attributeOf, closest, documentOf, isShadowRoot, matches, parentOf, rootOf, styleOf } from './dom';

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

function isFoldedAway(element: Element): boolean {
  const parent = parentOf(element);
  return !!parent && matches(parent, 'details:not([open])') && !matches(element, 'summary');
}

function isShownByStyles(element: Element): boolean {
  const top = documentOf(element).documentElement;
  return (
    !/hidden|collapse/.test(styleOf(element).visibility) &&
    closest(element, (other) => other === top || styleOf(other).display === 'none' || isFoldedAway(other)) === top
  );
}

export function isShown(element: Element): boolean {
  const own: Partial<Element> = safe(element);
  if (isArea(element)) {
    const image = imageOf(element);
    return !!image && isShown(image);
  }
  return own.checkVisibility?.({ checkVisibilityCSS: true, visibilityProperty: true }) ?? isShownByStyles(element);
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

/** Whether anything in an element that is not shown itself may be: it has `display: contents`, or only its `visibility` is off. */
export function mayShowContent(element: Element): boolean {
  const own: Partial<Element> = safe(element);
  return own.checkVisibility?.() !== false || styleOf(element).display === 'contents';
}

/** Whether an element is a native `focusgroup`, in a browser that moves focus in one. */
export function isFocusGroup(element: Element): boolean {
  return (attributeOf(element, 'focusgroup') ?? 'none') !== 'none' && 'focusGroup' in element;
}
