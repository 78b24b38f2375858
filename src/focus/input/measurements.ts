// One coordinator for one key press: the DOM, as the movement functions want it.
import { boxesOf, boxOf } from '../browser/boxes';
import { isRightToLeft, pathOf } from '../browser/dom';
import { inDrawnOrder, isTable, TablePlan } from '../browser/table';
import type { Box, Step } from '../geometry';
import { fixedCells, type Grid } from '../movement/grid';
import { NONE, type Members } from '../movement/line';
import type { Shape } from '../movement/spatial';
import type { Coordinator } from '../tree/coordinator';
import type { EntryFinder } from '../tree/entry';
import { Ruler } from '../tree/ruler';
import type { FocusTree } from '../tree/tree';

function once<Result>(compute: (index: number) => Result): (index: number) => Result {
  const known = new Map<number, Result>();
  return (index) => {
    if (!known.has(index)) known.set(index, compute(index));
    return known.get(index) as Result;
  };
}

export class Measurements implements Members {
  readonly count: number;
  private cells?: Pick<Grid, 'boxOf' | 'columnIn'>;

  constructor(
    readonly tree: FocusTree,
    readonly coordinator: Coordinator,
    private readonly entries: EntryFinder,
    readonly members: readonly HTMLElement[] = inDrawnOrder(coordinator.element, coordinator.members),
  ) {
    this.count = members.length;
  }

  /** The index of the member that is or holds an element. */
  indexOf(element: HTMLElement): number {
    const member = pathOf(element).find((other) => this.tree.membershipOf(other)?.owner === this.coordinator);
    return member ? this.members.indexOf(member) : NONE;
  }

  /** What would take focus for a member: itself, or the entry of a nested coordinator. */
  readonly entryOf = once((index): HTMLElement | undefined => {
    const member = this.members[index];
    return member && this.entries.of(member);
  });

  readonly canEnter = (index: number): boolean => !!this.entryOf(index);

  /** A nested coordinator may have no box of its own: `display: contents`, or only positioned content. */
  readonly boxOf = once((index): Box | undefined => {
    const member = this.members[index] as HTMLElement;
    const box = boxOf(member);
    if (!this.tree.coordinators.has(member) || (box && box.right > box.left && box.bottom > box.top)) return box;
    const entry = this.entryOf(index);
    return entry && boxOf(entry);
  });

  /** The step in the list that Right takes. */
  get rightwards(): Step {
    return isRightToLeft(this.coordinator.element) ? -1 : 1;
  }

  /** A grid's cells come from `focus-columns`, else from the markup of a table, else from the layout. */
  grid(wraps: boolean): Grid {
    this.cells ??= this.statedCells() ?? { boxOf: this.boxOf };
    return { ...this.asLaidOut(wraps), ...this.cells };
  }

  asLaidOut(wraps: boolean): Grid {
    const { count, canEnter, rightwards } = this;
    return { count, canEnter, wraps, rightwards, boxOf: this.boxOf };
  }

  /** The members that are laid out. */
  shapes(): Shape[] {
    const ruler = new Ruler(this.tree, this.coordinator.element);
    const shapes: Shape[] = [];
    this.members.forEach((member, index) => {
      const isGroup = this.tree.coordinators.has(member);
      const boxes = isGroup ? this.boxesOfGroup(index, ruler) : boxesOf(member);
      if (boxes.length) shapes.push({ index, boxes, isGroup });
    });
    return shapes;
  }

  private statedCells(): Pick<Grid, 'boxOf' | 'columnIn'> | undefined {
    const { element, layout } = this.coordinator;
    if (layout.columns) return { boxOf: fixedCells(layout.columns, this.rightwards) };
    const plan = isTable(element) && new TablePlan(element, this.members, this.rightwards);
    return plan ? { boxOf: once((index) => plan.boxOf(index)), columnIn: plan.columnIn } : undefined;
  }

  /** A coordinator is where its members show. If none does, it is where it would be entered. */
  private boxesOfGroup(index: number, ruler: Ruler): Box[] {
    const visible = ruler.visibleBoxesOf(this.members[index] as HTMLElement);
    const entry = visible.length ? undefined : this.entryOf(index);
    return entry ? boxesOf(entry) : visible;
  }
}
