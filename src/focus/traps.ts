import { includes } from '../lists';
import { enter, giveFocus, returnTo, wayBack, type Place } from './current';
import { activeElement, isShown } from './elements';
import { entryOf, type Item } from './item';
import { writeTabindex } from './membership';
import { observePath } from './observers';

interface Trap {
  readonly _item: Item;
  readonly _wayBack: Place[];
}

/** Traps that are switched on, with the way back as of that moment: the opener may go in the same digest. */
const wanted = new Map<Item, Place[] | undefined>();
let open: Trap[] = [];

export function setTrap(item: Item, isOn: boolean): void {
  if (!isOn) wanted.delete(item);
  else if (!wanted.has(item)) wanted.set(item, wayBack());
}

export function topTrap(): Item | undefined {
  return open[open.length - 1]?._item;
}

function isOpen(item: Item): boolean {
  return wanted.has(item) && (isShown(item._element) || !!entryOf(item));
}

/** Opens the traps that have appeared, and closes those that have gone, giving focus back. */
export function updateTraps(): void {
  const top = open[open.length - 1];
  open = open.filter((trap) => isOpen(trap._item));
  let closed = top && !includes(open, top) ? top : undefined;

  wanted.forEach((early, item) => {
    wanted.set(item, undefined);
    observePath(item._element);
    if (!isOpen(item) || open.some((trap) => trap._item === item)) return;
    // If the trap below closes first, its way back is the rest of this one's.
    const below = (closed ?? open[open.length - 1])?._wayBack;
    const own = early ?? wayBack();
    open.push({ _item: item, _wayBack: below ? own.filter((place) => place[2]).concat(below) : own });
    closed = undefined;
  });

  const active = activeElement();
  if (closed && (!active || closed._item._element.contains(active))) returnTo(closed._wayBack, topTrap()?._element);
}

/** Brings focus back into the top trap. One with no members holds focus itself. */
export function holdFocus(trap: Item): void {
  const element = trap._element;
  const active = activeElement();
  if ((active !== element && element.contains(active)) || enter(trap) || active === element) return;
  writeTabindex(trap, '-1');
  giveFocus(element);
}
