import type * as angular from 'angular';
import { kinError } from '../errors';
import { isPresent } from './document-order';
import type { HandshakeEmitters } from './events';
import { seen } from './facade';
import type { Family } from './family';
import { directiveNeed, findParent, noParentError, ownNeed, requireFamily } from './find-parent';
import { hostOf, type Host } from '../host/host';

export interface ChildHooks {
  parent?: object | null;
  addedToParent?(parent: object): void;
  removedFromParent?(parent: object): void;
}

/** Elements whose children take their parent from elsewhere (`kin-parent`), with who it is now. */
export const parentSources = new WeakMap<Node, () => object | null>();

/** A child's side: finding its parent, and the handshake. */
export class Member {
  family?: Family;
  _events?: HandshakeEmitters;
  _placed?: boolean;
  readonly _node: Node;

  /** What `require` bound: a controller, `null` for none, or `undefined` with no `require`. */
  private _required?: object | null;
  private _strandedFrom?: Family;
  /** Set while the hooks of a join run, and holds the hooks of a leave that they cause. */
  private _afterJoin?: (() => void)[];

  constructor(
    readonly controller: ChildHooks,
    readonly _host: Host,
  ) {
    this._node = _host.node;
  }

  /** Runs before the child's `$onInit`, so that `parent` can be read there. */
  _prepare(): Family | null | undefined {
    const { controller } = this;
    if (this.family) return this.family;
    this._required = controller.parent;
    controller.parent = null;
    const family = this._find(false);
    if (family) controller.parent = seen(family.controller);
    else this._placed = isPresent(this._node);
    return family;
  }

  /** Joins whoever should be the parent now. */
  _resolve(): void {
    if (this._host.ended) return;
    const family = this._find(true);
    if (family) this._join(family);
    else this._leave();
  }

  _join(family: Family): void {
    const { controller, _host: host } = this;
    if (family === this.family) return;
    for (let above: Family | undefined = family; above; above = above._host.member?.family) {
      if (above._host !== host) continue;
      if (!this.family) controller.parent = null;
      throw kinError('cycle', 'would be its own ancestor. Break the cycle of kin-parent names.', this._node);
    }
    const leave = (): void => {
      this._leave();
    };
    const join = (): void => {
      // A hook of the parent just left may have ended either side, or found the child a new home.
      if (!this.family && !host.ended && !family._host.ended) this._shakeHands(family);
    };
    if (this.family) host.app.attempt([leave, join]);
    else {
      controller.parent = null;
      join();
    }
  }

  _leave(defer?: boolean): void {
    const { controller, family, _host: host } = this;
    if (!family) return;
    const parent = seen(family.controller);
    const child = seen(controller);
    this.family = undefined;
    controller.parent = null;
    family._remove(this);
    const tell = (): void => {
      host.app.attempt([
        () => family._host.ended || family.controller.childRemoved?.(child),
        () => controller.removedFromParent?.(parent),
        () => family._host.ended || family._events?._removed.emit(child),
        () => this._events?._removed.emit(parent),
        () => {
          if (!host.ended) return;
          this._events?._added.clear();
          this._events?._removed.clear();
        },
      ]);
    };
    if (this._afterJoin) this._afterJoin.push(tell);
    else if (defer) host.app.later(tell);
    else tell();
  }

  /** The child has ended. Its parent may be going in the same teardown, and not know it yet. */
  _depart(): void {
    const endedBy = this._host._endedBy;
    const parent = this.family?._host;
    this._strandedFrom?._stranded.delete(this);
    if (!parent) return;
    for (
      let scope: angular.IScope | null = endedBy ? parent.scope : null;
      scope;
      scope = scope.$parent as angular.IScope | null
    ) {
      if (scope === endedBy) parent.end();
    }
    // Elements are cleaned up in document order, so a child outside its parent may hear first.
    this._leave(!endedBy && !parent.node.contains(this._node));
  }

  _strand(): void {
    this._strandedFrom?._stranded.delete(this);
    (this._strandedFrom = this.family)?._stranded.add(this);
    this._leave();
  }

  _return(): void {
    this._strandedFrom?._stranded.delete(this);
    this._strandedFrom = undefined;
    if (!this.family) this._resolve();
  }

  private _shakeHands(family: Family): void {
    const { controller } = this;
    const parent = (controller.parent = seen(family.controller));
    const child = seen(controller);
    const outer = this._afterJoin;
    const afterJoin: (() => void)[] = (this._afterJoin = []);
    this.family = family;
    family._add(this);
    this._host.app.attempt([
      () => family.controller.childAdded?.(child),
      () => controller.addedToParent?.(parent),
      () => family._host.ended || family._events?._added.emit(child),
      () => this._events?._added.emit(parent),
      () => {
        this._afterJoin = outer;
        if (afterJoin.length) this._host.app.attempt(afterJoin);
      },
    ]);
  }

  /** The parent's family; `null` for none; `undefined` if the element may yet be attached. */
  private _find(isLastTry: boolean): Family | null | undefined {
    const { controller, _host: host, _node: node, _required: required } = this;
    const source = parentSources.get(node);
    let parent = source ? source() : required;
    if (!parent && !source) {
      const need = required === null ? directiveNeed(controller, host) : ownNeed(controller, host);
      parent = need && findParent(node, need, seen(controller));
      if (need && !parent) {
        // By the digest the element may be attached, and a later sibling is there to be blamed.
        if (!isLastTry) return undefined;
        if (!need._optional) throw noParentError(node, need);
      }
    }
    return parent ? requireFamily(parent, node) : null;
  }
}

/** The child's side of a controller, if it is a child. */
export function memberOf(controller: unknown): Member | undefined {
  return hostOf(controller)?.member;
}
