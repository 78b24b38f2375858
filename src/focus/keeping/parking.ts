import { activeElement, contains } from '../browser/dom';
import type { FocusTree } from '../tree/tree';
import type { Tracker } from './tracker';

/**
 * Where focus must be somewhere and no control should have it, it rests on a plain box: a trap with no members, the box
 * around text that was clicked, the cell of a control that has gone. The box is focusable for as long as it has focus.
 */
export class Parking {
  box?: HTMLElement;
  private start?: Node;

  constructor(
    private readonly tree: FocusTree,
    tracker: Tracker,
  ) {
    tracker.moved.on(({ element }) => element !== this.box && this.open(undefined));
  }

  /** While the box has focus: the node in it just before which Tab starts. */
  get tabStart(): Node | undefined {
    const { box, start } = this;
    return box && box === activeElement(this.tree.document) && contains(box, start?.parentElement) ? start : undefined;
  }

  /** Lets a box take focus. */
  open(box: HTMLElement | undefined, tabStart?: Node): void {
    const before = this.box;
    this.box = box;
    this.start = tabStart;
    if (box) this.tree.tabindexes.write(box, '-1');
    if (before && before !== box) this.tree.writeTabindex(before);
  }
}
