// Members and coordinators by name. Names are compared as text, and never reach a selector.
import { firstOf } from '../../shared/lists';
import { attributeOf, plainAttribute } from '../browser/dom';
import type { FocusTree } from './tree';

export function nameOf(element: HTMLElement): string | undefined {
  return [plainAttribute(element, 'focus-id'), attributeOf(element, 'id')?.trim()].find(Boolean);
}

/** Those of that name among `elements` and, at any depth, their members. */
export function namedAmong(tree: FocusTree, elements: readonly HTMLElement[], name: string): HTMLElement[] {
  const found: HTMLElement[] = [];
  const visit = (element: HTMLElement): void => {
    if (nameOf(element) === name) found.push(element);
    tree.coordinators.get(element)?.members.forEach(visit);
  };
  elements.forEach(visit);
  return found;
}

/** The first result of `pick` for an element of that name. Each row may repeat a name, so the nearest come first. */
export function pickNamed<Result>(
  tree: FocusTree,
  name: string,
  near: readonly HTMLElement[],
  pick: (element: HTMLElement) => Result | false | undefined,
): Result | undefined {
  const pickAmong = (elements: readonly HTMLElement[]): Result | undefined =>
    firstOf(namedAmong(tree, elements, name), pick);
  const outermost = (): HTMLElement[] =>
    Array.from(tree.declarations.values())
      .filter(({ element, layout, isNode }) => (!!layout || isNode) && !tree.membershipOf(element))
      .map(({ element }) => element);
  return firstOf(tree.coordinatorsIn(near), ({ members }) => pickAmong(members)) ?? pickAmong(outermost());
}
