import { hide } from '../../shared/non-enumerable';
import { successors } from '../../shared/lists';
import { emitter, type Stream } from '../../shared/messages/emitter';
import { ItemIndex } from './item-index';

/** What a `SelectionModel` chooses among, and by which rules. */
export interface SelectionOptions<Item> {
  /** The items as they are now, in screen order. */
  items: () => readonly Item[];
  /** What makes a new item the same as an old one. An item without a key is only ever itself. */
  keyOf?: (item: Item) => unknown;
  /** A disabled item cannot become selected. One that is selected stays so. */
  isDisabled?: (item: Item) => boolean | undefined;
  /** A hidden item counts as gone, but the items after it keep their positions. */
  isHidden?: (item: Item) => boolean | undefined;
  /** Whether several items may be selected. Read at each change, so it may be a getter. */
  multiple?: boolean;
  /** Whether one item must be selected while any can be. */
  required?: boolean;
}

/** One change of a selection. An item that has gone is in neither list. */
export interface SelectionChange<Item> {
  /** Those that are no longer selected. */
  readonly deselected: readonly Item[];
  /** Those that have become selected. */
  readonly selected: readonly Item[];
}

/** A change in the making. Items appear in it by id: the key, else the item itself. */
interface Draft {
  /** What will be selected, oldest first. */
  readonly chosen: Set<unknown>;
  /** What was selected, and the order that the items had then. */
  readonly previous: readonly unknown[];
  readonly previousOrder: readonly unknown[];
}

/** Which items of a changing list are selected. It knows nothing of the DOM or of AngularJS. */
export class SelectionModel<Item> {
  private readonly changed = emitter<SelectionChange<Item>>();
  /** Tells of each change once, after it is complete. */
  readonly changes: Stream<SelectionChange<Item>> = this.changed.asReadonly();

  private readonly index = new ItemIndex<Item>({
    items: () => this.options.items(),
    idOf: (item) => this.idOf(item),
    isHidden: (item) => this.isHidden(item),
  });
  /** The ids of the selected items, oldest first. */
  private chosen = new Set<unknown>();
  /** What was selected when the list became empty: a reload often passes through an empty list. */
  private remembered: readonly unknown[] = [];
  /** The key or position that `selectKey` is waiting for. */
  private awaited: unknown = undefined;

  constructor(private readonly options: SelectionOptions<Item>) {
    // angular.copy() breaks a Set or a Map, and the rest would lead it to the items.
    for (const name of Object.keys(this)) {
      if (name !== 'changes') hide(this, name);
    }
  }

  /** The selected items, in screen order. */
  get selected(): Item[] {
    if (this.isCopy()) return [];
    const ids = Array.from(this.chosen);
    if (ids.every((id) => this.index.has(id))) return this.index.findAll(ids);
    return this.options.items().filter((item) => this.isSelected(item));
  }

  /** The key of each selected item, or its position if it has no key. */
  get keys(): unknown[] {
    return this.selected.map((item) => this.options.keyOf?.(item) ?? this.options.items().indexOf(item));
  }

  /** Whether `item` is selected. */
  isSelected(item: Item): boolean {
    return !this.isCopy() && this.chosen.has(this.idOf(item)) && !this.isHidden(item);
  }

  /** Selects `item`, unless it is disabled or not in the list. */
  select(item: Item): void {
    // From JavaScript, the item may come of a search that found nothing.
    const id = item === undefined ? undefined : this.idOf(item);
    const draft = this.startDraft(this.hasMoved(id));
    if (this.choose(draft, id)) this.awaited = undefined;
    else this.chooseAwaited(draft);
    this.finish(draft);
  }

  /**
   * Selects the item with this key (this position, if it has no key), now or when it arrives. A disabled item
   * is refused, but while every item is disabled the key waits.
   */
  selectKey(key: unknown): void {
    this.awaited = key;
    const draft = this.startDraft();
    this.chooseAwaited(draft);
    this.finish(draft);
  }

