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
/** The focused element has an observer to itself, since that is the only way to drop one node. */
let leaf: MutationObserver | undefined;
let focused: Element | undefined;
let hasGrown = false;
let growths = 0;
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
    if (PATH.attributeFilter.includes(record.attributeName as string)) onChange();
    firstOf(record.removedNodes, (node) => {
      if (node === focused || onPaths.has(node)) onChange(node);
    });
  }
}

/** `listener` hears that something may have changed, and of each node that left an observed path. */
export function startObserving(listener: typeof onChange): void {
  onChange = listener;
  structure ??= new window.MutationObserver(noteStructure);
  paths ??= new window.MutationObserver(notePaths);
  leaf ??= new window.MutationObserver(notePaths);
}

export function invalidate(coordinator: Item | undefined): void {
  if (coordinator) stale.add(coordinator);
  onChange();
}

export function observeStructure(coordinator: Item): void {
  structure?.observe(coordinator._element, STRUCTURE);
}

export function observePath(element: Element | null): void {
  closest(element, (node) => {
    // An ancestor may be new even where the element is known: the element may have been moved.
    if (onPaths.has(node)) return;
    onPaths.set(node, (hasGrown = true));
    paths?.observe(node, PATH);
  });
}

/** Observes `element` and the way to it, and lets go of the element that was given last. */
export function observeFocused(element?: Element): void {
  leaf?.disconnect();
  focused = element;
  if (!element) return;
  // The browser would copy a filter at each call.
  leaf?.observe(element, { attributes: true });
  observePath(element.parentElement);
}

/** Brings every member list up to date. */
export function catchUp(): void {
  noteStructure(structure?.takeRecords() ?? []);
  notePaths(paths?.takeRecords() ?? []);
  notePaths(leaf?.takeRecords() ?? []);
  if (!stale.size) return;
  stale.forEach((coordinator) => {
    if (coordinator._members) scan(coordinator);
  });
  stale.clear();
  ignoreChanges();
}

/** Drops what has been observed since `catchUp`, which is only what focus itself has written. */
export function ignoreChanges(): void {
  structure?.takeRecords();
  paths?.takeRecords();
}

/** Asked at each move. The ways to earlier members stay observed, and the browser visits them all at every change. */
export function isOvergrown(): boolean {
  const isDue = hasGrown && ++growths % 100 === 0;
  hasGrown = false;
  return isDue;
}

/** An observer cannot drop one node, so both start again from the coordinators that are left. */
export function resetObservers(): void {
  catchUp();
  structure?.disconnect();
  paths?.disconnect();
  onPaths = new WeakMap();
  coordinators.forEach(observeStructure);
}
