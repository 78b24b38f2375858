/** Edits between two names, where swapping neighbouring letters counts as one. */
function distance(one: string, other: string): number {
  const rows: number[][] = [];
  const at = (row: number, column: number): number => rows[row]?.[column] ?? Infinity;
  for (let row = 0; row <= one.length; row++) {
    const cells: number[] = (rows[row] = []);
    for (let column = 0; column <= other.length; column++) {
      const isSwap = one[row - 1] === other[column - 2] && one[row - 2] === other[column - 1];
      cells[column] =
        row && column
          ? Math.min(
              at(row - 1, column) + 1,
              at(row, column - 1) + 1,
              at(row - 1, column - 1) + (one[row - 1] === other[column - 1] ? 0 : 1),
              isSwap ? at(row - 2, column - 2) + 1 : Infinity,
            )
          : row + column;
    }
  }
  return at(one.length, other.length);
}

/** Up to three of `names` that `name` may be a misspelling of, nearest first. */
export function nearMatches(name: string, names: readonly string[]): string[] {
  const limit = name.length < 6 ? 1 : 2;
  return Array.from(new Set(names))
    .map((other) => ({ other, edits: distance(name.toLowerCase(), other.toLowerCase()) }))
    .filter(({ other, edits }) => other !== name && edits <= limit)
    .sort((one, another) => one.edits - another.edits)
    .slice(0, 3)
    .map(({ other }) => other);
}

/** ` Did you mean "a" or "b"?`, or nothing. */
export function didYouMean(name: string, names: readonly string[]): string {
  const near = nearMatches(name, names);
  return near.length ? ` Did you mean ${near.map((other) => `"${other}"`).join(' or ')}?` : '';
}
