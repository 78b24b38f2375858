// A grid's rows are read from its boxes, but only from those near in the list, so a long grid costs no more.
import { gapBetween, lowest, middleOf, overlapOf, spanOf, type Box, type Heading, type Step } from '../geometry';
import { NONE, stepInLine, type Members } from './line';
import { stepWithinReach } from './reach';

export interface Grid extends Members {
  /** Where a member is; nothing if it takes up no place. */
  readonly boxOf: (index: number) => Box | undefined;
  readonly wraps: boolean;
  /** The step in the list that Right takes: -1 when right to left. */
  readonly rightwards: Step;
  /** The place in a box that Up and Down keep to, if not its middle. */
  readonly columnIn?: (box: Box) => number;
}

interface Cell {
  readonly index: number;
  readonly box: Box;
}

/** How many members on each side are measured first. It doubles for as long as that is too few. */
const FIRST_RADIUS = 48;

/** Boxes for a grid of a stated number of columns, to use in place of measured ones. */
export function fixedCells(columns: number, rightwards: Step): Grid['boxOf'] {
  return (index) => {
    const top = Math.floor(index / columns);
    const left = (index % columns) * rightwards;
    return { left, right: left + 1, top, bottom: top + 1 };
  };
}

/** The place that Up and Down keep to, when they start from a member. */
export function columnOf({ boxOf, columnIn }: Grid, index: number): number | undefined {
  const box = boxOf(index);
  return box && (columnIn ?? centreOf)(box);
}

function centreOf(box: Box): number {
  return middleOf(spanOf(box, 'x'));
}

function sharesRow(one: Box, other: Box): boolean {
  return overlapOf(spanOf(one, 'y'), spanOf(other, 'y')) >= 0.5;
}

function cellsAround(grid: Grid, centre: number, radius: number): Cell[] {
  const cells: Cell[] = [];
  for (let index = Math.max(0, centre - radius); index <= centre + radius && index < grid.count; index++) {
    const box = grid.boxOf(index);
    if (box) cells.push({ index, box });
  }
  return cells;
}

function reachesEnd(grid: Grid, centre: number, radius: number, step: Step): boolean {
  return step > 0 ? centre + radius >= grid.count - 1 : centre - radius <= 0;
}

/** The row above or below `origin`. With no origin, the first that one meets from outside the grid. */
function rowBeyond(grid: Grid, centre: number, origin: Box | undefined, step: Step): Cell[] {
  const depthOf = (box: Box): number => middleOf(spanOf(box, 'y', step));
  const isBeyond = ({ box }: Cell): boolean => !origin || (!sharesRow(box, origin) && depthOf(box) > depthOf(origin));
  for (let radius = FIRST_RADIUS; ; radius *= 2) {
    const beyond = cellsAround(grid, centre, radius).filter(isBeyond);
    const nearest = lowest(beyond, ({ box }) => spanOf(box, 'y', step).start);
    const row = nearest ? beyond.filter(({ box }) => sharesRow(box, nearest.box)) : [];
    // A cell of a further row shows that this one is whole.
    if (row.length < beyond.length || reachesEnd(grid, centre, radius, step)) return row;
  }
}

/** Goes row by row, to the cell at `column` on screen. A row with none there offers its nearest. */
function stepInColumn(grid: Grid, from: number, step: Step, column: number): number {
  const line = { start: column, end: column };
  const distanceOf = ({ box }: Cell): number =>
    Math.max(0, gapBetween(spanOf(box, 'x'), line)) + spanOf(box, 'y', step).start / 1e6;
  const passed = new Set([from]);
  for (let at = from; ;) {
    let row = rowBeyond(grid, at, grid.boxOf(at), step);
    if (!row.length && grid.wraps) row = rowBeyond(grid, step > 0 ? 0 : grid.count - 1, undefined, step);
    const cell = lowest(row, distanceOf);
    if (!cell || passed.has(cell.index)) return NONE;
    if (grid.canEnter(cell.index)) return cell.index;
    passed.add((at = cell.index));
  }
}

function stepInRow(grid: Grid, from: number, step: Step, origin: Box): number {
  const onwards = step * grid.rightwards;
  const leadOf = ({ box }: Cell): number => (centreOf(box) - centreOf(origin)) * step;
  for (let radius = FIRST_RADIUS; ; radius *= 2) {
    const cells = cellsAround(grid, from, radius);
    const found = cells
      .filter((cell) => sharesRow(cell.box, origin) && leadOf(cell) > 0)
      .sort((one, other) => leadOf(one) - leadOf(other) || one.index - other.index)
      .find(({ index }) => grid.canEnter(index));
    if (found) return found.index;
    const outermost = cells[onwards > 0 ? cells.length - 1 : 0];
    const isRowWhole = (outermost && !sharesRow(outermost.box, origin)) || reachesEnd(grid, from, radius, onwards);
    if (isRowWhole) return grid.wraps ? stepInLine(grid, from, onwards, true) : NONE;
  }
}

/** The best neighbour. `column` is the place on screen to keep to, if not the cell's own. */
export function neighbourInGrid(grid: Grid, from: number, { axis, step }: Heading, column?: number): number {
  const origin = grid.boxOf(from);
  if (!origin) return stepInLine(grid, from, step);
  return axis === 'x'
    ? stepInRow(grid, from, step, origin)
    : stepInColumn(grid, from, step, column ?? columnOf(grid, from) ?? 0);
}

/** Where an arrow goes. */
export function stepInGrid(grid: Grid, from: number, heading: Heading, column?: number): number {
  const next = (index: number, towards: Heading): number => neighbourInGrid(grid, index, towards);
  const best = neighbourInGrid(grid, from, heading, column);
  return stepWithinReach({ count: grid.count, canEnter: grid.canEnter, next }, from, heading, best);
}

/** The member at one end of a row. That is `from` itself if it is there already. */
export function endOfRow(grid: Grid, from: number, heading: Heading): number {
  const unwrapped = { ...grid, wraps: false };
  const passed = new Set<number>();
  let end = from;
  for (let next = from; next !== NONE && !passed.has(next); next = neighbourInGrid(unwrapped, end, heading)) {
    passed.add((end = next));
  }
  return end;
}
