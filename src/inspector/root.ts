import angular from 'angular';
import { kinError } from '../shared/errors';

/** The element that the inspector was given as its root. */
export function elementOf(root: Element | JQLite): Element {
  // A form is a list of its fields, so only what is no node may be indexed.
  const element = angular.isElement(root) && ((root as Element).nodeType ? (root as Element) : (root as JQLite)[0]);
  if (!element) throw kinError('noelement', 'Give the inspector an element, or nothing for the whole page.');
  return element;
}
