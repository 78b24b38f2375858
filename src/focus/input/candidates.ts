// Which members a key may go to: those that the user can see or scroll to.
import { contains } from '../browser/dom';
import { Sight } from '../browser/sight';
import type { Axis } from '../geometry';
import type { Focuser } from '../keeping/focuser';
import type { MoveLog } from '../keeping/moves';
import type { UserInput } from '../keeping/user-input';
import type { Layers } from '../layers/layers';
import type { EntryFinder } from '../tree/entry';
import { Ruler } from '../tree/ruler';
import type { FocusTree } from '../tree/tree';
import { BackdropCache } from './backdrop-cache';
import type { KeyPress } from './key-press';

export class Candidates {
  readonly backdrops: BackdropCache;

  constructor(
    private readonly tree: FocusTree,
    private readonly focuser: Focuser,
    private readonly layers: Layers,
    private readonly input: UserInput,
    private readonly moves: MoveLog,
  ) {
    this.backdrops = new BackdropCache(tree.document);
  }

  for({ target, chain, popup, boundary }: KeyPress): EntryFinder {
    const { tree } = this;
    const root = tree
      .coordinatorsIn(chain)
      .filter(({ declaration }) => declaration.isRoot)
      .pop();
    const isRail = (element: HTMLElement, axis: Axis): boolean =>
      tree.alignmentsIn(tree.chainOf(element))[axis] === 'none';
    const sight = new Sight(target, () => this.backdrops.over(root?.element), isRail);
    const isInReach = (element: HTMLElement): boolean =>
      (popup && contains(popup.element, element)) || !this.layers.isInOtherPopup(element, target);
    const seen = this.focuser.entries(boundary).where((element) => isInReach(element) && sight.has(element));

    // The user is reading there. A key must scroll on from that place, and not jump to a member far away.
    const ruler = this.isAfterPressOnText(target) && new Ruler(tree);
    return ruler ? seen.where((element) => ruler.isOnScreen(element)) : seen;
  }

  /** Whether the user has pressed on something that is no member, and focus has gone nowhere or to a box around it. */
  private isAfterPressOnText(target: HTMLElement): boolean {
    const { tree, input } = this;
    if (input.pressed) return input.pressed.includes(target);
    return this.moves.to(target)?.cause === 'pointer' && (tree.coordinators.has(target) || !tree.membershipOf(target));
  }
}
