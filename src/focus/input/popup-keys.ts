// Keys in a dropdown or another popup that has none of its own for them.
import { contains, parentOf } from '../browser/dom';
import type { Popup } from '../layers/layers';
import { stepInGrid } from '../movement/grid';
import { NONE, stepInLine } from '../movement/line';
import type { Coordinator } from '../tree/coordinator';
import type { EntryFinder } from '../tree/entry';
import type { FocusTree } from '../tree/tree';
import { ARROWS, ENDS, type KeyPress } from './key-press';
import { Measurements } from './measurements';

/** The members that a popup holds, or the popup itself if it is a coordinator. */
export function itemsOf(tree: FocusTree, { element }: Popup): readonly HTMLElement[] {
  const members = tree.coordinatorAt(parentOf(element))?.members ?? [];
  return members.filter((member) => tree.membershipOf(member)?.isInLayer && contains(element, member));
}

/** Down goes from the control through the items, and Up goes back. */
export function stepInPopup(
  tree: FocusTree,
  { name, target }: KeyPress,
  popup: Popup,
  entries: EntryFinder,
): HTMLElement | undefined {
  const coordinator = tree.coordinatorAt(parentOf(popup.element));
  if (!coordinator) return undefined;
  const items = new Measurements(tree, coordinator, entries, itemsOf(tree, popup));
  const fromEnd = (step: number): HTMLElement | undefined =>
    items.entryOf(stepInLine(items, step > 0 ? -1 : items.count, step));
  const from = items.indexOf(target);
  const [arrow, end] = [ARROWS.get(name), ENDS.get(name)];
  if (from === NONE) return name === 'down' ? fromEnd(1) : undefined;
  if (end) return fromEnd(-end.step);
  const next = arrow && items.entryOf(stepInGrid(items.asLaidOut(false), from, arrow));
  return next ?? (name === 'up' ? entries.of(popup.control) : undefined);
}

/** Whether an arrow that the popup has no use for goes on from its control. It does along the bar that holds that. */
export function mayLeavePopup({ name, target }: KeyPress, { element, control }: Popup, bar: Coordinator): boolean {
  const heading = ARROWS.get(name);
  const { direction } = bar.layout;
  if (!heading || !bar.takesArrows) return false;
  if (direction === 'horizontal' || direction === 'vertical') return true;
  // Where there is no bar as such, a menu that was put elsewhere in the page has nothing beside it.
  const isBesideControl = target === control || contains(parentOf(control) ?? control, element);
  return heading.axis === 'x' && isBesideControl;
}
