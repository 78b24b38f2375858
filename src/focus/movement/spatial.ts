import {
  across,
  gapBetween,
  lowest,
  middleOf,
  overlapOf,
  spanOf,
  type Box,
  type Heading,
  type Span,
} from '../geometry';
import { NONE } from './line';
import { stepWithinReach } from './reach';

/** Where a member is. */
export interface Shape {
  readonly index: number;
  /** One for each line of a link, or for each member of a nested coordinator. Never empty. */
  readonly boxes: readonly Box[];
  readonly isGroup: boolean;
}

export interface Space {
  readonly shapes: readonly Shape[];
  readonly canEnter: (index: number) => boolean;
  readonly wraps: boolean;
}

/** A box as seen by one who moves: `along` grows in the direction of the move. */
interface View {
  readonly along: Span;
  readonly aside: Span;
}

/** Further than any two things on a page are apart. */
const FAR = 1e7;

function viewOf(box: Box, { axis, step }: Heading): View {
  return { along: spanOf(box, axis, step), aside: spanOf(box, across(axis)) };
}

/** Of two boxes that overlap, whether they lie along the move more than across it. */
function isOverlappingAhead(origin: View, other: View): boolean {
  const lead = middleOf(other.along) - middleOf(origin.along);
  const along = overlapOf(origin.along, other.along);
  const aside = overlapOf(origin.aside, other.aside);
  // One lies on the other, as a button on a card.
  if (along === 1 && aside === 1) return lead > 0 && lead >= Math.abs(middleOf(other.aside) - middleOf(origin.aside));
  return lead > 0 && along <= aside;
}

function isAhead(origin: View, other: View): boolean {
  if (other.along.start >= middleOf(origin.along) && other.along.end > origin.along.end) return true;
  return gapBetween(origin.aside, other.aside) < 0 && isOverlappingAhead(origin, other);
}

/** Lower is better. One straight ahead beats one straight behind, which beats any off to the side. */
function score(origin: View, other: View, wraps: boolean): number {
  const isWrapping = !isAhead(origin, other);
  if (isWrapping && !(wraps && other.along.end <= middleOf(origin.along))) return Infinity;
  const sideways = gapBetween(origin.aside, other.aside);
  // Behind the origin this is negative, so wrapping prefers the farthest.
  const gap = other.along.start - origin.along.end;
  const offCentre = Math.abs(middleOf(other.aside) - middleOf(origin.aside));
  // Being off centre costs a tenth of the distance at first, but never as much as the box is long. Otherwise an arrow
  // would jump a small control that lies between two wide ones.
  const length = other.along.end - other.along.start;
  const offCentreCost = offCentre && (offCentre * length) / (offCentre + 10 * length);
  return (isWrapping ? FAR : 0) + (sideways < 0 ? 0 : 3 * FAR + 2 * sideways) + gap + offCentreCost;
}

/** The best shape in a direction from `origin`, which is no part of it. */
export function neighbourIn(space: Space, from: number, origin: readonly Box[], heading: Heading): Shape | undefined {
  const views = origin.map((box) => viewOf(box, heading));
  const passed = new Set([from]);
  const scoreOf = ({ index, boxes }: Shape): number => {
    let best = Infinity;
    for (const box of boxes) {
      for (const view of views) best = Math.min(best, score(view, viewOf(box, heading), space.wraps));
    }
    return best < Infinity && passed.has(index) ? Infinity : best;
  };
  // Only the best is asked whether it can be entered, as that costs more than a score.
  for (;;) {
    const best = lowest(space.shapes, scoreOf);
    if (!best || space.canEnter(best.index)) return best;
    passed.add(best.index);
  }
}

/** Where a move from a shape starts. An arrow leaves a coordinator from its foremost member. */
export function exitOf({ boxes, isGroup }: Shape, { axis, step }: Heading): readonly Box[] {
  const foremost = isGroup && lowest(boxes, (box) => -spanOf(box, axis, step).end);
  return foremost ? [foremost] : boxes;
}

/** From the top, row by row. The shape that focus is in counts as being where focus is. */
function fromTheTop(shapes: readonly Shape[], from: number, origin: readonly Box[]): Shape[] {
  const centres = shapes.map((shape) => {
    const own = shape.boxes[0] as Box;
    const box = shape.index === from ? (origin[0] ?? own) : own;
    return { shape, x: (box.left + box.right) / 2, y: (box.top + box.bottom) / 2 };
  });
  centres.sort((one, other) => one.y - other.y || one.x - other.x || one.shape.index - other.shape.index);
  return centres.map(({ shape }) => shape);
}

/**
 * Finds neighbours for the many moves that `stepWithinReach` tries out. Most go along a row. A neighbour that is level
 * with a shape beats all others, so that row is looked at first, and is picked out only once.
 */
function neighbourFinder(space: Space): (shape: Shape, heading: Heading) => Shape | undefined {
  const rows = new Map<string, Space>();
  const rowOf = ({ top, bottom }: Box): Space => {
    const key = `${top} ${bottom}`;
    const isLevel = (box: Box): boolean => box.top < bottom && box.bottom > top;
    const row = rows.get(key) ?? { ...space, shapes: space.shapes.filter(({ boxes }) => boxes.some(isLevel)) };
    rows.set(key, row);
    return row;
  };
  return (shape, heading) => {
    const origin = exitOf(shape, heading);
    const row = heading.axis === 'x' && origin.length === 1 ? rowOf(origin[0] as Box) : undefined;
    const inRow = row && neighbourIn(row, shape.index, origin, heading);
    return inRow?.boxes.length === 1 ? inRow : neighbourIn(space, shape.index, origin, heading);
  };
}

/** Where an arrow goes from the member `from`, in which focus is at `origin`. */
export function stepInSpace(space: Space, from: number, origin: readonly Box[], heading: Heading): number {
  const best = neighbourIn(space, from, origin, heading);
  const ranked = heading.axis === 'y' ? fromTheTop(space.shapes, from, origin) : [];
  const start = ranked.findIndex(({ index }) => index === from);
  if (start < 0) return best?.index ?? NONE;

  const at = (rank: number): Shape => ranked[rank] as Shape;
  const rankOf = (shape: Shape | undefined): number => (shape ? ranked.indexOf(shape) : NONE);
  const neighbourOf = neighbourFinder(space);
  const neighbours = {
    count: ranked.length,
    canEnter: (rank: number) => space.canEnter(at(rank).index),
    next: (rank: number, towards: Heading) => rankOf(neighbourOf(at(rank), towards)),
  };
  return ranked[stepWithinReach(neighbours, start, heading, rankOf(best))]?.index ?? NONE;
}
