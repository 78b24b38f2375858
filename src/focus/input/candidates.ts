// Which members a key may go to: those that the user can see or scroll to.
import { contains } from '../browser/dom';
import { Sight } from '../browser/sight';
import type { Axis } from '../geometry';
import type { Keeper } from '../keeping/keeper';
import type { EntryFinder } from '../tree/entry';
import { Ruler } from '../tree/ruler';
import type { FocusTree } from '../tree/tree';
import type { BackdropCache } from './backdrop-cache';
import type { KeyPress } from './key-press';

/** Whether the user has pressed on something that is no member, and focus has gone nowhere or to a box around it. */
function isAfterPressOnText({ input, tracker }: Keeper, tree: FocusTree, target: HTMLElement): boolean {
  if (input.pressed) return input.pressed.includes(target);
  return tracker.moves.to(target)?.cause === 'pointer' && (tree.coordinators.has(target) || !tree.membershipOf(target));
}

export function candidatesFor(tree: FocusTree, keeper: Keeper, backdrops: BackdropCache, press: KeyPress): EntryFinder {
  const { focuser, layers } = keeper;
  const { target, chain, popup } = press;
  const root = tree
    .coordinatorsIn(chain)
    .filter(({ declaration }) => declaration.isRoot)
    .pop();
  const isRail = (element: HTMLElement, axis: Axis): boolean =>
    focuser.alignmentsIn(tree.chainOf(element))[axis] === 'none';
  const sight = new Sight(target, () => backdrops.over(root?.element), isRail);
  const isInReach = (element: HTMLElement): boolean =>
    (popup && contains(popup.element, element)) || !layers.isInOtherPopup(element, target);
  const seen = focuser.entries(press.boundary).where((element) => isInReach(element) && sight.has(element));

  // The user is reading there. A key must scroll on from that place, and not jump to a member far away.
  const ruler = isAfterPressOnText(keeper, tree, target) && new Ruler(tree);
  return ruler ? seen.where((element) => ruler.isOnScreen(element)) : seen;
}
