import type { Class } from '../lookup/match';
import { Batches, type Announcer } from './batches';
import type { ControllerHost } from './controller-host';
import type { HandshakeEmitters } from './events';
import { seen } from './facade';
import { DocumentOrder, type Placed } from './order/document-order';
import type { Ordered } from './order/sequence';
import { orphansOf, type Orphans } from './orphans';

export interface ParentHooks {
  acceptsChild?(child: object): unknown;
  childAdded?(child: object): void;
  childRemoved?(child: object): void;
  childrenChanged?(before: readonly object[]): void;
  childrenReady?(): void;
}

/** A part of the library that follows a family beside the parent's own hooks, so that those need not call it. */
export interface FamilyListener {
  /** After `childAdded`, if that has kept the child. */
  added(child: object): void;
  /** Before `childRemoved`. */
  removed(child: object): void;
  /** Before `childrenChanged`. */
  changed(): void;
}

/** What a family needs of a child. */
export interface Relative extends Placed {
  readonly controller: object;
  readonly family?: Family;
  leave(): void;
  unregister(family: Family): void;
  /** Leaves because its element is detached, to join again if that comes back. */
  strand(): void;
}

export const NO_CHILDREN: readonly object[] = Object.freeze([]);

/** A parent's side: who its children are, and telling it of them in batches. */
export class Family implements Announcer {
  events?: HandshakeEmitters;
  readonly listeners: FamilyListener[] = [];
  /** The one class of children that it keeps. A stray that finds no other parent gets a warning in place of an error. */
  onlyType?: Class<object>;

  private readonly order: DocumentOrder<Relative, object>;
  private readonly batches: Batches;
  private readonly orphans: Orphans;
  /** The version of the order at the last look. */
  private version = 0;
  /** The children at the last `childrenChanged`. */
  private announced = NO_CHILDREN;
  private isReady = false;

  constructor(
    readonly controller: ParentHooks,
    readonly host: ControllerHost,
  ) {
    this.order = new DocumentOrder({
      anchor: host.node,
      toValue: (member) => seen(member.controller),
      onMove: () => this.catchUp(),
    });
    this.batches = new Batches(host, this);
    this.orphans = orphansOf(host.app);
  }

  children(): readonly object[] {
    this.orphans.retryMoved();
    return this.catchUp().read();
  }

  /** Whether the parent turns down a child that names no parent. It is not asked until it has its bindings. */
  declines(child: object): boolean {
    const { controller, host } = this;
    if (!controller.acceptsChild || !host.isBound) return false;
    let answer: unknown;
    host.app.attempt([() => (answer = controller.acceptsChild?.(seen(child)))]);
    return !answer;
  }

  add(member: Relative): void {
    this.order.add(member);
    this.watch();
    this.batches.noteChange();
  }

  remove(member: Relative): void {
    this.order.remove(member);
    this.batches.noteChange();
  }

  tellAdded(member: Relative, child: object): void {
    // A child that names its parent joins unasked.
    if (this.isStray(child)) member.unregister(this);
    else this.controller.childAdded?.(child);
    for (const listener of this.listeners) if (member.family === this) listener.added(child);
  }

  tellRemoved(child: object): void {
    if (this.host.ended || this.isStray(child)) return;
    for (const listener of this.listeners) listener.removed(child);
    this.controller.childRemoved?.(child);
  }

  /** Starts the parent's one watcher, which notices moves and orphans. */
  watch(): void {
    this.batches.watch();
  }

  disband(): void {
    this.batches.stop();
    this.order.forget();
    this.announced = NO_CHILDREN;
    this.host.app.attempt([
      ...this.order.all().map((member) => () => member.leave()),
      () => this.catchUp().read(),
      () => this.events?.clear(),
    ]);
  }

  isDue(): boolean {
    this.orphans.retryMoved();
    if (!this.batches.hasNews) this.catchUp();
    return this.batches.hasNews || this.becomesReady();
  }

  announce(): void {
    this.catchUp();
    this.host.app.attempt([
      ...this.order.lost.map((member) => () => member.strand()),
      () => this.announceChange(),
      () => this.announceReady(),
    ]);
  }

  private isStray(child: object): boolean {
    return !!this.onlyType && !(child instanceof this.onlyType);
  }

  /** The children, brought up to date with the DOM. */
  private catchUp(): Ordered<object> {
    const children = this.order.update();
    if (children.version !== this.version) this.batches.noteChange();
    this.version = children.version;
    return children;
  }

  private becomesReady(): boolean {
    return !this.isReady && this.catchUp().length > 0 && !this.host.app.isLoadingTemplates();
  }

  private announceChange(): void {
    const [now, before] = [this.catchUp().read(), this.announced];
    if (!this.batches.takeNews()) return;
    this.announced = now;
    for (const listener of this.listeners) listener.changed();
    this.controller.childrenChanged?.(before);
  }

  private announceReady(): void {
    if (this.host.ended || !this.becomesReady()) return;
    this.isReady = true;
    this.controller.childrenReady?.();
  }
}

/** The parent's side of a controller, if it is a parent. */
export function familyOf(controller: unknown): Family | undefined {
  return (controller as { $kinFamily?: Family } | null | undefined)?.$kinFamily;
}

/** Whether `type` extends `ParentController`, whose prototype has the field that its instances fill. */
export function isParentClass(type: unknown): boolean {
  return typeof type === 'function' && '$kinFamily' in Object(type.prototype);
}
