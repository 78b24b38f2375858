import { kinError } from '../../shared/errors';
import type { Host } from '../../shared/host/host';
import { isPresent } from '../../shared/host/nodes';
import { isWithin } from '../../shared/host/scopes';
import type { Unsubscribe } from '../../shared/messages/owner';
import type { HandshakeEmitters } from './events';
import { seen } from './facade';
import { familyOf, type Family, type Relative } from './family';
import { orphansOf } from './orphans';
import { ParentField } from './parent-field';
import { ParentFinder } from './parent-finder';

export interface ChildHooks {
  parent?: object | null;
  addedToParent?(parent: object): void;
  removedFromParent?(parent: object): void;
}

type Task = () => void;

/** A child's side: when it joins and leaves, and the handshake. */
export class Member implements Relative {
  readonly node: Node;
  family?: Family;
  events?: HandshakeEmitters;
  wasPresent = false;

  private readonly finder: ParentFinder;
  private readonly field: ParentField;
  /** How many times it has joined a parent. */
  private joins = 0;
  private stopWaiting?: Unsubscribe;
  /** Set while the hooks of a join run, and holds the hooks of a leave that they cause. */
  private afterJoin?: Task[];

  constructor(
    readonly controller: ChildHooks,
    private readonly host: Host,
  ) {
    this.node = host.node;
    this.finder = new ParentFinder(controller, host);
    this.field = new ParentField(controller, host);
  }

  /** Runs the child's own `$onInit`: its parent is known before, and joined after. */
  initialise(onInit: Task): void {
    let arrive: Task | undefined;
    const prepare = (): void => {
      this.field.noteBinding(this.finder.declared.parentBinding);
      if (this.family) return;
      this.finder.required = this.field.claim();
      const family = this.finder.find();
      if (family) this.field.show(seen(family.controller));
      else this.wasPresent = isPresent(this.node);
      arrive = () => this.arrive(family);
    };
    this.host.app.attempt([prepare, () => this.field.reportClash(), onInit, () => arrive?.()]);
  }

  /** Joins whoever should be the parent now. */
  resolve(): void {
    const { finder, host } = this;
    if (host.ended || this.joinIfFound()) return;
    this.leave();
    this.awaitParent();
    if (finder.isOptional()) return;
    // A slot may be linked detached, and put in its place by a watcher later in this digest.
    const { joins } = this;
    host.app.afterDigest(() => {
      if (!host.ended && this.joins === joins && !this.joinIfFound()) finder.reportMissing();
    });
  }

  register(family: Family): void {
    this.join(family);
    if (this.family === family) this.finder.registeredWith = family;
  }

  unregister(family: Family): void {
    if (this.finder.registeredWith === family) this.finder.registeredWith = undefined;
    if (this.family === family) this.leave();
  }

  leave(): void {
    this.part((tell) => tell());
  }

  strand(): void {
    if (!this.family) return;
    this.awaitReturn(this.family.host.node);
    this.leave();
  }

  /** The child has ended. Its parent may be going in the same teardown, and not know it yet. */
  depart(): void {
    const { endedBy, app } = this.host;
    const parent = this.family?.host;
    this.stopWaiting?.();
    if (!parent) return;
    if (endedBy && isWithin(parent.scope, endedBy)) parent.endWith(endedBy);
    // Elements are cleaned up in document order, so a child outside its parent may hear first.
    if (!endedBy && !parent.node.contains(this.node)) this.part((tell) => app.later(tell));
    else this.leave();
  }

  private joinIfFound(): boolean {
    const family = this.finder.find();
    if (family) this.join(family);
    return !!family;
  }

  private arrive(family: Family | undefined): void {
    if (this.family) return;
    if (family?.host.isBound) this.join(family);
    else if (!family && this.finder.isNamed) this.awaitParent();
    else {
      // By the digest the parent's constructor has returned, the element may be attached, and a
      // later sibling is there to be blamed.
      this.host.app.later(() => {
        if (!this.family) this.resolve();
      });
    }
  }

