// Small questions about the page. Any element may be a form, whose fields hide its members, so each goes through `safe`.
import { safe } from '../shared/forms';

export const is = (element: Element, selector: string): boolean => safe(element).matches(selector);

export const closest = (element: Element, selector: string): HTMLElement | null => safe(element).closest(selector);

export const first = (top: Element | Document, selector: string): HTMLElement | null =>
  safe(top).querySelector(selector);

export const all = (top: Element | Document, selector: string): HTMLElement[] =>
  Array.from(safe(top).querySelectorAll<HTMLElement>(selector));

export const childrenOf = (element: Element | null | undefined): HTMLElement[] =>
  element ? (Array.from(safe(element).children) as HTMLElement[]) : [];

/** A selector for a directive's attribute, in AngularJS's usual spellings. */
export const directive = (name: string): string => `[${name}],[data-${name}],[x-${name}]`;

export const activeElement = (): Element => window.document.activeElement ?? window.document.body;

export const hasFocus = (element: Element): boolean => activeElement() === element;

/** Whether an element is in the page and drawn, and ngAnimate is not seeing it out. */
export function isShown(element: Element): boolean {
  if (closest(element, '.ng-leave') || window.getComputedStyle(element).visibility === 'hidden') return false;
  let above: Element | null = element;
  while (above && above !== window.document.body && !isUndrawn(above)) above = safe(above).parentElement;
  return above === window.document.body;
}

export const isUndrawn = (element: Element): boolean => window.getComputedStyle(element).display === 'none';

/** The text that a user sees in an element. `innerText` would follow `text-transform` too. */
export function textIn(element: Element): string {
  const read = (node: Node): string => {
    if (node.nodeType === 3) return node.nodeValue as string;
    if (node.nodeType !== 1 || isUndrawn(node as Element)) return '';
    return is(node as Element, 'br') ? ' ' : ((node as HTMLImageElement).getAttribute('alt') ?? readAll(node));
  };
  const readAll = (node: Node): string => Array.from(node.childNodes, read).join('');
  return readAll(element).replace(/\s+/g, ' ').trim();
}