  /** Deselects `item`, unless it is the last one of a required selection. */
  deselect(item: Item): void {
    const draft = this.startDraft();
    this.chooseAwaited(draft);
    const mayLetGo = !this.options.required || draft.chosen.size > 1;
    if (mayLetGo && item !== undefined) draft.chosen.delete(this.idOf(item));
    this.finish(draft);
  }

  /** Selects or deselects `item`. */
  toggle(item: Item): void {
    if (this.isSelected(item)) this.deselect(item);
    else this.select(item);
  }

  /** Catches up with the items. Call it when they, their keys, or their disabled or hidden states change. */
  update(): void {
    const draft = this.startDraft(true);
    this.chooseAwaited(draft);
    this.finish(draft);
  }

  /** A copy by `angular.copy()` has none of the hidden state, and reads as empty. */
  private isCopy(): boolean {
    return !('chosen' in this);
  }

  private idOf(item: Item): unknown {
    return this.options.keyOf?.(item) ?? item;
  }

  private isHidden(item: Item): boolean {
    return !!this.options.isHidden?.(item);
  }

  private hasMoved(id: unknown): boolean {
    return id != null && !this.index.has(id);
  }

  /** A number is a position if the item that stands there has no key. */
  private awaitedId(): unknown {
    const { awaited, options } = this;
    const item = typeof awaited === 'number' ? options.items()[awaited] : undefined;
    return item !== undefined && options.keyOf?.(item) == null ? item : awaited;
  }

  /** Step one: look at the list again if need be, and keep what was selected and is still there. */
  private startDraft(mustScan = false): Draft {
    const previous = this.remembered.concat(Array.from(this.chosen));
    const draft = { chosen: new Set(), previous, previousOrder: this.index.order };
    const matters = [...previous, this.awaitedId()];
    if (mustScan || !previous.length || matters.some((id) => this.hasMoved(id))) this.index.scan();
    for (const id of previous) this.choose(draft, id);
    return draft;
  }

  /** Adds an item to the draft if the rules allow, and returns whether they did. */
  private choose({ chosen }: Draft, id: unknown): boolean {
    const item = this.index.find(id);
    if (item === undefined) return false;
    if (!this.chosen.has(id) && this.options.isDisabled?.(item)) return false;
    if (!this.options.multiple) chosen.clear();
    chosen.add(id);
    return true;
  }

  /** As while a screen waits for its data. Which items will be open to the user is not known yet. */
  private areAllDisabled(): boolean {
    return this.options.items().every((item) => this.isHidden(item) || this.options.isDisabled?.(item));
  }

  /** Step two: take the awaited item if it has come. Until then, a single selection is empty. */
  private chooseAwaited(draft: Draft): void {
    if (this.awaited == null) return;
    const id = this.awaitedId();
    const isSettled = this.index.has(id) && (this.choose(draft, id) || !this.areAllDisabled());
    if (isSettled) this.awaited = undefined;
    else if (!this.options.multiple) draft.chosen.clear();
  }

  /** Step three: fill a required selection, make the draft the selection, and tell of the difference. */
  private finish(draft: Draft): void {
    if (this.options.required && !draft.chosen.size && this.awaited == null) this.chooseSuccessor(draft);

    const before = this.chosen;
    const hasItems = this.options.items().some((item) => !this.isHidden(item));
    this.chosen = draft.chosen;
    this.remembered = hasItems ? [] : draft.previous;

    const deselected = this.itemsOnlyIn(before, draft.chosen);
    const selected = this.itemsOnlyIn(draft.chosen, before);
    if (deselected.length || selected.length) this.changed.emit({ deselected, selected });
  }

  /** Chooses the best stand-in for the item that has gone, or with none gone the first that can be had. */
  private chooseSuccessor(draft: Draft): void {
    const { order } = this.index;
    const place = draft.previousOrder.indexOf(draft.previous[0]);
    const candidates = place < 0 ? order : successors(draft.previousOrder, place, order);
    candidates.some((id) => this.choose(draft, id));
  }

  private itemsOnlyIn(ids: Set<unknown>, others: Set<unknown>): Item[] {
    return this.index.findAll(Array.from(ids).filter((id) => !others.has(id)));
  }
}
