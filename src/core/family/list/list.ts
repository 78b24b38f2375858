import type * as angular from 'angular';
import type { App } from '../../../shared/host/app';
import { isWithin } from '../../../shared/host/scopes';
import { sameItems } from '../../../shared/lists';
import type { Unsubscribe } from '../../../shared/messages/owner';
import { Batches, type Announcer } from '../batches';
import { DocumentOrder, type Placed } from '../order/document-order';
import { KeyOrder, type Key } from '../order/key-order';
import { toKey } from './keys';
import { liveLists, type LiveList } from './live-lists';

/** How a `childList` is ordered, and what it tells its owner. No hook is called once the list's scope is being destroyed. */
export interface ChildListOptions<Item> {
  /** A key that decides before screen order does. Items with none come last. A changed key reorders the list. In here, `items` is in screen order. */
  orderBy?(item: Item): number | string | null | undefined;
  /** Called at once for each item that is added. */
  added?(item: Item): void;
  /** Called at once for each item that leaves, with the index where it stood. */
  removed?(item: Item, index: number): void;
  /** Called once for a batch of arrivals, departures and moves, with the items now and at the last call. */
  changed?(now: readonly Item[], before: readonly Item[]): void;
}

/** One place from which an item was added. */
interface Hold {
  readonly scope: angular.IScope | undefined;
  readonly node: Node | undefined;
  /** Stops listening to the scope and the element. */
  readonly release: () => void;
}

interface Entry<Item> extends Placed {
  readonly item: Item;
  /** Oldest first. The item stays while it has any, and stands at the first that has an element. */
  readonly holds: Hold[];
  node?: Node;
  /** Whether `orderBy` threw for it the last time, which is reported only once. */
  hasBadKey?: boolean;
}

function releaseAll({ holds }: Entry<unknown>): void {
  for (const hold of holds) hold.release();
}

/** What stands behind a `childList`. */
export class List<Item> implements Announcer, LiveList {
  ended = false;

  private readonly entries = new Map<Item, Entry<Item>>();
  /** Entries that have left, of which `removed` has yet to hear, each with the index that it had. */
  private readonly departed = new Map<Entry<Item>, number>();
  private readonly order: DocumentOrder<Entry<Item>, Item>;
  private readonly keyOrder?: KeyOrder<Item>;
  private readonly batches: Batches;
  private lastRead: readonly Item[];
  private announced: readonly Item[];
  /** The items in screen order, for as long as `orderBy` is being asked about them. */
  private sorting?: readonly Item[];

  constructor(
    readonly scope: angular.IScope,
    readonly app: App,
    private readonly options: ChildListOptions<Item>,
  ) {
    this.order = new DocumentOrder({ toValue: ({ item }) => item, onMove: () => this.read() });
    if (options.orderBy) this.keyOrder = new KeyOrder((item) => this.keyOf(item));
    this.batches = new Batches(this, this);
    this.lastRead = this.announced = this.sorted();
    this.batches.watch();
    scope.$on('$destroy', () => this.end());
  }

  read(): readonly Item[] {
    if (this.sorting) return this.sorting;
    const items = this.sorted();
    if (items !== this.lastRead) this.batches.noteChange();
    this.lastRead = items;
    return items;
  }

  nodeOf(item: Item): Node | undefined {
    return this.entries.get(item)?.node;
  }

  add(item: Item, scope?: angular.IScope, element?: JQLite): Unsubscribe {
    this.tellOfDepartures();
    if (this.ended) return () => {};
    const known = this.entries.get(item);
    const entry = known ?? { item, node: element?.[0], holds: [] };
    const hold =
      entry.holds.find((other) => other.scope === scope && other.node === element?.[0]) ??
      this.hold(entry, scope, element);
    if (known) this.place(entry);
    else this.enter(entry);
    return () => this.leave(entry, hold);
  }

  remove(item: Item): void {
    this.leave(this.entries.get(item));
  }

  isDue(): boolean {
    if (!this.batches.hasNews) this.read();
    return this.batches.hasNews;
  }

