/** The first truthy result of `pick`. */
export function firstOf<Item, Result>(
  list: ArrayLike<Item>,
  pick: (item: Item, index: number) => Result | false | null | undefined,
): Result | undefined {
  for (let index = 0; index < list.length; index++) {
    const result = pick(list[index] as Item, index);
    if (result) return result;
  }
  return undefined;
}

export function sameItems<Item>(one: readonly Item[], other: readonly Item[]): boolean {
  return one.length === other.length && one.every((item, index) => Object.is(item, other[index]));
}

/** The new item that stands where `before[index]` stood, as after a reload with new objects. */
export function replacement<Item>(before: readonly Item[], index: number, after: readonly Item[]): Item | undefined {
  const old = new Set(before);
  const kept = new Set(after);
  let start = index;
  while (start > 0 && !kept.has(before[start - 1] as Item)) start--;
  const first = start && after.indexOf(before[start - 1] as Item) + 1;
  let found: Item | undefined;
  for (const item of after.slice(first, first + index - start + 1)) {
    if (old.has(item)) break;
    found = item;
  }
  return found;
}

/**
 * Who stands in for `before[index]` now that the list is `after`, best first: those that followed
 * it, then whatever follows its place, then whatever precedes its place, nearest first.
 */
export function successors<Item>(before: readonly Item[], index: number, after: readonly Item[]): Item[] {
  const places = new Map<Item, number>();
  after.forEach((item, place) => places.set(item, place + 1));
  const place = firstOf(before.slice(0, index).reverse(), (item) => places.get(item)) ?? 0;
  return before
    .slice(index + 1)
    .filter((item) => places.has(item))
    .concat(after.slice(place), after.slice(0, place).reverse());
}
