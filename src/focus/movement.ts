// Movement as pure functions of member indexes. Each returns the index to go to, or -1.

export interface Box {
  readonly left: number;
  readonly right: number;
  readonly top: number;
  readonly bottom: number;
}

export interface Board {
  readonly _count: number;
  _canEnter(index: number): boolean;
  /** Where a member is; nothing if it takes up no place. */
  readonly _boxOf: (index: number) => Box | undefined;
}

/** 1 for forwards, -1 for backwards. */
export type Step = number;

/** The first index that passes `test`, going one step at a time from `from`. */
export function seek(count: number, from: number, step: Step, wrap: boolean, test: (index: number) => boolean): number {
  for (let index = from + step, left = count; left > 0; index += step, left--) {
    if (wrap) index = (index + count) % count;
    if (index < 0 || index >= count) break;
    if (test(index)) return index;
  }
  return -1;
}

export function stepInLine(board: Board, from: number, step: Step, wrap: boolean): number {
  return seek(board._count, from, step, wrap, (index) => board._canEnter(index));
}

/** Cells for a grid of a stated number of columns, to use in place of measured boxes. */
export function fixedCells(columns: number): Board['_boxOf'] {
  return (index) => {
    const top = Math.floor(index / columns);
    return { left: 0, right: 0, top, bottom: top + 1 };
  };
}

function sharesRow(one: Box, other: Box): boolean {
  const overlap = Math.min(one.bottom, other.bottom) - Math.max(one.top, other.top);
  return overlap * 2 >= Math.min(one.bottom - one.top, other.bottom - other.top);
}

/** The members in the same row as `index`, in order, and no more than it takes to reach `limit`. */
export function rowOf(board: Board, index: number, limit = Infinity): number[] {
  const own = board._boxOf(index);
  const row = [index];
  for (const step of own ? [-1, 1] : []) {
    seek(board._count, index, step, false, (other) => {
      const box = board._boxOf(other);
      if (!box || !own) return false;
      if (!sharesRow(box, own)) return true;
      return row.push(other) >= limit;
    });
    if (step < 0) row.reverse();
  }
  return row;
}

export function stepInRow(board: Board, from: number, step: Step, wrap: boolean): number {
  if (wrap) return stepInLine(board, from, step, true);
  const row = rowOf(board, from);
  return row[seek(row.length, row.indexOf(from), step, false, (place) => board._canEnter(row[place] as number))] ?? -1;
}

/** Whether two members are in line in neighbouring rows, the lower one at `column`. */
function isStacked(board: Board, upper: number, lower: number, column: number): boolean {
  const [above, end, start, below] = [upper, lower - column - 1, lower - column, lower].map(board._boxOf);
  return (
    !!(above && end && start && below) &&
    above.left === below.left &&
    sharesRow(above, end) &&
    !sharesRow(end, start) &&
    sharesRow(start, below)
  );
}

/**
 * Goes row by row. A row too short for `column` offers its last member. `width` is a guess at the
 * length of a row, which four boxes confirm where a search would measure the whole row.
 */
export function stepInColumn(board: Board, from: number, step: Step, wrap: boolean, column: number, width = 0): number {
  const guess = from + step * width;
  if (isStacked(board, Math.min(from, guess), Math.max(from, guess), column) && board._canEnter(guess)) return guess;
  let rowBox = board._boxOf(from);
  let target = -1;
  seek(board._count, from, step, wrap, (index) => {
    const box = board._boxOf(index);
    if (!box || (rowBox && sharesRow(box, rowBox))) return false;
    rowBox = box;
    const row = rowOf(board, index, step > 0 ? column + 1 : Infinity);
    const cell = row[Math.min(column, row.length - 1)] as number;
    if (board._canEnter(cell)) target = cell;
    return target >= 0;
  });
  return target;
}

/** Further than any two things on a screen are apart. */
const FAR = 1e7;

/** The nearest member in a direction. One straight ahead beats any that is off to the side. */
export function stepInSpace(
  board: Board,
  from: number,
  origin: Box,
  vertical: boolean,
  step: Step,
  wrap: boolean,
): number {
  const project = (box: Box): [start: number, end: number, low: number, high: number] => {
    const start = vertical ? box.top : box.left;
    const end = vertical ? box.bottom : box.right;
    return [
      step > 0 ? start : -end,
      step > 0 ? end : -start,
      vertical ? box.left : box.top,
      vertical ? box.right : box.bottom,
    ];
  };
  const [start, end, low, high] = project(origin);
  let best = -1;
  let bestScore = Infinity;
  for (let index = 0; index < board._count; index++) {
    const box = index !== from && board._boxOf(index);
    if (!box) continue;
    const [otherStart, otherEnd, otherLow, otherHigh] = project(box);
    const aside = Math.max(otherLow - high, low - otherHigh);
    const isAhead = otherStart >= (start + end) / 2 && otherEnd > end;
    if (!isAhead && !(wrap && otherEnd <= (start + end) / 2)) continue;
    // Behind the origin the gap is negative, so wrapping prefers the farthest.
    const score =
      (isAhead ? 0 : FAR) +
      (aside < 0 ? 0 : 3 * FAR + 2 * aside) +
      (otherStart - end) +
      Math.abs(otherLow + otherHigh - low - high) / 20;
    if (score < bestScore && board._canEnter(index)) {
      best = index;
      bestScore = score;
    }
  }
  return best;
}

/** Repeats `next` as far as it stays within a page, and at least once. */
export function stepByPage(
  from: number,
  next: (index: number) => number,
  isWithinPage: (index: number) => boolean,
): number {
  let target = next(from);
  for (let index = target; index >= 0 && isWithinPage(index); index = next(index)) target = index;
  return target;
}

/** Typing one letter again cycles through its matches; a longer text may still match `from`. */
export function stepByText(board: Board, from: number, typed: string, textOf: (index: number) => string): number {
  const letter = typed.charAt(0);
  const isCycling = !typed.split(letter).join('');
  const prefix = isCycling ? letter : typed;
  const isMatch = (index: number): boolean => textOf(index).startsWith(prefix) && board._canEnter(index);
  return seek(board._count, isCycling ? from : from - 1, 1, true, isMatch);
}
