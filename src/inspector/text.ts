import { handlerOf } from '../shared/event-attributes';
import { inspect, type Inspected } from './inspect';
import { excerptOf, labelOf } from './labels';
import type { InspectedList } from './lists';

export interface Line {
  readonly element: Element | null;
  readonly depth: number;
  readonly text: string;
}

function linesOfLists(lists: InspectedList[], depth: number): Line[] {
  return ([] as Line[]).concat(
    ...lists.map(({ name, items }) => [
      { element: null, depth, text: `list of ${items.length}${name ? ` (${name})` : ''}` },
      ...items.map(({ element, label }) => ({ element, depth: depth + 1, text: label })),
    ]),
  );
}

export function linesOf(nodes: Inspected[], depth = 0): Line[] {
  return ([] as Line[]).concat(
    ...nodes.map(({ element, label, roles, name, focused, routes, lists, children }) => [
      {
        element,
        depth,
        text: [label, roles.join(', '), name && `named ${JSON.stringify(name)}`, focused && '(focused)']
          .filter(Boolean)
          .join(' '),
      },
      ...routes.map((route) => ({
        element: route.responderElement,
        depth: depth + 1,
        text: `route ${route.name} → ${route.responder ?? 'no responder'}`,
      })),
      ...linesOfLists(lists, depth + 1),
      ...linesOf(children, depth + 1),
    ]),
  );
}

/** A heading, and for each element its label, its text and what it does. Nothing, if there are none. */
export function linesOfUnreachable(elements: Element[]): Line[] {
  const lines = elements.map((element) => {
    const handlers = ['click', 'dblclick'].map((type) => {
      const handler = handlerOf(element, type)?.trim().replace(/\s+/g, ' ');
      return handler && `ng-${type}="${handler}"`;
    });
    return { element, depth: 1, text: [labelOf(element), excerptOf(element), ...handlers].filter(Boolean).join(' ') };
  });
  return lines.length ? [{ element: null, depth: 0, text: `Unreachable by keyboard (${lines.length})` }, ...lines] : [];
}

/** The live tree as indented text, for the console. The default is the whole page. */
export function inspectText(root?: Element | JQLite): string {
  return linesOf(inspect(root))
    .map(({ depth, text }) => '  '.repeat(depth) + text)
    .join('\n');
}
