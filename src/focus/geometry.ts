import type { Span } from '../shared/scrolling';

export type { Span };

export type Axis = 'x' | 'y';

/** 1 for forwards, right or down; -1 for the opposite. */
export type Step = number;

/** A direction on screen. */
export interface Heading {
  readonly axis: Axis;
  readonly step: Step;
}

export const LEFT: Heading = { axis: 'x', step: -1 };
export const RIGHT: Heading = { axis: 'x', step: 1 };
export const UP: Heading = { axis: 'y', step: -1 };
export const DOWN: Heading = { axis: 'y', step: 1 };

/** The same shape as the browser's rectangles. */
export interface Box {
  readonly left: number;
  readonly right: number;
  readonly top: number;
  readonly bottom: number;
}

export const EVERYWHERE: Box = { left: -Infinity, right: Infinity, top: -Infinity, bottom: Infinity };

export function across(axis: Axis): Axis {
  return axis === 'x' ? 'y' : 'x';
}

/** With a `step` of -1 the axis is turned round, so that greater is still further on. */
export function spanOf(box: Box, axis: Axis, step: Step = 1): Span {
  const start = axis === 'x' ? box.left : box.top;
  const end = axis === 'x' ? box.right : box.bottom;
  return step > 0 ? { start, end } : { start: -end, end: -start };
}

export function sizeOf(span: Span): number {
  return span.end - span.start;
}

export function middleOf(span: Span): number {
  return (span.start + span.end) / 2;
}

/** The space between two spans; negative if they overlap. */
export function gapBetween(one: Span, other: Span): number {
  return Math.max(other.start - one.end, one.start - other.end);
}

/** How much of the smaller span the other covers, from 0 to 1. */
export function overlapOf(one: Span, other: Span): number {
  const shared = Math.min(one.end, other.end) - Math.max(one.start, other.start);
  const smaller = Math.min(sizeOf(one), sizeOf(other));
  if (shared < 0) return 0;
  return smaller ? shared / smaller : 1;
}

/** What two boxes have in common, if anything. */
export function intersection(one: Box, other: Box): Box | undefined {
  const meets = (axis: Axis): boolean => gapBetween(spanOf(one, axis), spanOf(other, axis)) < 0;
  if (!meets('x') || !meets('y')) return undefined;
  return {
    left: Math.max(one.left, other.left),
    right: Math.min(one.right, other.right),
    top: Math.max(one.top, other.top),
    bottom: Math.min(one.bottom, other.bottom),
  };
}

export function union(one: Box, other: Box): Box {
  return {
    left: Math.min(one.left, other.left),
    right: Math.max(one.right, other.right),
    top: Math.min(one.top, other.top),
    bottom: Math.max(one.bottom, other.bottom),
  };
}

/** How far apart two boxes are. Their centres decide between boxes that are as near at their edges. */
export function distanceBetween(one: Box, other: Box): number {
  const apart = (axis: Axis): number => {
    const [own, others] = [spanOf(one, axis), spanOf(other, axis)];
    return Math.max(0, gapBetween(own, others)) + Math.abs(middleOf(own) - middleOf(others)) / 20;
  };
  return apart('x') + apart('y');
}

/** The first of the items with the lowest score. One that scores `Infinity` is never chosen. */
export function lowest<Item>(items: readonly Item[], scoreOf: (item: Item) => number): Item | undefined {
  let best: Item | undefined;
  let bestScore = Infinity;
  for (const item of items) {
    const score = scoreOf(item);
    if (score < bestScore) {
      best = item;
      bestScore = score;
    }
  }
  return best;
}

/** A box, pressed into an area. One that lies outside ends up as a line on the area's edge. */
export function clamp(box: Box, area: Box): Box {
  const within = (value: number, least: number, most: number): number => Math.min(Math.max(value, least), most);
  return {
    left: within(box.left, area.left, area.right),
    right: within(box.right, area.left, area.right),
    top: within(box.top, area.top, area.bottom),
    bottom: within(box.bottom, area.top, area.bottom),
  };
}
