// Keeps focus from being lost: after each batch of changes it puts traps, focus and Tab stops right.
import { current, enter, returnTo, track, type Place } from './current';
import { activeElement } from './elements';
import { isField } from './fields';
import { entryOf, isUsable, stopHolder, stopOf, type Item } from './item';
import { setStop } from './membership';
import { catchUp, coordinators, ignoreChanges, isOvergrown, observePath, resetObservers } from './observers';
import { forgetTab, holdFocus, topTrap, updateTraps } from './traps';

export const roots = new Set<Item>();
/** Roots that have yet to take focus: what had focus when they appeared, and whether that was just now. */
const arriving = new Map<Item, [opener: HTMLElement | null, isFresh?: boolean]>();

let isScheduled = false;
let hasShrunk = false;
/** Whether the focused element was taken out of its parent, which drops focus even if it is put back. */
let isDisplaced = false;
/** Where focus was when nothing could take it over. */
let orphaned: Place[] = [];
/** Where focus is going, between a blur and the focus that follows. */
let heading: HTMLElement | null = null;

/** Settles after the running script, by when a digest has also applied its classes. */
export function schedule(removed?: Node): void {
  if (removed?.contains(current._element ?? null)) isDisplaced = true;
  if (isScheduled) return;
  isScheduled = true;
  void Promise.resolve().then(flush);
}

/** Settles now, if anything is waiting. */
export function flush(): void {
  catchUp();
  if (isScheduled) settle();
}

export function setRoot(item: Item, isOn: boolean): void {
  if (isOn === roots.has(item)) return;
  if (isOn) {
    roots.add(item);
    arriving.set(item, [activeElement(), true]);
  } else {
    roots.delete(item);
    arriving.delete(item);
  }
}

/** Something has ended, so there are nodes to stop observing and members to let go of. */
export function shrink(): void {
  hasShrunk = true;
  schedule();
}

export function onFocus(event: Event): void {
  const target = event.target as HTMLElement;
  if (target.nodeType !== 1) return;
  heading = null;
  orphaned = [];
  if (isOvergrown()) shrink();
  const trap = topTrap()?._element;
  if (trap && (trap === target || !trap.contains(target))) schedule();
  else {
    forgetTab();
    track(target);
  }
}

export function onBlur(event: Event): void {
  heading = (event as FocusEvent).relatedTarget as HTMLElement | null;
  if (heading) return;
  const trap = topTrap()?._element;
  // A blur does not say that focus is going into a frame, and no event tells of its arrival.
  heading = trap?.querySelector('iframe') ?? null;
  if (heading) {
    window.setTimeout(() => {
      heading = null;
      schedule();
    });
  } else if (current._element ?? trap) schedule();
}

/** The user has acted, so focus that was lost earlier is no longer owed. */
export function letGo(): void {
  forgetTab();
  heading = null;
  orphaned = [];
}

function recover(): void {
  const element = current._element;
  const active = activeElement();
  if (element && (!active || active === element) && (!isUsable(element) || (isDisplaced && !active))) {
    orphaned = ([[[{ _element: element }], 0]] as Place[]).concat(current._places);
  } else if (active) orphaned = [];
  if (returnTo(orphaned, topTrap()?._element)) orphaned = [];
}

function admitRoots(): void {
  arriving.forEach(([opener, isFresh], root) => {
    arriving.set(root, [opener]);
    if (!entryOf(root)) return;
    arriving.delete(root);
    const active = activeElement();
    const isFree = !active || (active === opener && (isFresh === true || !isField(active)));
    if (isFree && !topTrap() && !root._element.contains(active)) enter(root);
  });
}

function settle(): void {
  isScheduled = false;
  if (hasShrunk) resetObservers();
  hasShrunk = false;
  // Focusing anything now would cancel the move that the user is making.
  if (!heading || activeElement() || !isUsable(heading)) {
    heading = null;
    updateTraps();
    recover();
    const trap = topTrap();
    if (trap) holdFocus(trap);
    admitRoots();
    isDisplaced = false;
    // What a focus handler changed is not in the member lists yet, so the next round tracks it.
    catchUp();
    if (!(isScheduled as boolean)) track(activeElement());
  }
  if (!current._tree?._members) current._tree = undefined;
  if (!coordinators.size) orphaned = [];
  placeStops();
}

function placeStops(): void {
  // All the reading comes first, so that styles are worked out once.
  const stops = new Map<Item, Item | undefined>();
  coordinators.forEach((coordinator) =>
    stops.set(
      coordinator,
      !coordinator._isTrap && stopHolder(coordinator) === coordinator ? stopOf(coordinator) : undefined,
    ),
  );
  catchUp();
  stops.forEach((stop, coordinator) => {
    setStop(coordinator, stop);
    if (stop) observePath(stop._element);
  });
  ignoreChanges();
}
