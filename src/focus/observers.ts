// Hears of the DOM changes that matter to focus, and of as few others as it can.
import { firstOf } from '../lists';
import { closest } from './elements';
import { coordinatorAt, type Item } from './item';
import { CANDIDATE, scan } from './membership';

const AVAILABILITY = ['disabled', 'hidden', 'inert'];
const STRUCTURE = {
  childList: true,
  subtree: true,
  attributes: true,
  attributeFilter: AVAILABILITY.concat('href', 'tabindex', 'contenteditable'),
};
// Classes and styles change all the time, so they are observed only on the way to what has focus.
const PATH = { childList: true, attributes: true, attributeFilter: AVAILABILITY.concat('class', 'style', 'open') };

export const coordinators = new Set<Item>();

const stale = new Set<Item>();
let structure: MutationObserver | undefined;
let paths: MutationObserver | undefined;
let onPaths = new WeakMap<Node, true>();
let onChange: (removed?: Node) => void;

function holdsCandidate(node: Node): boolean {
  return node.nodeType === 1 && ((node as Element).matches(CANDIDATE) || !!(node as Element).querySelector(CANDIDATE));
}

function noteStructure(records: MutationRecord[]): void {
  let target: Node | undefined;
  let coordinator: Item | undefined;
  for (const record of records) {
    const attribute = record.attributeName;
    if (record.target !== target) coordinator = coordinatorAt((target = record.target) as Element);
    if (attribute && AVAILABILITY.includes(attribute)) onChange();
    else if (coordinator && stale.has(coordinator)) continue;
    else if (attribute || firstOf(record.addedNodes, holdsCandidate) || firstOf(record.removedNodes, holdsCandidate)) {
      invalidate(coordinator);
    }
  }
}

function notePaths(records: MutationRecord[]): void {
  for (const record of records) {
    if (record.attributeName) onChange();
    firstOf(record.removedNodes, (node) => {
      if (onPaths.has(node)) onChange(node);
    });
  }
}

/** `listener` hears that something may have changed, and of each node that left an observed path. */
export function startObserving(listener: typeof onChange): void {
  onChange = listener;
  structure ??= new window.MutationObserver(noteStructure);
  paths ??= new window.MutationObserver(notePaths);
}

export function invalidate(coordinator: Item | undefined): void {
  if (coordinator) stale.add(coordinator);
  onChange();
}

export function observeStructure(coordinator: Item): void {
  structure?.observe(coordinator._element, STRUCTURE);
}

export function observePath(element: Element): void {
  closest(element, (node) => {
    // An ancestor may be new even where the element is known: the element may have been moved.
    if (onPaths.has(node)) return;
    onPaths.set(node, true);
    paths?.observe(node, PATH);
  });
}

/** Brings every member list up to date, and then makes changes that the observers do not report. */
export function quietly(change?: () => void): void {
  noteStructure(structure?.takeRecords() ?? []);
  notePaths(paths?.takeRecords() ?? []);
  if (!stale.size && !change) return;
  stale.forEach((coordinator) => {
    if (coordinator._members) scan(coordinator);
  });
  if (stale.size) stale.clear();
  change?.();
  structure?.takeRecords();
  paths?.takeRecords();
}

/** An observer cannot drop one node, so both start again from the coordinators that are left. */
export function resetObservers(): void {
  quietly();
  structure?.disconnect();
  paths?.disconnect();
  onPaths = new WeakMap();
  coordinators.forEach(observeStructure);
}
