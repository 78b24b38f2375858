import type { ControllerHost } from './controller-host';
import type { HandshakeEmitters } from './events';
import { seen } from './facade';
import { DocumentOrder, type Placed } from './order/document-order';
import { orphansOf, type Orphans } from './orphans';

export interface ParentHooks {
  acceptsChild?(child: object): unknown;
  childAdded?(child: object): void;
  childRemoved?(child: object): void;
  childrenChanged?(): void;
  childrenReady?(): void;
}

/** What a family needs of a child. */
export interface Relative extends Placed {
  readonly controller: object;
  leave(): void;
  /** Leaves because its element is detached, to join again if that comes back. */
  strand(): void;
}

/** A parent's side: who its children are, and telling it of them in batches. */
export class Family {
  events?: HandshakeEmitters;
  /** Whether a child that it declines, and that finds no other parent, gets a warning in place of an error. */
  toleratesStrays = false;

  private readonly order: DocumentOrder<Relative>;
  private readonly orphans: Orphans;
  private members: readonly Relative[];
  /** `members` as the parent sees them, made when it asks. */
  private views?: readonly object[];
  private hasNews = false;
  private isQueued = false;
  private hasYielded = false;
  private isReady = false;
  private unwatch?: () => void;

  constructor(
    readonly controller: ParentHooks,
    readonly host: ControllerHost,
  ) {
    this.order = new DocumentOrder(host.node, () => this.catchUp());
    this.orphans = orphansOf(host.app);
    this.members = this.order.read();
  }

  children(): readonly object[] {
    this.orphans.retryMoved();
    this.catchUp();
    this.views ??= Object.freeze(this.members.map((member) => seen(member.controller)));
    return this.views;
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
    this.noteChange();
  }

  remove(member: Relative): void {
    this.order.remove(member);
    this.noteChange();
  }

  /** One watcher a parent notices moves, and holds a batch until the digest has been round once. */
  watch(): void {
    if (this.unwatch || this.host.ended) return;
    this.unwatch = this.host.scope.$watch(() => {
      this.orphans.retryMoved();
      if (this.isQueued || !this.isDue()) return;
      this.isQueued = true;
      this.host.app.later(() => this.announceOrYield());
    });
  }

  disband(): void {
    this.unwatch?.();
    this.order.forget();
    this.host.app.attempt([
      ...this.order.all().map((member) => () => member.leave()),
      () => this.catchUp(),
      () => this.events?.clear(),
    ]);
  }

  /** Brings `members` up to date with the DOM. */
  private catchUp(): void {
    const members = this.order.read();
    if (members === this.members) return;
    this.members = members;
    this.views = undefined;
    this.noteChange();
  }

  private noteChange(): void {
    const { app, ended } = this.host;
    if (this.hasNews || ended) return;
    this.hasNews = true;
    // Outside a digest this starts one; inside, it makes sure of another pass over the watcher.
    app.afterDigest(() => {
      if (!this.hasNews || this.host.ended) return;
      // The digest did not reach the watcher, so it has not reached what shows the children either.
      app.root.$evalAsync();
      this.announce();
    });
  }

  private isDue(): boolean {
    if (!this.hasNews) this.catchUp();
    return this.hasNews || this.becomesReady();
  }

  private becomesReady(): boolean {
    return !this.isReady && this.members.length > 0 && !this.host.app.isLoadingTemplates();
  }

  /** Cached templates link before the next pass, and their children belong to this batch. */
  private announceOrYield(): void {
    this.isQueued = false;
    this.hasYielded = !this.hasYielded && this.host.app.isLoadingTemplates();
    if (!this.hasYielded && !this.host.ended) this.announce();
  }

  private announce(): void {
    this.catchUp();
    this.host.app.attempt([
      ...this.order.lost.map((member) => () => member.strand()),
      () => this.announceChange(),
      () => this.announceReady(),
    ]);
  }

  private announceChange(): void {
    this.catchUp();
    if (!this.hasNews || this.host.ended) return;
    this.hasNews = false;
    this.controller.childrenChanged?.();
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
