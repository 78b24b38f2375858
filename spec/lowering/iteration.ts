// Lowered like the library, for iteration.spec.js.
export function spread<Item>(list: Iterable<Item>): Item[] {
  return [...list];
}

export function loop<Item>(list: Iterable<Item>): Item[] {
  const getters: (() => Item)[] = [];
  for (const item of list) getters.push(() => item);
  return getters.map((get) => get());
}

export function destructure<Item>(list: Iterable<Item>): (Item | undefined)[] {
  const [first, ...others] = list;
  return [first, ...others];
}

export function pass<Item>(list: Iterable<Item>): Item[] {
  return Array.of(...list);
}