  private awaitParent(): void {
    // Some parent must be watching for an orphan to be noticed, and a root may be the only one.
    familyOf(this.controller)?.watch();
    if (this.finder.isNamed) return;
    this.afterMove(() => {
      const family = this.finder.find();
      if (family) this.arrive(family);
      else this.awaitParent();
    });
  }

  private awaitReturn(anchor: Node): void {
    this.afterMove(() => {
      if (isPresent(this.node, anchor)) this.resolve();
      else this.awaitReturn(anchor);
    });
  }

  private afterMove(retry: Task): void {
    this.stopWaiting?.();
    if (this.host.ended) return;
    this.stopWaiting = orphansOf(this.host.app).awaitMove(this.node, () => {
      if (!this.family && !this.host.ended) retry();
    });
  }

  private isAncestorOf(family: Family): boolean {
    for (let above: Family | undefined = family; above; above = memberOf(above.controller)?.family) {
      if (above.host === this.host) return true;
    }
    return false;
  }

  private join(family: Family): void {
    if (family === this.family) return;
    if (!this.family) this.field.show(null);
    if (this.isAncestorOf(family)) {
      throw kinError('cycle', 'would be its own ancestor. Break the cycle of kin-parent names.', this.node);
    }
    if (this.family) this.host.app.attempt([() => this.leave(), () => this.shakeHands(family)]);
    else this.shakeHands(family);
  }

  private shakeHands(family: Family): void {
    const { controller, host } = this;
    // A hook of the parent just left may have ended either side, or found the child a new home.
    if (this.family || host.ended || family.host.ended) return;
    const parent = seen(family.controller);
    const child = seen(controller);
    this.stopWaiting?.();
    this.family = family;
    this.joins++;
    this.field.show(parent);
    family.add(this);

    const outer = this.afterJoin;
    const afterJoin: Task[] = [];
    this.afterJoin = afterJoin;
    host.app.attempt([
      () => family.tellAdded(this, child),
      () => controller.addedToParent?.(parent),
      () => family.host.ended || family.events?.added.emit(child),
      () => this.events?.added.emit(parent),
      () => {
        this.afterJoin = outer;
        host.app.attempt(afterJoin);
      },
    ]);
  }

  /** Leaves the family at once, and tells both sides when `schedule` says. */
  private part(schedule: (tell: Task) => void): void {
    const { controller, family, host, joins } = this;
    if (!family) return;
    const parent = seen(family.controller);
    const child = seen(controller);
    this.family = undefined;
    this.field.show(null);
    family.remove(this);
    const isGoing = this.isGoingWith(family.host);
    if (isGoing) this.clearAfterTeardown(family.host);

    const tell = (): void =>
      host.app.attempt([
        () => family.tellRemoved(child),
        () => controller.removedFromParent?.(parent),
        () => family.host.ended || family.events?.removed.emit(child),
        () => this.events?.removed.emit(parent),
        () => host.ended && this.events?.clear(),
      ]);
    if (this.afterJoin) this.afterJoin.push(tell);
    else schedule(tell);
    // The child's `$onDestroy` and its `$destroy` listeners may be yet to run, and may need the parent.
    if (isGoing && this.joins === joins) this.field.show(parent);
  }

  /** Whether the child is being torn down, though it may not have heard yet. */
  private isGoingWith(parent: Host): boolean {
    const { host } = this;
    if (host.ended || !parent.ended) return host.ended;
    if (parent.endedBy) return isWithin(host.scope, parent.endedBy);
    // ng-repeat removes a row's elements first, and a `kin-parent` child may be in the parent's row.
    return parent.node.contains(this.node) || host.app.isDigesting();
  }

  private clearAfterTeardown(parent: Host): void {
    const { app } = this.host;
    const clear = (): void => {
      if (!this.family) this.field.show(null);
    };
    // A teardown of both sides has no reason to start a digest.
    if (parent.ended && !app.isDigesting()) app.afterNextDigest(clear);
    else app.later(clear);
  }
}

/** The child's side of a controller, if it is a child. */
export function memberOf(controller: unknown): Member | undefined {
  return (controller as { $kinMember?: Member } | null | undefined)?.$kinMember;
}
