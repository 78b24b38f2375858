import { safe } from '../shared/forms';
import { directiveName } from '../shared/host/directive-name';
import { controllersOn } from '../core/lookup/lookup';

/** Directives that the tree shows in another way. */
const UNLISTED = ['kinCoordinator', 'focusCoordinator', 'focusNode', 'kinParent'];

/** An element's tag, with its id and the directives that the tag does not already name. */
export function labelOf(element: Element): string {
  const tag = element.localName;
  const id = element.getAttribute('id');
  const others = [...controllersOn(element).keys()].filter(
    (name) => name !== directiveName(tag) && !UNLISTED.includes(name),
  );
  return `<${[id ? `${tag}#${id}` : tag, ...others].join(' ')}>`;
}

const EXCERPT_LENGTH = 24;

/** The start of an element's text, in quotes. Nothing, if it has none. */
export function excerptOf(element: Element): string {
  const letters = Array.from(safe(element).textContent.trim().replace(/\s+/g, ' '));
  const ending = letters.length > EXCERPT_LENGTH ? '…' : '';
  return letters.length ? `"${letters.slice(0, EXCERPT_LENGTH).join('')}${ending}"` : '';
}

/** A few words for any value. None of its own code is run. */
export function labelOfValue(value: unknown): string {
  if (typeof value === 'function') return `${value.name || 'anonymous'}()`;
  if (typeof value === 'string') return JSON.stringify(value);
  if (!value || typeof value !== 'object') return String(value);
  const scopeId: unknown = Object.getOwnPropertyDescriptor(value, '$id')?.value;
  if (typeof scopeId === 'number') return `scope ${scopeId}`;
  return (Object.getPrototypeOf(value) as object | null)?.constructor.name || 'Object';
}
