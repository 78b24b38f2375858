// Where focus is, as the tree knows it, and the way back there.
import { firstOf, replacement, successors } from '../lists';
import { activeElement, focusElement, FOCUSABLE } from './elements';
import { appOf, chainOf, entryOf, outermost, stopHolder, type Item } from './item';
import { FOCUSED_CLASS } from './marks';
import { setStop } from './membership';
import { observePath, quietly } from './observers';

/** A place in a member list as it was, by which to find the neighbours of a member that has gone. */
export type Place = [members: readonly Item[], index: number, coordinator?: Item];

export const current: {
  /** The focused element, if it is in the tree. */
  _element?: HTMLElement;
  /** Its items and places, innermost first. */
  _chain: Item[];
  _places: Place[];
  /** The outermost coordinator that had focus last. */
  _tree?: Item;
} = { _chain: [], _places: [] };

/** The places of `item` and of each coordinator above it, which remember the way. */
function remember(item: Item): Place[] {
  const places: Place[] = [];
  for (let member = item, owner; (owner = member._owner); member = owner) {
    owner._memory = member;
    places.push([owner._members ?? [], member._index as number, owner]);
  }
  return places;
}

/** Records that `element` has focus, and tells those that it entered and left. */
export function track(element: HTMLElement | null): void {
  const notices: (() => void)[] = [];
  const mark = (these: Item[], unless: Item[], isFocused: boolean): void => {
    for (const item of these) {
      const stays = unless.includes(item);
      // Set again each time, since an interpolated class attribute overwrites it.
      if (isFocused || !stays) item._element.classList.toggle(FOCUSED_CLASS, isFocused);
      if (stays || !(item._settings ?? item._node)) continue;
      notices.push(
        () => (isFocused ? item._received : item._lost)?.emit(),
        () => (isFocused ? item._settings?._onReceived : item._settings?._onLost)?.(),
      );
    }
  };
  const before = current._chain;
  let chain = before;
  quietly(() => {
    chain = current._chain = chainOf(element);
    const member = firstOf(chain, (item) => item._owner && item);
    current._element = element && chain.length ? element : undefined;
    current._places = member ? remember(member) : [];
    if (member) current._tree = outermost(member);
    if (member?._element === element && !member._members) setStop(stopHolder(member), member);
    mark(before, chain, false);
    mark(chain.slice().reverse(), before, true);
    if (current._element) observePath(current._element);
  });
  appOf(chain.concat(before))?._attempt(notices);
}

/** Focuses `item`, or the entry of a coordinator. Returns whether focus went anywhere. */
export function enter(item: Item | undefined): boolean {
  const element = entryOf(item)?._element;
  return !!element && giveFocus(element);
}

export function giveFocus(element: HTMLElement): boolean {
  const before = activeElement();
  focusElement(element);
  const after = activeElement();
  // A page in the background moves focus without any event.
  if (after !== current._element) track(after);
  return after === element || after !== before;
}

/** Focuses the member at the first of `places`, else what replaced it or its nearest neighbour, else one further out. */
export function returnTo(places: readonly Place[], within?: HTMLElement): boolean {
  const attempt = (item: Item | undefined): boolean =>
    !!item && (!within || within.contains(item._element)) && enter(item);
  return places.some(([members, index, coordinator]) => {
    if (attempt(members[index])) return true;
    const now = coordinator ? (coordinator._members ?? []) : members;
    return attempt(replacement(members, index, now)) || successors(members, index, now).some(attempt);
  });
}

/** The way back to what has focus now. Outside the tree, its neighbours are those in the page. */
export function wayBack(): Place[] {
  const focused = activeElement() ?? current._element;
  const all = Array.from(window.document.querySelectorAll<HTMLElement>(FOCUSABLE));
  const index = focused ? all.indexOf(focused) : -1;
  return index < 0 ? current._places : current._places.concat([[all.map((element) => ({ _element: element })), index]]);
}