  announce(): void {
    this.tellOfDepartures();
    const [now, before] = [this.read(), this.announced];
    if (!this.batches.takeNews() || sameItems(now, before)) return;
    this.announced = now;
    this.app.attempt([() => this.options.changed?.(now, before)]);
  }

  private sorted(): readonly Item[] {
    const items = (this.sorting = this.order.update().read());
    const sorted = this.keyOrder?.sort(items) ?? items;
    this.sorting = undefined;
    return sorted;
  }

  private keyOf(item: Item): Key {
    const entry = this.entries.get(item);
    if (!entry) return undefined;
    try {
      const key = toKey(this.options.orderBy?.(item), entry.node);
      entry.hasBadKey = false;
      return key;
    } catch (error) {
      // Later, because `$exceptionHandler` may throw, and a read must not.
      if (!entry.hasBadKey) this.app.later(() => this.app.injector.get('$exceptionHandler')(error as Error));
      entry.hasBadKey = true;
      return undefined;
    }
  }

  private hold(entry: Entry<Item>, scope?: angular.IScope, element?: JQLite): Hold {
    const onRemove = (): void => {
      // ng-repeat removes a row's elements before it destroys the row's scope. This list may be in
      // that row, and about to end. So `removed` waits for the item's scope, or the digest's next pass.
      if (this.app.isDigesting()) this.letGo(entry, hold);
      else this.leave(entry, hold);
    };
    const forgetScope = scope?.$on('$destroy', ({ targetScope }) => {
      // The list's own scope may be going too, and not have heard yet.
      if (isWithin(this.scope, targetScope)) this.end();
      else this.leave(entry, hold);
    });
    element?.on('$destroy', onRemove);
    const release = (): void => {
      forgetScope?.();
      element?.off('$destroy', onRemove);
    };
    const hold = { scope, node: element?.[0], release };
    entry.holds.push(hold);
    return hold;
  }

  private enter(entry: Entry<Item>): void {
    this.entries.set(entry.item, entry);
    this.order.add(entry);
    this.batches.noteChange();
    this.app.attempt([() => this.options.added?.(entry.item)]);
  }

  /** Moves an entry to its element, after its holds have changed. */
  private place(entry: Entry<Item>): void {
    const node = entry.holds.find((hold) => hold.node)?.node;
    if (node === entry.node) return;
    this.order.remove(entry);
    entry.node = node;
    this.order.add(entry);
    this.batches.noteChange();
  }

  private leave(entry: Entry<Item> | undefined, hold?: Hold): void {
    if (entry) this.letGo(entry, hold);
    this.tellOfDepartures();
  }

  /** Ends one hold on an entry, or else all of them. */
  private letGo(entry: Entry<Item>, hold?: Hold): void {
    const { item, holds } = entry;
    if (this.entries.get(item) !== entry || (hold && !holds.includes(hold))) return;
    if (hold && holds.length > 1) {
      holds.splice(holds.indexOf(hold), 1);
      hold.release();
      this.place(entry);
      return;
    }
    // An exact index may cost a sort for each item that leaves, so a hook that takes only the item does not pay for one.
    const wantsIndex = !this.ended && !!this.options.removed && this.options.removed.length !== 1;
    this.departed.set(entry, wantsIndex ? this.read().indexOf(item) : -1);
    this.entries.delete(item);
    this.order.remove(entry);
    this.batches.noteChange();
  }

  private tellOfDepartures(): void {
    if (!this.departed.size) return;
    const tellOf =
      ([entry, index]: [Entry<Item>, number]) =>
      (): void => {
        // An earlier hook may have told of it, or ended the list.
        if (!this.departed.delete(entry)) return;
        releaseAll(entry);
        this.options.removed?.(entry.item, index);
      };
    this.app.attempt(Array.from(this.departed, tellOf));
  }

  private end(): void {
    if (this.ended) return;
    this.ended = true;
    liveLists().delete(this);
    this.batches.stop();
    this.order.forget();
    this.entries.forEach((entry) => this.letGo(entry));
    this.departed.forEach((_, entry) => releaseAll(entry));
    this.departed.clear();
    this.announced = this.read();
  }
}
