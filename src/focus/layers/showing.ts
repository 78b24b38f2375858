import { isShown, mayShowContent } from '../browser/focusable';
import { isPutAway } from '../browser/sight';
import { EntryFinder } from '../tree/entry';
import type { FocusTree } from '../tree/tree';

/** Whether a trap, a root or a popup is there for the user, whichever styles show and hide it. */
export function isShowing(tree: FocusTree, element: HTMLElement): boolean {
  const isRendered = isShown(element) || (mayShowContent(element) && !!new EntryFinder(tree).of(element));
  return isRendered && !isPutAway(element);
}
