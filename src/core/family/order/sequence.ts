import { sameItems } from '../../../shared/lists';

/** Values in order. */
export interface Ordered<Value> {
  /** Goes up with each change. */
  readonly version: number;
  readonly length: number;
  /** A frozen array, which is the same one until the values change. */
  read(): readonly Value[];
}

/**
 * Items in a row that is edited in place, and a frozen array of their values for users.
 *
 * A hook may read that array after each of thousands of edits. So the values are kept beside the
 * items, and a read costs one plain copy.
 */
export class Sequence<Item, Value> implements Ordered<Value> {
  version = 0;

  private items: Item[] = [];
  /** The values of the first items. Those of the rest are added when someone asks. */
  private values: Value[] = [];
  private frozen: readonly Value[] = Object.freeze([]);
  private frozenVersion = 0;

  constructor(private readonly toValue: (item: Item) => Value) {}

  get length(): number {
    return this.items.length;
  }

  get last(): Item | undefined {
    return this.items[this.items.length - 1];
  }

  append(item: Item): void {
    this.items.push(item);
    this.version++;
  }

  remove(item: Item): void {
    const index = this.items.indexOf(item);
    if (index < 0) return;
    this.items.splice(index, 1);
    this.values.splice(index, 1);
    this.version++;
  }

  replace(items: Item[]): void {
    if (sameItems(items, this.items)) return;
    this.items = items;
    this.values = [];
    this.version++;
  }

  read(): readonly Value[] {
    if (this.frozenVersion === this.version) return this.frozen;
    const { items, values } = this;
    for (const item of items.slice(values.length)) values.push(this.toValue(item));
    if (!sameItems(values, this.frozen)) this.frozen = Object.freeze(values.slice());
    this.frozenVersion = this.version;
    return this.frozen;
  }
}
