// Where focus is, as the tree knows it, and the way back there.
import { replacement, successors } from '../lists';
import { activeElement, focusElement, FOCUSABLE } from './elements';
import { appOf, chainOf, entryOf, outermost, stopHolder, type Item } from './item';
import { FOCUSED_CLASS } from './marks';
import { setStop } from './membership';
import { catchUp, ignoreChanges, observeFocused, observePath } from './observers';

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

type Notice = () => void;

/** Marks those of `items` that are not in `others` as focused or not, and adds their notices. */
function mark(items: Item[], others: Item[], isFocused: boolean, notices: Notice[]): void {
  for (const item of items) {
    if (others.includes(item)) continue;
    item._element.classList.toggle(FOCUSED_CLASS, isFocused);
    if (!(item._settings ?? item._node)) continue;
    notices.push(
      () => (isFocused ? item._received : item._lost)?.emit(),
      () => (isFocused ? item._settings?._onReceived : item._settings?._onLost)?.(),
    );
  }
}

/** Records that `element` has focus, and tells those that it entered and left. */
export function track(element: HTMLElement | null): void {
  catchUp();
  observeFocused();
  const before = current._chain;
  const chain = (current._chain = chainOf(element));
  const member = chain.find((item) => item._owner);
  const notices: Notice[] = [];
  // An interpolated class attribute overwrites the mark, and that change leads back here.
  if (element === current._element) for (const item of chain) item._element.classList.toggle(FOCUSED_CLASS, true);
  current._element = element && chain.length ? element : undefined;
  current._places = member ? remember(member) : [];
  if (member) current._tree = outermost(member);
  if (member?._element === element && !member._members) setStop(stopHolder(member), member);
  mark(before, chain, false, notices);
  mark(chain.slice().reverse(), before, true, notices);
  // A Tab stop that is left behind may still be hidden.
  if (before[0]?._tabindex === '0') observePath(before[0]._element);
  observeFocused(current._element);
  ignoreChanges();
  if (notices.length) appOf(chain.concat(before))?.attempt(notices);
}

/** Focuses `item`, or the entry of a coordinator. Returns whether focus went anywhere. */
export function enter(item: Item | undefined): boolean {
  const element = entryOf(item)?._element;
  return !!element && giveFocus(element);
}

export function giveFocus(element: HTMLElement): boolean {
  const known = current._chain;
  focusElement(element);
  if (current._chain !== known) return true;
  // A page in the background moves focus without any event.
  const hasFocus = activeElement() === element;
  if (hasFocus) track(element);
  return hasFocus;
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
