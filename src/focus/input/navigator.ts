// Where a key leads within one coordinator.
import { boxesOf, boxOf } from '../browser/boxes';
import { contains, follows } from '../browser/dom';
import { kindOf } from '../browser/fields';
import { pageSize, scrollerAround } from '../browser/scrollers';
import { hasGridRole } from '../browser/table';
import { spanOf, type Axis, type Heading } from '../geometry';
import { endOfRow, neighbourInGrid, stepInGrid } from '../movement/grid';
import { NONE, stepByPage, stepInLine } from '../movement/line';
import { exitOf, neighbourIn, stepInSpace } from '../movement/spatial';
import type { Direction } from '../tree/declaration';
import { ARROWS, CORNERS, ENDS, PAGES } from './key-press';
import type { Measurements } from './measurements';
import { spacesAround } from './spaces';

/** A move that is asked of a coordinator. */
export interface Request {
  readonly key: string;
  readonly focused: HTMLElement;
  /** The index of the member that focus is in, or NONE. */
  readonly from: number;
  /** Whether a key that runs across a list goes along it: to leave a field, or to page a row. */
  readonly turns: boolean;
  /** The place on screen that Up and Down keep to in a grid. */
  readonly column: number | undefined;
}

const LIST_AXES: Partial<Record<Direction, Axis>> = { horizontal: 'x', vertical: 'y' };

/** The index of the member that a key leads to, or NONE. */
export function navigate(measured: Measurements, request: Request): number {
  const { key, from } = request;
  const end = ENDS.get(key);
  if (end) return toEnd(measured, request, end);

  const heading = ARROWS.get(key) ?? PAGES.get(key);
  const listAxis = LIST_AXES[measured.coordinator.layout.direction];
  if (!heading || (listAxis && listAxis !== heading.axis && !request.turns)) return NONE;
  if (PAGES.has(key) && listAxis === 'x' && !isPagedRow(measured, request)) return NONE;
  if (from === NONE) return fromBetweenMembers(measured, request, heading);
  return PAGES.has(key) ? byPage(measured, request, heading) : byArrow(measured, request, heading);
}

/** Whether focus is on a coordinator itself, or on a wrapper of members. */
export function isAroundMembers({ coordinator, members }: Measurements, focused: HTMLElement): boolean {
  return focused === coordinator.element || contains(focused, members[placeAmong(members, focused)]);
}

/** In a `role="grid"`, Home and End keep to the row, and with Ctrl go to the corners. */
function toEnd(measured: Measurements, { key, from }: Request, { step }: Heading): number {
  const { element, layout } = measured.coordinator;
  const isGrid = layout.direction === 'grid' && hasGridRole(element);
  if (CORNERS.has(key) && !isGrid) return NONE;
  if (CORNERS.has(key) || !isGrid || from === NONE) return stepInLine(measured, step < 0 ? -1 : measured.count, -step);
  return endOfRow(measured.grid(false), from, { axis: 'x', step: step * measured.rightwards });
}

/** A row that shows all of its members has no pages, so the keys are left to scroll the page. */
function isPagedRow({ coordinator }: Measurements, { focused }: Request): boolean {
  return coordinator.options.scroll === 'none' || !!scrollerAround(focused, 'x');
}

function bySpace(measured: Measurements, { from, focused }: Request, heading: Heading, wraps: boolean): number {
  const origin = boxesOf(focused);
  for (const space of spacesAround(measured, focused, heading.axis, wraps)) {
    const index = stepInSpace(space, from, origin, heading);
    if (index !== NONE) return index;
  }
  return NONE;
}

function stepInList(measured: Measurements, { axis, step }: Heading): number {
  return axis === 'x' ? step * measured.rightwards : step;
}

function byArrow(measured: Measurements, request: Request, heading: Heading): number {
  const { from, focused, turns, column } = request;
  const { direction, wraps } = measured.coordinator.layout;
  const alongTheList = (): number => stepInLine(measured, from, stepInList(measured, heading), wraps());
  if (LIST_AXES[direction]) return alongTheList();
  if (direction === 'grid') return turns ? alongTheList() : stepInGrid(measured.grid(wraps()), from, heading, column);
  if (!turns) return bySpace(measured, request, heading, wraps());
  // Nothing lies that way, and the field uses the arrows that would lead to its neighbours.
  const kind = kindOf(focused);
  return kind === 'line' || kind === 'lines' ? NONE : alongTheList();
}

function byPage(measured: Measurements, { from, focused, column }: Request, heading: Heading): number {
  const { direction } = measured.coordinator.layout;
  const axis = LIST_AXES[direction] ?? heading.axis;
  const origin = boxOf(focused);
  const page = pageSize(focused, axis);
  const isWithinPage = (index: number): boolean => {
    const box = measured.boxOf(index);
    return !!box && !!origin && Math.abs(spanOf(box, axis).start - spanOf(origin, axis).start) <= page;
  };
  if (LIST_AXES[direction]) return stepByPage(from, (index) => stepInLine(measured, index, heading.step), isWithinPage);
  if (direction === 'grid') {
    const grid = measured.grid(false);
    return stepByPage(from, (index) => neighbourInGrid(grid, index, heading, column), isWithinPage);
  }
  const space = { shapes: measured.shapes(), canEnter: measured.canEnter, wraps: false };
  const next = (index: number): number => {
    const shape = index === from ? undefined : space.shapes.find((other) => other.index === index);
    return neighbourIn(space, index, shape ? exitOf(shape, heading) : boxesOf(focused), heading)?.index ?? NONE;
  };
  return stepByPage(from, next, isWithinPage);
}

/** Focus is on something that is no member, such as a heading, so the move starts from its place. */
function fromBetweenMembers(measured: Measurements, request: Request, heading: Heading): number {
  const { focused } = request;
  if (!LIST_AXES[measured.coordinator.layout.direction]) {
    return bySpace(measured, request, heading, false);
  }
  const following = placeAmong(measured.members, focused);
  const step = stepInList(measured, heading);
  return stepInLine(measured, step > 0 ? following - 1 : following, step);
}

/** The index of the first member that follows an element, or is inside it. */
function placeAmong(members: readonly HTMLElement[], element: HTMLElement): number {
  let [low, high] = [0, members.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (follows(members[middle] as HTMLElement, element)) high = middle;
    else low = middle + 1;
  }
  return low;
}
