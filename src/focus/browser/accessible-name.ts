// An element's accessible name, by the main steps of the W3C's computation.
import { safe } from '../../shared/forms';
import { firstOf } from '../../shared/lists';
import { attributeOf, isElement, isSlot, matches, referredTo, shadowOf, styleOf } from './dom';

const FIELDS = 'input,select,textarea';

function isLeftOut(element: Element): boolean {
  const { display, visibility } = styleOf(element);
  return attributeOf(element, 'aria-hidden') === 'true' || display === 'none' || visibility === 'hidden';
}

function contentOf(element: HTMLElement): string {
  const assigned = isSlot(element) ? element.assignedNodes() : [];
  const nodes = assigned.length ? assigned : Array.from((shadowOf(element) ?? safe(element)).childNodes);
  const textOf = (node: Node): string => {
    if (!isElement(node)) return node.nodeType === node.TEXT_NODE ? (node.nodeValue ?? '') : '';
    if (isLeftOut(node) || matches(node, FIELDS)) return '';
    return styleOf(node).display === 'inline' ? ownNameOf(node) : ` ${ownNameOf(node)} `;
  };
  return nodes.map(textOf).join('');
}

/** The name without `aria-labelledby`, which is followed only once. */
function ownNameOf(element: HTMLElement): string {
  const sources = [
    () => attributeOf(element, 'aria-label'),
    () => Array.from((element as Partial<HTMLInputElement>).labels ?? [], contentOf).join(' '),
    () => attributeOf(element, 'alt'),
    () => matches(element, '[type=button],[type=submit],[type=reset]') && matches(element, FIELDS) && valueOf(element),
    () => !matches(element, FIELDS) && contentOf(element),
    () => attributeOf(element, 'title'),
    () => attributeOf(element, 'placeholder'),
  ];
  const withText = (source: () => string | false | null): string | undefined => {
    const text = source();
    return text && text.trim() ? text : undefined;
  };
  return firstOf(sources, withText) ?? '';
}

function valueOf(element: HTMLElement): string {
  return (element as HTMLInputElement).value;
}

export function accessibleNameOf(element: HTMLElement): string {
  const labelled = referredTo(element, 'aria-labelledby').map(ownNameOf).join(' ').trim();
  return (labelled || ownNameOf(element)).trim().replace(/\s+/g, ' ');
}
