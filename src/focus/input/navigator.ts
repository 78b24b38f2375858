// Where a key leads within one coordinator.
import { boxesOf, boxOf } from '../browser/boxes';
import { contains, follows } from '../browser/dom';
import { kindOf } from '../browser/fields';
import { pageSize } from '../browser/scrollers';
import { spanOf, type Axis, type Heading } from '../geometry';
import { neighbourInGrid, stepInGrid } from '../movement/grid';
import { NONE, stepByPage, stepInLine } from '../movement/line';
import { exitOf, neighbourIn, stepInSpace } from '../movement/spatial';
import type { Direction } from '../tree/declaration';
import { ARROWS, ENDS, PAGES } from './key-names';
import type { Survey } from './survey';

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
export function navigate(survey: Survey, request: Request): number {
  const { key, from } = request;
  const end = ENDS.get(key);
  if (end) return stepInLine(survey, end.step < 0 ? -1 : survey.count, -end.step);

  const heading = ARROWS.get(key) ?? PAGES.get(key);
  const listAxis = LIST_AXES[survey.coordinator.layout.direction];
  if (!heading || (listAxis && listAxis !== heading.axis && !request.turns)) return NONE;
  if (from === NONE) return fromBetweenMembers(survey, request, heading);
  return PAGES.has(key) ? byPage(survey, request, heading) : byArrow(survey, request, heading);
}

/** Whether focus is on a coordinator itself, or on a wrapper of members. */
export function isAroundMembers({ coordinator, members }: Survey, focused: HTMLElement): boolean {
  return focused === coordinator.element || contains(focused, members[placeAmong(members, focused)]);
}

function stepInList(survey: Survey, { axis, step }: Heading): number {
  return axis === 'x' ? step * survey.rightwards : step;
}

function byArrow(survey: Survey, { from, focused, turns, column }: Request, heading: Heading): number {
  const { direction, wraps } = survey.coordinator.layout;
  const alongTheList = (): number => stepInLine(survey, from, stepInList(survey, heading), wraps());
  if (LIST_AXES[direction]) return alongTheList();
  if (direction === 'grid') return turns ? alongTheList() : stepInGrid(survey.grid(wraps()), from, heading, column);
  if (!turns) return stepInSpace(survey.space(wraps()), from, boxesOf(focused), heading);
  // Nothing lies that way, and the field uses the arrows that would lead to its neighbours.
  const kind = kindOf(focused);
  return kind === 'line' || kind === 'lines' ? NONE : alongTheList();
}

function byPage(survey: Survey, { from, focused, column }: Request, heading: Heading): number {
  const { direction } = survey.coordinator.layout;
  const axis = LIST_AXES[direction] ?? heading.axis;
  const origin = boxOf(focused);
  const page = pageSize(focused, axis);
  const isWithinPage = (index: number): boolean => {
    const box = survey.boxOf(index);
    return !!box && !!origin && Math.abs(spanOf(box, axis).start - spanOf(origin, axis).start) <= page;
  };
  if (LIST_AXES[direction]) return stepByPage(from, (index) => stepInLine(survey, index, heading.step), isWithinPage);
  if (direction === 'grid') {
    const grid = survey.grid(false);
    return stepByPage(from, (index) => neighbourInGrid(grid, index, heading, column), isWithinPage);
  }
  const space = survey.space(false);
  const next = (index: number): number => {
    const shape = index === from ? undefined : space.shapes.find((other) => other.index === index);
    return neighbourIn(space, index, shape ? exitOf(shape, heading) : boxesOf(focused), heading)?.index ?? NONE;
  };
  return stepByPage(from, next, isWithinPage);
}

/** Focus is on something that is no member, such as a heading, so the move starts from its place. */
function fromBetweenMembers(survey: Survey, { focused }: Request, heading: Heading): number {
  if (!LIST_AXES[survey.coordinator.layout.direction]) {
    return stepInSpace(survey.space(false), NONE, boxesOf(focused), heading);
  }
  const following = placeAmong(survey.members, focused);
  const step = stepInList(survey, heading);
  return stepInLine(survey, step > 0 ? following - 1 : following, step);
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
