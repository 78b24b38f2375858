import { firstOf, successors } from '../lists';
import { emitter, type Stream } from '../messages/emitter';

/** What a `SelectionModel` chooses among, and by which rules. */
export interface SelectionOptions<Item> {
  /** The items as they are now, in screen order. */
  items: () => readonly Item[];
  /** What makes a new item the same as an old one. An item without a key is only ever itself. */
  keyOf?: (item: Item) => unknown;
  /** A disabled item cannot become selected. One that is selected stays so. */
  isDisabled?: (item: Item) => boolean | undefined;
  /** Whether several items may be selected. Read at each change, so it may be a getter. */
  multiple?: boolean;
  /** Whether one item must be selected while any can be. */
  required?: boolean;
}

/** One change of a selection. An item that has gone is in neither list. */
export interface SelectionChange<Item> {
  readonly deselected: readonly Item[];
  readonly selected: readonly Item[];
}

/** Which items of a changing list are selected. It knows nothing of the DOM or of AngularJS. */
export class SelectionModel<Item> {
  private readonly _changed = emitter<SelectionChange<Item>>();
  /** Tells of each change once, after it is complete. */
  readonly changes: Stream<SelectionChange<Item>> = this._changed.asReadonly();

  /** The identities (the key, else the item) of the selected items, oldest first. */
  private _chosen = new Set<unknown>();
  /** Identities in the last order that had any items, and the position of each. */
  private _order: unknown[] = [];
  private _places = new Map<unknown, number>();
  /** What was selected when the list became empty: a reload often passes through an empty list. */
  private _remembered: unknown[] = [];
  private _awaited: unknown;

  constructor(private readonly _options: SelectionOptions<Item>) {}

  /** The selected items, in screen order. */
  get selected(): Item[] {
    const [ids, list] = [Array.from(this._chosen), this._options.items()];
    return ids.every((id) => this._isInPlace(id, list))
      ? this._itemsOf(ids)
      : list.filter((item) => this.isSelected(item));
  }

  /** The key of each selected item, or its position if it has no key. */
  get keys(): unknown[] {
    return this.selected.map((item) => this._options.keyOf?.(item) ?? this._options.items().indexOf(item));
  }

  /** Whether `item` is selected. */
  isSelected(item: Item): boolean {
    return this._chosen.has(this._identify(item));
  }

  /** Selects `item`, unless it is disabled or not in the list. */
  select(item: Item): void {
    this._settle(item);
  }

  /** Selects the item with this key (this position, if it has no key), now or when it arrives. */
  selectKey(key: unknown): void {
    this._awaited = key;
    this._settle();
  }

  /** Deselects `item`, unless it is the last one of a required selection. */
  deselect(item: Item): void {
    this._settle(undefined, item);
  }

  /** Selects or deselects `item`. */
  toggle(item: Item): void {
    if (this.isSelected(item)) this.deselect(item);
    else this.select(item);
  }

  /** Catches up with the items. Call it when they, their keys or their disabled states change. */
  update(): void {
    this._settle(undefined, undefined, true);
  }

  private _identify(item: Item): unknown {
    return this._options.keyOf?.(item) ?? item;
  }

  private _index(list: readonly Item[]): void {
    if (!list.length) return;
    const places = (this._places = new Map<unknown, number>());
    this._order = list.map((item, place) => {
      const id = this._identify(item);
      if (!places.has(id)) places.set(id, place);
      return id;
    });
  }

  /** Whether an item still stands where it did. While those that matter do, no change scans the list. */
  private _isInPlace(id: unknown, list: readonly Item[]): boolean {
    const place = this._places.get(id) ?? Infinity;
    return place < list.length && this._identify(list[place] as Item) === id;
  }

  private _itemsOf(ids: unknown[]): Item[] {
    const list = this._options.items();
    return ids
      .map((id) => this._places.get(id) as number)
      .sort((one, other) => one - other)
      .map((place) => list[place] as Item);
  }

  private _settle(wanted?: Item, unwanted?: Item, isStale?: boolean): void {
    const { items, keyOf, isDisabled, multiple, required } = this._options;
    const list = items();
    const before = this._chosen;
    const previous = this._remembered.concat(Array.from(before));
    const oldOrder = this._order;
    const awaited = this._awaited;
    const atPosition = list[awaited as number];
    const isPosition = typeof awaited === 'number' && atPosition !== undefined && keyOf?.(atPosition) == null;
    const [wantedId, awaitedId] = [
      wanted === undefined ? wanted : this._identify(wanted),
      isPosition ? atPosition : awaited,
    ];
    const isHere = (id: unknown): boolean => this._isInPlace(id, list);
    if (isStale || !previous.length || previous.concat([wantedId, awaitedId]).some((id) => id != null && !isHere(id))) {
      this._index(list);
    }

    const chosen = new Set<unknown>();
    const choose = (id: unknown): boolean => {
      if (!isHere(id) || (!before.has(id) && isDisabled?.(list[this._places.get(id) as number] as Item))) return false;
      if (!multiple) chosen.clear();
      chosen.add(id);
      return true;
    };
    previous.forEach(choose);
    if (choose(wantedId)) this._awaited = undefined;
    else if (isHere(awaitedId)) {
      choose(awaitedId);
      this._awaited = undefined;
    } else if (awaited != null && !multiple) chosen.clear();
    if (unwanted !== undefined && (!required || chosen.size > 1)) chosen.delete(this._identify(unwanted));
    if (required && !chosen.size && this._awaited == null) {
      const gone = oldOrder.indexOf(previous[0]);
      firstOf(gone < 0 ? this._order : successors(oldOrder, gone, this._order), choose);
    }
    this._chosen = chosen;
    this._remembered = list.length ? [] : previous;

    const onlyIn = (one: Set<unknown>, other: Set<unknown>): Item[] =>
      this._itemsOf(Array.from(one).filter((id) => !other.has(id) && isHere(id)));
    const change = { deselected: onlyIn(before, chosen), selected: onlyIn(chosen, before) };
    if (change.deselected.length || change.selected.length) this._changed.emit(change);
  }
}
