// Which members a key may go to: those that the user can see or scroll to.
import { safe } from '../../shared/forms';
import { closest, contains, pathOf, styleOf } from '../browser/dom';
import { coversViewport } from '../browser/popups';
import { isReachable, isRendered } from '../browser/sight';
import { comesIntoView, facesOf, hasEmptyShape, hidesWhatIsBehind, showsOnFocus } from '../guesses/reach';
import type { Focuser } from '../keeping/focuser';
import type { MoveLog } from '../keeping/tracker';
import type { UserInput } from '../keeping/user-input';
import type { Layers } from '../layers/layers';
import type { EntryFinder } from '../tree/entry';
import { Ruler } from '../tree/ruler';
import type { FocusTree } from '../tree/tree';
import type { KeyPress } from './key-press';

/**
 * To find what covers a member, the browser must first get the whole page ready to paint. Among this many members that
 * costs several times the rest of a key. So there, once one member is found clear, a neighbour that has any size
 * counts as clear for a moment.
 */
const LONG_LIST = 500;
const CLEAR_FOR_MS = 400;

export class Candidates {
  private foundClearAt = 0;

  constructor(
    private readonly tree: FocusTree,
    private readonly focuser: Focuser,
    private readonly layers: Layers,
    private readonly input: UserInput,
    private readonly moves: MoveLog,
  ) {}

  for({ target, popup, boundary }: KeyPress): EntryFinder {
    const isInReach = (element: HTMLElement): boolean =>
      (popup && contains(popup.element, element)) || !this.layers.isInOtherPopup(element, target);
    const isSeen = (element: HTMLElement): boolean =>
      this.isReachable(element, target) ||
      facesOf(element).some((face) => isRendered(face) && this.isReachable(face, target));
    const seen = this.focuser.entries(boundary).where((element) => isInReach(element) && isSeen(element));

    // The user is reading there. A key must scroll on from that place, and not jump to a member far away.
    const ruler = this.isAfterPressOnText(target) && new Ruler(this.tree);
    return ruler ? seen.where((element) => ruler.isOnScreen(element)) : seen;
  }

  private isReachable(member: HTMLElement, origin: HTMLElement): boolean {
    const { tree } = this;
    const isInLongList = (tree.membershipOf(member)?.owner.members.length ?? 0) > LONG_LIST;
    const isNeighbour = isInLongList && safe(member).offsetParent === safe(origin).offsetParent;
    const hasRoom = (box: HTMLElement): boolean =>
      contains(box, origin) || (safe(box).offsetHeight > 0 && safe(box).offsetWidth > 0);
    if (isNeighbour && Date.now() - this.foundClearAt < CLEAR_FOR_MS && pathOf(member).every(hasRoom)) return true;

    // Members may lie on one another, as cards in a deck do. A backdrop that listens for clicks is no such fellow.
    const isFellow = (other: HTMLElement): boolean =>
      tree.isControl(other) &&
      !contains(other, member) &&
      styleOf(other).position !== 'fixed' &&
      !coversViewport(other);
    const isFound = isReachable(member, {
      // With `focus-scroll="none"`, the app has said that it brings members into view itself.
      isBroughtIn: (track, inside) =>
        tree.alignmentsIn(tree.chainOf(member))[track.axis] === 'none' || comesIntoView(track, inside),
      staysTransparent: (element) => !contains(element, origin) && !showsOnFocus(element, member),
      isEmptyShape: hasEmptyShape,
      hides: (cover) => hidesWhatIsBehind(cover) && !closest(cover, isFellow),
    });
    if (isNeighbour && isFound) this.foundClearAt = Date.now();
    return isFound;
  }

  /** Whether the user has pressed on something that is no member, and focus has gone nowhere or to a box around it. */
  private isAfterPressOnText(target: HTMLElement): boolean {
    const { pressed } = this.input;
    if (pressed) return pressed.includes(target);
    return this.moves.to(target)?.cause === 'pointer' && !this.tree.isControl(target);
  }
}
