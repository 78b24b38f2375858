/** The part of an axis that a box covers. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** The least distance that `view` must scroll to show `target`. */
export function distanceToShow(target: Span, view: Span): number {
  const toStart = target.start - view.start;
  const toEnd = target.end - view.end;
  // It fits inside the view, or covers all of it.
  if (toStart * toEnd <= 0) return 0;
  return Math.abs(toStart) < Math.abs(toEnd) ? toStart : toEnd;
}
