// The way back to where focus was, for when what held it has gone.
import { replacement, successors } from '../../lists';
import { FOCUSABLE } from '../browser/focusable';
import type { Coordinator } from '../tree/coordinator';
import type { FocusTree } from '../tree/tree';

/** A place in a list as it was, by which to find the neighbours of an element that has gone. */
export interface Place {
  readonly elements: readonly HTMLElement[];
  readonly index: number;
  /** Whose members they were, and so who knows the list as it is now. */
  readonly coordinator?: Coordinator;
}

export function placeAlone(element: HTMLElement): Place {
  return { elements: [element], index: 0 };
}

/** Outside the tree, an element's neighbours are those in the page. */
export function placeInPage(document: Document, element: HTMLElement): Place {
  const elements = Array.from(document.querySelectorAll<HTMLElement>(FOCUSABLE));
  const index = elements.indexOf(element);
  return index < 0 ? placeAlone(element) : { elements, index };
}

/** The places of the innermost member in a chain and of each coordinator above it. */
export function placesIn(tree: FocusTree, chain: readonly HTMLElement[]): Place[] {
  const places: Place[] = [];
  let element = chain.find((other) => tree.membershipOf(other));
  for (let member; element && (member = tree.membershipOf(element)); element = member.owner.element) {
    const elements = member.owner.members;
    places.push({ elements, index: elements.indexOf(element), coordinator: member.owner });
  }
  return places;
}

/** Tries the element at the first place, then what replaced it, then its neighbours, and then one place further out. */
export function returnTo(places: readonly Place[], enter: (element: HTMLElement) => boolean): boolean {
  const tried = new Set<HTMLElement>();
  const attempt = (element: HTMLElement | undefined): boolean => {
    if (!element || tried.has(element)) return false;
    tried.add(element);
    return enter(element);
  };
  return places.some(({ elements, index, coordinator }) => {
    if (attempt(elements[index])) return true;
    const now = coordinator?.members ?? elements;
    if (attempt(replacement(elements, index, now)) || successors(elements, index, now).some(attempt)) return true;
    // All of its members have failed, so it need not be entered from outside.
    if (coordinator && now.length) tried.add(coordinator.element);
    return false;
  });
}
