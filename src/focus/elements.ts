// What the browser says about an element.

export const NATIVE =
  'a[href],button,input:not([type=hidden]),select,textarea,summary,iframe,audio[controls],video[controls],' +
  '[contenteditable]:not([contenteditable=false])';

export const FOCUSABLE = NATIVE + ',[tabindex]';

export function styleOf(element: Element): CSSStyleDeclaration {
  return window.getComputedStyle(element);
}

export function isRightToLeft(element: Element): boolean {
  return styleOf(element).direction === 'rtl';
}

/** The element or the nearest above it that passes `test`. */
export function closest(element: Element | null, test: (element: HTMLElement) => unknown): HTMLElement | null {
  while (element && !test(element as HTMLElement)) element = element.parentElement;
  return element as HTMLElement | null;
}

export function isShown(element: Element): boolean {
  return (
    (element as Partial<Element>).checkVisibility?.({ checkVisibilityCSS: true, visibilityProperty: true }) ??
    (element.ownerDocument.documentElement.contains(element) &&
      !/hidden|collapse/.test(styleOf(element).visibility) &&
      !closest(element, (other) => styleOf(other).display === 'none'))
  );
}

/** The focused element; `null` when nothing has focus. */
export function activeElement(): HTMLElement | null {
  const { activeElement: active, body } = window.document;
  return active === body ? null : (active as HTMLElement | null);
}

export function focusElement(element: HTMLElement & { scrollIntoViewIfNeeded?(centre: boolean): void }): void {
  // The browser's own scrolling jumps to the middle.
  element.focus({ preventScroll: true });
  // Both scroll alike, but in Chromium scrollIntoView() takes time for each sibling. jsdom has neither.
  if (element.scrollIntoViewIfNeeded) element.scrollIntoViewIfNeeded(false);
  else (element as Partial<Element>).scrollIntoView?.({ block: 'nearest', inline: 'nearest' });
}

/** How far PageUp and PageDown go: the visible size of what scrolls around `element`. */
export function pageSize(element: Element, vertical: boolean): number {
  const size = vertical ? 'clientHeight' : 'clientWidth';
  const scroller = closest(
    element.parentElement,
    (other) => other[vertical ? 'scrollHeight' : 'scrollWidth'] > other[size] && styleOf(other).overflow !== 'visible',
  );
  return Math.min(scroller?.[size] ?? Infinity, vertical ? window.innerHeight : window.innerWidth);
}

export function labelOf(element: Element): string {
  return (element.getAttribute('aria-label') ?? element.textContent).trim().replace(/\s+/g, ' ').toLowerCase();
}
