/** What a key does among a widget's headers. */
export type Move = 'first' | 'last' | 'next' | 'previous';

/** By the names of keys. */
export type Moves = Partial<Record<string, Move>>;

export const ENDS: Moves = { home: 'first', end: 'last' };
export const UP_AND_DOWN: Moves = { ...ENDS, up: 'previous', down: 'next' };

/** Where a move from `items[place]` may end, best first. */
export function candidatesFor<Item>(move: Move, items: readonly Item[], place: number, wraps: boolean): Item[] {
  if (move === 'first') return items.slice();
  if (move === 'last') return items.slice().reverse();
  const [before, after] = [items.slice(0, place), items.slice(place + 1)];
  const [ahead, behind] = move === 'next' ? [after, before] : [before.reverse(), after.reverse()];
  return wraps ? ahead.concat(behind) : ahead;
}
