import { firstOf, successors, toArray } from '../lists';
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
  /** Identities in the last order that had any items. */
  private _order: unknown[] = [];
  /** What was selected when the list became empty: a reload often passes through an empty list. */
  private _remembered: unknown[] = [];
  private _awaited: unknown;

  constructor(private readonly _options: SelectionOptions<Item>) {}

  /** The selected items, in screen order. */
  get selected(): Item[] {
    return this._options.items().filter((item) => this.isSelected(item));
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
    this._settle();
  }

  private _identify(item: Item): unknown {
    return this._options.keyOf?.(item) ?? item;
  }

  private _settle(wanted?: Item, unwanted?: Item): void {
    const { items, keyOf, isDisabled, multiple, required } = this._options;
    const list = items();
    const order = list.map((item) => this._identify(item));
    const present = new Map<unknown, Item>();
    list.forEach((item, index) => present.set(order[index], item));

    const before = this._chosen;
    const chosen = new Set<unknown>();
    const choose = (id: unknown): boolean => {
      const item = present.get(id) as Item;
      if (!present.has(id) || (!before.has(id) && isDisabled?.(item))) return false;
      if (!multiple) chosen.clear();
      chosen.add(id);
      return true;
    };
    const previous = this._remembered.concat(toArray(before));
    previous.forEach(choose);

    if (wanted !== undefined && choose(this._identify(wanted))) this._awaited = undefined;
    const awaited = this._awaited;
    if (awaited != null) {
      const index = list.map((item, position) => keyOf?.(item) ?? position).indexOf(awaited);
      if (index >= 0) {
        choose(order[index]);
        this._awaited = undefined;
      } else if (!multiple) chosen.clear();
    }
    if (unwanted !== undefined && (!required || chosen.size > 1)) chosen.delete(this._identify(unwanted));
    if (required && !chosen.size && this._awaited == null) {
      const gone = this._order.indexOf(previous[0]);
      firstOf(gone < 0 ? order : successors(this._order, gone, order), choose);
    }

    this._chosen = chosen;
    this._remembered = list.length ? [] : previous;
    if (list.length) this._order = order;

    const onlyIn = (one: Set<unknown>, other: Set<unknown>): Item[] =>
      list.filter((_, index) => one.has(order[index]) && !other.has(order[index]));
    const change = { deselected: onlyIn(before, chosen), selected: onlyIn(chosen, before) };
    if (change.deselected.length || change.selected.length) this._changed.emit(change);
  }
}
