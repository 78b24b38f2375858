import { current, enter, giveFocus, returnTo, wayBack, type Place } from './current';
import { activeElement, closest, isShown, styleOf } from './elements';
import { entryOf, type Item } from './item';
import { setRoving, writeTabindex } from './membership';
import type { Step } from './movement';
import { observePath } from './observers';
import { hasStopAhead, isSegmented, tabFrom } from './tab-order';

interface Trap {
  readonly _item: Item;
  readonly _wayBack: Place[];
  /** The children of `body` that were showing when it opened. */
  readonly _layers: Element[];
}

/** Traps that are switched on, with the way back as of that moment: the opener may go in the same digest. */
const wanted = new Map<Item, Place[] | undefined>();
let open: Trap[] = [];
/** The direction of a Tab that was left to the browser, until focus lands. */
let tabbing: Step | undefined;

export function setTrap(item: Item, isOn: boolean): void {
  if (isOn === wanted.has(item)) return;
  if (isOn) wanted.set(item, wayBack());
  else wanted.delete(item);
  setRoving(item, !isOn);
}

/** Other libraries put a select's menu or a modal on `body`, though it was opened from inside the trap. */
function isInPopup({ _item: item, _layers: layers }: Trap): boolean {
  const active = activeElement();
  const layer = closest(active, (other) => other.parentElement === window.document.body);
  return (
    !!layer &&
    !layers.includes(layer) &&
    !layer.contains(item._element) &&
    !!closest(
      active,
      (other) =>
        layer.contains(other) && (other.matches('[role$=dialog]') || /fixed|absolute/.test(styleOf(other).position)),
    )
  );
}

/** The trap that holds focus. It stands aside while a popup that came after it has focus. */
export function topTrap(): Item | undefined {
  const trap = open[open.length - 1];
  return trap && !isInPopup(trap) ? trap._item : undefined;
}

function isOpen(item: Item): boolean {
  return wanted.has(item) && (isShown(item._element) || !!entryOf(item));
}

/** Opens the traps that have appeared, and closes those that have gone, giving focus back. */
export function updateTraps(): void {
  const top = open[open.length - 1];
  open = open.filter((trap) => isOpen(trap._item));
  let closed = top && !open.includes(top) ? top : undefined;

  wanted.forEach((early, item) => {
    wanted.set(item, undefined);
    observePath(item._element);
    if (!isOpen(item) || open.some((trap) => trap._item === item)) return;
    // If the trap below closes first, its way back is the rest of this one's.
    const below = (closed ?? open[open.length - 1])?._wayBack;
    const own = early ?? wayBack();
    const layers = Array.from(window.document.body.children).filter(isShown);
    open.push({ _item: item, _wayBack: below ? own.filter((place) => place[2]).concat(below) : own, _layers: layers });
    closed = undefined;
  });

  const active = activeElement();
  if (closed && (!active || closed._item._element.contains(active))) returnTo(closed._wayBack, topTrap()?._element);
}

/** Acts on Tab in a trap. Returns whether it was used, which it is not if the browser can follow it. */
export function pressTab({ _element: trap }: Item, from: HTMLElement, event?: KeyboardEvent): boolean {
  const step = event?.shiftKey ? -1 : 1;
  const isNative = !!event && (isSegmented(from) || hasStopAhead(trap, from, step));
  if (isNative) tabbing = step;
  else tabFrom(trap, from, step);
  return !isNative;
}

export function forgetTab(): void {
  tabbing = undefined;
}

/** Brings focus back into the top trap. One with no members holds focus itself. */
export function holdFocus(trap: Item): void {
  const element = trap._element;
  const active = activeElement();
  if (active !== element && element.contains(active)) return;
  const from = element.contains(current._element ?? null) && current._element;
  // Keys in a frame are not heard here, so its place tells which way Tab left it.
  const step = from && from.matches('iframe') ? (hasStopAhead(element, from, 1) ? -1 : 1) : tabbing;
  forgetTab();
  if ((from && step && tabFrom(element, from, step)) || enter(trap) || active === element) return;
  writeTabindex(trap, '-1');
  giveFocus(element);
}
