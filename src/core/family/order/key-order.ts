import { sameItems } from '../../../shared/lists';

export type Key = number | string | undefined;

const TYPES = ['number', 'string', 'undefined'];

function compare(one: Key, other: Key): number {
  if (typeof one !== typeof other) return TYPES.indexOf(typeof one) - TYPES.indexOf(typeof other);
  if (one === other || one === undefined || other === undefined) return 0;
  return one < other ? -1 : 1;
}

/** Sorts by a key: numbers, then strings, then `undefined`. Items with equal keys keep their order. */
export class KeyOrder<Item> {
  private given: readonly Item[] = [];
  private keys: readonly Key[] = [];
  private sorted: readonly Item[] = Object.freeze([]);

  constructor(private readonly keyOf: (item: Item) => Key) {}

  /** A frozen array, which is the same one until its order or its items change. */
  sort(items: readonly Item[]): readonly Item[] {
    const keys = items.map((item) => this.keyOf(item));
    if (items === this.given && sameItems(keys, this.keys)) return this.sorted;
    this.given = items;
    this.keys = keys;
    // sort() is not stable before Chromium 70.
    const indexes = keys.map((_, index) => index).sort((one, other) => compare(keys[one], keys[other]) || one - other);
    const sorted = indexes.map((index) => items[index] as Item);
    if (!sameItems(sorted, this.sorted)) this.sorted = Object.freeze(sorted);
    return this.sorted;
  }
}
