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
  /** A key that decides before screen order does. Items with none come last. A changed key reorders the list. */
  orderBy?(item: Item): number | string | null | undefined;
  /** Called at once for each item that is added. */
  added?(item: Item): void;
  /** Called at once for each item that leaves. */
  removed?(item: Item): void;
  /** Called once for a batch of arrivals, departures and moves, with the items now and at the last call. */
  changed?(now: readonly Item[], before: readonly Item[]): void;
}

interface Entry<Item> extends Placed {
  readonly item: Item;
  /** Stops listening to the item's scope and element. */
  readonly release: () => void;
  /** Whether `orderBy` threw for it the last time, which is reported only once. */
  hasBadKey?: boolean;
}

/** What stands behind a `childList`. */
export class List<Item> implements Announcer, LiveList {
  ended = false;

  private readonly entries = new Map<Item, Entry<Item>>();
  /** Entries that have left, of which `removed` has yet to hear. */
  private readonly departed = new Set<Entry<Item>>();
  private readonly order: DocumentOrder<Entry<Item>, Item>;
  private readonly keyOrder?: KeyOrder<Item>;
  private readonly batches: Batches;
  private lastRead: readonly Item[];
  private announced: readonly Item[];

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
    const entry = this.entries.get(item) ?? (this.ended ? undefined : this.enter(item, scope, element));
    return () => this.leave(entry);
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
    const items = this.order.update().read();
    return this.keyOrder?.sort(items) ?? items;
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

  private enter(item: Item, scope?: angular.IScope, element?: JQLite): Entry<Item> {
    const onRemove = (): void => {
      // ng-repeat removes a row's elements before it destroys the row's scope. This list may be in
      // that row, and about to end. So `removed` waits for the item's scope, or the digest's next pass.
      if (this.app.isDigesting()) this.takeOut(entry);
      else this.leave(entry);
    };
    const forgetScope = scope?.$on('$destroy', ({ targetScope }) => {
      // The list's own scope may be going too, and not have heard yet.
      if (isWithin(this.scope, targetScope)) this.end();
      else this.leave(entry);
    });
    element?.on('$destroy', onRemove);
    const release = (): void => {
      forgetScope?.();
      element?.off('$destroy', onRemove);
    };
    const entry: Entry<Item> = { item, node: element?.[0], release };

    this.entries.set(item, entry);
    this.order.add(entry);
    this.batches.noteChange();
    this.app.attempt([() => this.options.added?.(item)]);
    return entry;
  }

  private leave(entry: Entry<Item> | undefined): void {
    if (entry) this.takeOut(entry);
    this.tellOfDepartures();
  }

  private takeOut(entry: Entry<Item>): void {
    if (this.entries.get(entry.item) !== entry) return;
    this.entries.delete(entry.item);
    this.order.remove(entry);
    this.departed.add(entry);
    this.batches.noteChange();
  }

  private tellOfDepartures(): void {
    if (!this.departed.size) return;
    const tellOf = (entry: Entry<Item>) => (): void => {
      // An earlier hook may have told of it, or ended the list.
      if (!this.departed.delete(entry)) return;
      entry.release();
      this.options.removed?.(entry.item);
    };
    this.app.attempt(Array.from(this.departed, tellOf));
  }

  private end(): void {
    if (this.ended) return;
    this.ended = true;
    liveLists().delete(this);
    this.batches.stop();
    this.order.forget();
    this.entries.forEach((entry) => this.takeOut(entry));
    this.departed.forEach((entry) => entry.release());
    this.departed.clear();
    this.announced = this.read();
  }
}
