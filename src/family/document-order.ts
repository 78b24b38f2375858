import { firstOf, sameItems } from '../lists';
import { rootOf } from '../host/lookup';
import { moveListeners, type MoveListener } from './moves';

export interface Placed {
  readonly _node: Node;
  /** Whether it has ever been present. Until then it is only waiting to be attached. */
  _placed?: boolean;
}

/** Whether a node is in the document, or at least in the same detached tree as the anchor. */
export function isPresent(node: Node, anchor?: Node): boolean {
  const root = rootOf(node);
  return root === node.ownerDocument || (!!anchor && root === rootOf(anchor));
}

const CHILD_LIST = { childList: true };

/**
 * Keeps items in the order of their nodes.
 *
 * ng-repeat moves nodes without linking them again, so only the DOM knows the order. It can change
 * only when a node on the path to an item leaves its parent, so only those parents are observed,
 * and changes anywhere else cost nothing.
 */
export class DocumentOrder<Item extends Placed> {
  /** Items whose nodes are no longer present, as of the last read. */
  _lost: Item[] = [];

  private readonly _byNode = new Map<Node, Item[]>();
  private _list: readonly Item[] = [];
  /** For each node above an item, how many of its children are items or lead to one. Unset when out of date. */
  private _weights?: Map<Node, number>;
  private _roots: Node[] = [];
  /** Where paths end: at the anchor, unless an item stands outside it. */
  private _top?: Node;
  private _edited = false;
  private _observer?: MutationObserver;
  /** Emptied when observing stops, so that a node which outlives this does not hold on to it. */
  private readonly _listener: MoveListener = {};

  constructor(
    private readonly _anchor: Node,
    private readonly _onMove: () => void,
  ) {}

  _add(item: Item): void {
    const node = item._node;
    const last = this._list[this._list.length - 1];
    const inside = this._anchor.contains(node);
    item._placed ||= inside || isPresent(node, this._anchor);
    if (this._canPatch() && inside && last && last._node.compareDocumentPosition(node) === 4) {
      if (!this._isOnPath(node)) this._trace(node, 1);
      this._list = this._list.concat(item);
    } else this._forget();
    this._byNode.set(node, this._byNode.get(node)?.concat(item) ?? [item]);
  }

  _remove(item: Item): void {
    const node = item._node;
    const canPatch = this._canPatch();
    const sharing = this._byNode.get(node) as Item[];
    if (sharing.length > 1) sharing.splice(sharing.indexOf(item), 1);
    else this._byNode.delete(node);
    if (canPatch) {
      if (!this._isOnPath(node)) this._trace(node, -1);
      this._list = this._list.filter((other) => other !== item);
    } else this._forget();
  }

  /** Every item, present or not, in the order of arrival. */
  _all(): Item[] {
    const all: Item[] = [];
    this._byNode.forEach((items) => all.push(...items));
    return all;
  }

  /** The items in order: the same array until they change. */
  _read(): readonly Item[] {
    this._edited = false;
    if (!this._isCurrent()) this._sort();
    return this._list;
  }

  /** Drops what is known of the order, and stops observing until the next read. */
  _forget(): void {
    if (this._weights) this._observer?.disconnect();
    this._weights = this._listener._beforeMove = undefined;
  }

  // One edit between reads is patched in, so a hook that reads on each arrival does not sort each
  // time. A run of edits is cheaper to sort once.
  private _canPatch(): boolean {
    const first = !this._edited;
    this._edited = true;
    return first && !this._lost.length && this._isCurrent();
  }

  private _isOnPath(node: Node): boolean {
    return this._byNode.has(node) || !!this._weights?.has(node);
  }

  private _isCurrent(records = this._observer?.takeRecords() ?? []): boolean {
    return (
      !!this._weights &&
      !records.some((record) => firstOf(record.removedNodes, (node) => this._isOnPath(node))) &&
      !this._roots.some((root) => root !== this._top && root.parentNode)
    );
  }

  private _observe(node: Node): void {
    this._observer ??= new window.MutationObserver((records) => {
      if (this._isCurrent(records)) return;
      this._forget();
      this._onMove();
    });
    this._listener._beforeMove ??= (moving) => {
      if (!this._isOnPath(moving)) return;
      this._forget();
      // When the observer would have reported it.
      void Promise.resolve().then(this._onMove);
    };
    moveListeners.set(node, this._listener);
    this._observer.observe(node, CHILD_LIST);
  }

  /** Marks (1) or unmarks (-1) the path above `node`, as far as it joins another. */
  private _trace(node: Node, change: number): void {
    const weights = this._weights as Map<Node, number>;
    const parent = node !== this._top && node.parentNode;
    if (!parent) {
      if (change > 0) this._roots.push(node);
      return;
    }
    const before = weights.get(parent) ?? 0;
    if (before + change) weights.set(parent, before + change);
    else weights.delete(parent);
    if (!before) this._observe(parent);
    if (!(before && before + change) && !this._byNode.has(parent)) this._trace(parent, change);
  }

  private _sort(): void {
    const { _anchor: anchor, _byNode: byNode } = this;
    this._forget();
    const weights = (this._weights = new Map<Node, number>());
    this._roots = [];
    this._top = anchor;
    byNode.forEach((_, node) => {
      this._trace(node, 1);
    });
    if (this._roots.some((root) => root !== anchor)) {
      // An item stands outside the anchor, so the way down to the anchor matters too.
      this._top = undefined;
      this._roots = this._roots.filter((root) => root !== anchor);
      weights.set(anchor, (weights.get(anchor) ?? 0) + 1);
      this._trace(anchor, 1);
    }

    const home = this._top ?? rootOf(anchor);
    const list: Item[] = [];
    const lost: Item[] = (this._lost = []);
    /** Returns whether `node` is on a path. */
    const walk = (node: Node, present: boolean): boolean => {
      const items = byNode.get(node);
      const weight = weights.get(node);
      items?.forEach((item) => {
        if (present) item._placed = true;
        (present || !item._placed ? list : lost).push(item);
      });
      for (let left = weight ?? 0, child = left ? node.firstChild : null; child && left; child = child.nextSibling) {
        if (walk(child, present)) left--;
      }
      return !!(items ?? weight);
    };
    walk(home, true);
    for (const root of this._roots) if (root !== home) walk(root, root === anchor.ownerDocument);
    if (!sameItems(list, this._list)) this._list = list;
  }
}
