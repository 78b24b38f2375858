// What the entries of a child's `require` find where the child stands now.
import angular from 'angular';
import type { Host } from '../../shared/host/host';
import { definitionsNamed, findAncestors } from '../lookup/lookup';
import { nodeAbove } from '../../shared/host/nodes';
import type { Requirement } from './declared';
import { isParentClass } from './family';

/** Directives of AngularJS and of this library whose controllers are never parents. */
const NO_PARENT = /^(form|select|ng(?!Controller)[A-Z].*|kinCoordinator|focus(Node|Coordinator))$/;

/**
 * The controller that AngularJS would give. Unlike `findAncestor`, it stops at an element that has
 * fenced the name off with `element.data('$nameController', null)`.
 */
export function lookUp({ name, skipsOwnElement }: Requirement, node: Node): object | null {
  const start = skipsOwnElement ? nodeAbove(node) : node;
  // In an array, since a form is itself a list.
  const found: unknown = start && angular.element([start] as unknown as JQLite).inheritedData(`$${name}Controller`);
  return found || null;
}

/** The controllers above `node` that a fence keeps from `requirement`. */
export function fencedOff(requirement: Requirement, node: Node): object[] {
  return lookUp(requirement, node) ? [] : findAncestors(node, requirement.name);
}

/** Whether its definition shows that the required directive is a parent. `asParent` shows only when it runs. */
export function isSurelyParent({ name, key }: Requirement, { app }: Host): boolean {
  // In an inline array the class comes last.
  const classOf = ({ controller }: angular.IDirective): unknown => ([] as unknown[]).concat(controller).pop();
  return key === 'parent' || definitionsNamed(name, app.injector).map(classOf).some(isParentClass);
}

export function mayBeParent({ name }: Requirement): boolean {
  return !NO_PARENT.test(name);
}
