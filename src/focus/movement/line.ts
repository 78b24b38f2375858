// Movement is pure functions of member indexes. Each returns the index to go to, or NONE.
import type { Step } from '../geometry';

export const NONE = -1;

/** A coordinator's members, as movement sees them. */
export interface Members {
  readonly count: number;
  readonly canEnter: (index: number) => boolean;
}

export function stepInLine({ count, canEnter }: Members, from: number, step: Step, wraps = false): number {
  for (let index = from + step, left = count; left > 0; index += step, left--) {
    if (wraps) index = (index + count) % count;
    if (index < 0 || index >= count) break;
    if (canEnter(index)) return index;
  }
  return NONE;
}

/** Repeats `next` as far as it stays within a page, and at least once. */
export function stepByPage(
  from: number,
  next: (index: number) => number,
  isWithinPage: (index: number) => boolean,
): number {
  const passed = new Set([from]);
  let target = next(from);
  for (let index = target; index !== NONE && !passed.has(index) && isWithinPage(index); index = next(index)) {
    passed.add((target = index));
  }
  return target;
}
