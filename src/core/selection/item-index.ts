/** How an index tells items apart, and which it leaves out. */
export interface Identification<Item> {
  items(): readonly Item[];
  /** The item's key, else the item itself. */
  idOf(item: Item): unknown;
  isHidden(item: Item): boolean;
}

/**
 * Where each item stood when the list was last scanned. While the items that matter still stand
 * there, a change of selection does not scan the list again.
 */
export class ItemIndex<Item> {
  /** The ids in order. An empty list does not replace them, as a reload often passes through one. */
  order: readonly unknown[] = [];
  private places = new Map<unknown, number>();

  constructor(private readonly list: Identification<Item>) {}

  scan(): void {
    const order: unknown[] = [];
    const places = new Map<unknown, number>();
    this.list.items().forEach((item, place) => {
      if (this.list.isHidden(item)) return;
      const id = this.list.idOf(item);
      order.push(id);
      if (!places.has(id)) places.set(id, place);
    });
    if (!order.length) return;
    this.order = order;
    this.places = places;
  }

  /** The item with this id, if it still stands where it did. */
  find(id: unknown): Item | undefined {
    const place = this.places.get(id);
    const item = place === undefined ? undefined : this.list.items()[place];
    if (item === undefined || this.list.isHidden(item)) return undefined;
    return this.list.idOf(item) === id ? item : undefined;
  }

  has(id: unknown): boolean {
    return this.find(id) !== undefined;
  }

  /** The items that `find` gives for these ids, in the order of the list. */
  findAll(ids: readonly unknown[]): Item[] {
    const placeOf = (id: unknown): number => this.places.get(id) ?? 0;
    return ids
      .slice()
      .sort((one, other) => placeOf(one) - placeOf(other))
      .map((id) => this.find(id))
      .filter((item): item is Item => item !== undefined);
  }
}
