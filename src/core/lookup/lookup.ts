import angular from 'angular';
import { testsFor, type Match, type Test } from './match';
import { nodeAbove } from '../../shared/host/nodes';

/** What jqLite and jQuery both have, though the typings of `angular.element` do not say so. */
interface DataStore {
  hasData(node: Node): boolean;
  data(node: Node): Record<string, object | undefined>;
}

const SUFFIX = 'Controller';

/** Visits the controllers on one element, with their directives' names. They are there with debug info off, too. */
export function forEachController(node: Node, visit: (controller: object, name: string) => void): void {
  const store = angular.element as unknown as DataStore;
  // data() alone would give every node that it is asked about a store that nothing clears.
  if (!store.hasData(node)) return;
  const data = store.data(node);
  for (const key in data) {
    const controller = data[key];
    if (controller && key[0] === '$' && key.endsWith(SUFFIX)) visit(controller, key.slice(1, -SUFFIX.length));
  }
}

/** The controllers on one element, by directive name. */
export function controllersOn(node: Node): Map<string, object> {
  const found = new Map<string, object>();
  forEachController(node, (controller, name) => found.set(name, controller));
  return found;
}

/** The name of the directive that has `controller` on this element. */
export function nameOfController(node: Node, controller: object): string | undefined {
  let found: string | undefined;
  forEachController(node, (other, name) => {
    if (other === controller) found ??= name;
  });
  return found;
}

/** The definitions of the directives of one name. */
export function definitionsNamed(name: string, injector: angular.auto.IInjectorService): angular.IDirective[] {
  const service = `${name}Directive`;
  return injector.has(service) ? injector.get<angular.IDirective[]>(service) : [];
}

function collect(node: Node, test: Test, found: object[]): void {
  forEachController(node, (controller, name) => {
    if (!found.includes(controller) && test(controller, name)) found.push(controller);
  });
}

/** What `gather` finds with the likeliest meaning of `match` that finds anything. */
function find(match: Match<unknown>, node: Node | undefined, gather: (test: Test, found: object[]) => void): object[] {
  const found: object[] = [];
  for (const test of testsFor(match, node)) {
    if (!found.length) gather(test, found);
  }
  return found;
}

/** The controllers on one element that match. */
export function matchesOn(node: Node, match: Match<unknown>): object[] {
  return find(match, node, (test, found) => collect(node, test, found));
}

function nodeOf(element: Node | JQLite): Node | undefined {
  // A form or a select is a list of its controls, so only what is no node may be indexed.
  const isNode = !!(element as Node | null)?.nodeType;
  return isNode ? (element as Node) : angular.element(element as JQLite)[0];
}

function search(element: Node | JQLite, match: Match<unknown>, limit: number): object[] {
  const start = nodeOf(element);
  return find(match, start, (test, found) => {
    for (let node = start && nodeAbove(start); node && found.length < limit; node = nodeAbove(node)) {
      collect(node, test, found);
    }
  });
}

/** The nearest controller strictly above `element` that matches, or `null`. */
export function findAncestor<Controller = object>(element: Node | JQLite, match: Match<Controller>): Controller | null {
  return (search(element, match, 1)[0] as Controller | undefined) ?? null;
}

/** Every controller strictly above `element` that matches, nearest first. */
export function findAncestors<Controller = object>(element: Node | JQLite, match: Match<Controller>): Controller[] {
  return search(element, match, Infinity) as Controller[];
}
