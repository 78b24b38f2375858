import angular from 'angular';

/** A class or constructor function whose instances are `Instance`. */
export type Class<Instance> = abstract new (...args: never[]) => Instance;

/** A directive name, a class or a predicate. */
export type Match<Controller> =
  | string
  | Class<Controller>
  | ((controller: object) => controller is Controller & object)
  | ((controller: object) => unknown);

interface DataStore {
  hasData(node: Node): boolean;
  data(node: Node): Record<string, object | undefined>;
}

/** Visits the controllers on one element, with their directives' names. They are there with debug info off, too. */
export function forEachController(node: Node, visit: (controller: object, name: string) => void): void {
  const store = angular.element as unknown as DataStore;
  // data() alone would give every node that it is asked about a store that nothing clears.
  if (!store.hasData(node)) return;
  const data = store.data(node);
  for (const key in data) {
    const controller = data[key];
    if (controller && key[0] === '$' && key.endsWith('Controller')) visit(controller, key.slice(1, -10));
  }
}

/** The controllers on one element, by directive name. */
export function controllersOn(node: Node): Map<string, object> {
  const found = new Map<string, object>();
  forEachController(node, (controller, name) => found.set(name, controller));
  return found;
}

/** `my-tabs` as AngularJS registers it: `myTabs`. */
export function directiveName(name: string): string {
  return name.replace(/^(x|data)[:_-]/, '').replace(/[:_-]+(.)/g, (_, letter: string) => letter.toUpperCase());
}

export function rootOf(node: Node): Node {
  while (node.parentNode) node = node.parentNode;
  return node;
}

// In ES5 a class and a predicate are both plain functions, and a constructor must not be called.
function isPredicate(match: object): boolean {
  const { prototype, $inject, name } = match as { prototype: object; $inject?: unknown; name: string };
  if ($inject || /^[A-Z]\w\w/.test(name) || Object.keys(prototype).length) return false;
  const source = Function.prototype.toString.call(match);
  return /\breturn\b/.test(source) && !/^class\b|\bthis\b/.test(source);
}

/** The controllers on one element that match. */
export function matchesOn(node: Node, match: Match<unknown>): object[] {
  const found: object[] = [];
  forEachController(node, (controller, name) => {
    const isMatch =
      typeof match === 'string'
        ? name === match || name === directiveName(match)
        : (!!match.prototype && controller instanceof match) ||
          ((!match.prototype || isPredicate(match)) && (match as (controller: object) => unknown)(controller));
    if (isMatch) found.push(controller);
  });
  return found;
}

function search(element: Node | JQLite, match: Match<unknown>, limit: number): object[] {
  const found: object[] = [];
  let node = ((element as Node | null)?.nodeType ? element : angular.element(element as Element)[0]) as
    Node | null | undefined;
  // Like `require`, step out of a shadow root to its host.
  while (
    found.length < limit &&
    (node = node?.parentNode ?? (node?.nodeType === 11 ? (node as ShadowRoot).host : null))
  ) {
    for (const controller of matchesOn(node, match)) {
      if (!found.includes(controller)) found.push(controller);
    }
  }
  return found;
}

/** The nearest controller strictly above `element` that matches, or `null`. */
export function findAncestor<Controller = object>(element: Node | JQLite, match: Match<Controller>): Controller | null {
  return (search(element, match, 1)[0] as Controller | undefined) ?? null;
}

/** Every controller strictly above `element` that matches, nearest first. */
export function findAncestors<Controller = object>(element: Node | JQLite, match: Match<Controller>): Controller[] {
  return search(element, match, Infinity) as Controller[];
}
