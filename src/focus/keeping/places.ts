// The way back to where focus was, for when what held it has gone.
import { safe } from '../../shared/forms';
import { firstOf, successors } from '../../shared/lists';
import { contains, pathOf } from '../browser/dom';
import { FOCUSABLE } from '../browser/focusable';
import { isFromElsewhere, mayBeForAnotherRecord, replacementsOf } from '../guesses/records';
import type { Coordinator } from '../tree/coordinator';
import type { EntryFinder } from '../tree/entry';
import type { FocusTree } from '../tree/tree';

/** A place in a list as it was, by which to find the neighbours of an element that has gone. */
export interface Place {
  readonly elements: readonly HTMLElement[];
  readonly index: number;
  /** The way up from the element, as it was. */
  readonly path: readonly HTMLElement[];
  /** Whose members they were, and so who knows the list as it is now. */
  readonly coordinator?: Coordinator;
  /** The layer that the element was in. Neighbours outside it do not count. */
  readonly within?: HTMLElement;
}

export function placeAlone(element: HTMLElement): Place {
  return { elements: [element], index: 0, path: [element] };
}

function focusablesIn(container: ParentNode): HTMLElement[] {
  return Array.from(safe(container).querySelectorAll<HTMLElement>(FOCUSABLE));
}

/** Outside the tree, an element's neighbours are those in the page. */
export function placeInPage(document: Document, path: readonly HTMLElement[]): Place {
  const element = path[0] as HTMLElement;
  const elements = focusablesIn(document);
  const index = elements.indexOf(element);
  if (index >= 0) return { elements, index, path };
  // It has gone already, as the item of a menu has that closed as it was chosen. What held it may have a button.
  const holder = path.find((other) => contains(document.body, other));
  const isUseful = holder && holder !== element && holder !== document.body;
  return isUseful ? { elements: focusablesIn(holder), index: 0, path } : placeAlone(element);
}

/** The places of the innermost member on a path and of each coordinator above it. */
export function placesOn(tree: FocusTree, path: readonly HTMLElement[]): Place[] {
  const places: Place[] = [];
  let element = path.find((other) => tree.membershipOf(other));
  for (let member; element && (member = tree.membershipOf(element)); element = member.owner.element) {
    const elements = member.owner.members;
    places.push({ elements, index: elements.indexOf(element), path, coordinator: member.owner });
  }
  return places;
}

/** If a member has gone together with another that held it, as a button does with its row, the row's place counts. */
function outermostGone({ elements, index, path }: Place, now: readonly HTMLElement[]): number {
  const holders = path.slice(path.indexOf(elements[index] as HTMLElement) + 1).reverse();
  const gone = holders.find((holder) => elements.includes(holder) && !now.includes(holder));
  return gone ? elements.indexOf(gone) : index;
}

type Enter = (element: HTMLElement | undefined) => HTMLElement | undefined;

/** The next or the previous, whichever shares more with the element that has gone: its cell, say, or else its row. */
function nearestNeighbour(
  { elements, path }: Place,
  index: number,
  now: readonly HTMLElement[],
  enter: Enter,
): HTMLElement | undefined {
  const backwards = <Item>(list: readonly Item[]): Item[] => list.slice().reverse();
  const next = firstOf(successors(elements, index, now), enter);
  const previous = next && firstOf(successors(backwards(elements), elements.length - 1 - index, backwards(now)), enter);
  const sharedWith = (element: HTMLElement): number => pathOf(element).filter((other) => path.includes(other)).length;
  return previous && sharedWith(previous) > sharedWith(next) ? previous : next;
}

/** A control that has gone while it had focus. */
export interface Loss {
  readonly wayBack: readonly Place[];
  /** The way up from it, as it was. There is none if it went with a layer, whose opener is always safe to return to. */
  readonly path?: readonly HTMLElement[];
  /** Whether it was the last thing that the user pressed. */
  readonly wasUsed?: boolean;
}

/** A loss that may be kept for long. Bare copies stand for the elements that have gone, so that those can be collected. */
export function withoutRemains({ wayBack, path = [], wasUsed }: Loss, document: Document): Loss {
  const inert = document.implementation.createHTMLDocument('');
  const copies = new Map<HTMLElement, HTMLElement>();
  const isThere = (element: HTMLElement | undefined): boolean =>
    !element || contains(document.documentElement, element);
  const keep = (element: HTMLElement): HTMLElement => {
    if (isThere(element)) return element;
    const copy = copies.get(element) ?? inert.importNode(element, false);
    // A row is known by its words.
    if (path.includes(element)) safe(copy).textContent = safe(element).textContent;
    copies.set(element, copy);
    return copy;
  };
  const places = wayBack
    .filter(({ coordinator, within }) => isThere(coordinator?.element) && isThere(within))
    .map((place) => ({ ...place, elements: place.elements.map(keep), path: place.path.map(keep) }));
  return { wayBack: places, path: path.map(keep), wasUsed };
}

/** The control that is to take over from one that has gone. */
export interface Heir {
  readonly to: HTMLElement;
  /** Whether it only stands in, until the list or the view that has gone is filled again. */
  readonly isStandIn: boolean;
  /** Whether Enter on it might do what the user does not mean. */
  readonly isRisky: boolean;
}

/** Tries the element at the first place, then what replaced it, then its neighbours, and then one place further out. */
export function findHeir({ wayBack, path, wasUsed = false }: Loss, entries: EntryFinder): Heir | undefined {
  /** Coordinators whose members have all failed, so that they need not be entered again from outside. */
  const exhausted = new Set<HTMLElement>();
  return firstOf(wayBack, (place) => {
    const { elements, coordinator, within } = place;
    const finder = within ? entries.where((element) => contains(within, element)) : entries;
    const enter: Enter = (element) => (element && !exhausted.has(element) ? finder.of(element) : undefined);
    const itself = enter(elements[place.index]);
    if (itself) return { to: itself, isStandIn: false, isRisky: false };

    const now = coordinator?.members ?? elements;
    const index = outermostGone(place, now);
    const replacement = firstOf(replacementsOf(elements, index, now, place.path), enter);
    const to = replacement ?? nearestNeighbour(place, index, now, enter);
    if (coordinator && now.length && !within) exhausted.add(coordinator.element);
    return (
      to && {
        to,
        isStandIn: !!path && !replacement && isFromElsewhere(path, to),
        isRisky: !!path && mayBeForAnotherRecord(path, to, !!replacement, wasUsed),
      }
    );
  });
}
