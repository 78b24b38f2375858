import { inspect, type Inspected } from './inspect';

export interface Line {
  readonly element: Element | null;
  readonly depth: number;
  readonly text: string;
}

export function linesOf(nodes: Inspected[], depth = 0): Line[] {
  return ([] as Line[]).concat(
    ...nodes.map(({ element, label, roles, name, focused, routes, children }) => [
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
      ...linesOf(children, depth + 1),
    ]),
  );
}

/** The live tree as indented text, for the console. The default is the whole page. */
export function inspectText(root?: Element | JQLite): string {
  return linesOf(inspect(root))
    .map(({ depth, text }) => '  '.repeat(depth) + text)
    .join('\n');
}
