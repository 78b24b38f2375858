import { isPresent, rootOf } from '../../host/nodes';
import { sameItems } from '../../lists';
import { Paths } from './paths';

export interface Placed {
  readonly node: Node;
  /** Until it has been present, it is only waiting to be attached, and is not lost. */
  wasPresent: boolean;
}

/**
 * Keeps items in the order of their nodes.
 *
 * ng-repeat moves nodes without linking them again, so only the DOM knows the order.
 */
export class DocumentOrder<Item extends Placed> {
  /** Items whose nodes are no longer present, as of the last read. */
  lost: readonly Item[] = [];

  private readonly items = new Set<Item>();
  private list: readonly Item[] = [];
  /** The paths from which `list` was made. Unset when it is known to be out of date. */
  private paths?: Paths<Item>;
  private editsSinceRead = 0;

  /**
   * @param anchor An item is present while it is in the document, or in one tree with this node.
   * @param onMove Hears of a move that no read has seen yet.
   */
  constructor(
    private readonly anchor: Node,
    private readonly onMove: () => void,
  ) {}

  add(item: Item): void {
    const isInside = this.anchor.contains(item.node);
    item.wasPresent ||= isInside || isPresent(item.node, this.anchor);
    this.items.add(item);
    const paths = this.pathsToPatch();
    paths?.add(item);
    if (paths && isInside && !paths.hasSlots && this.followsLast(item.node)) this.list = this.list.concat(item);
    else this.forget();
  }

  remove(item: Item): void {
    this.items.delete(item);
    const paths = this.pathsToPatch();
    paths?.remove(item);
    if (paths) this.list = this.list.filter((other) => other !== item);
    else this.forget();
  }

  /** Every item, present or not, in the order of arrival. */
  all(): Item[] {
    return Array.from(this.items);
  }

  /** The items in order: the same array until they change. */
  read(): readonly Item[] {
    this.editsSinceRead = 0;
    if (!this.paths?.isCurrent()) this.sort();
    return this.list;
  }

  /** Drops what is known of the order, and stops observing until the next read. */
  forget(): void {
    this.paths?.close();
    this.paths = undefined;
  }

  // One edit between reads is patched in, so a hook that reads on each arrival does not sort each
  // time. A run of edits is cheaper to sort once.
  private pathsToPatch(): Paths<Item> | undefined {
    this.editsSinceRead++;
    const canPatch = this.editsSinceRead === 1 && !this.lost.length && this.paths?.isCurrent();
    return canPatch ? this.paths : undefined;
  }

  private followsLast(node: Node): boolean {
    const last = this.list[this.list.length - 1];
    return last?.node.compareDocumentPosition(node) === node.DOCUMENT_POSITION_FOLLOWING;
  }

  private trace(top?: Node): Paths<Item> {
    this.forget();
    const paths = new Paths<Item>(top, this.onMove);
    paths.pin(this.anchor);
    this.items.forEach((item) => paths.add(item));
    this.paths = paths;
    return paths;
  }

  private sort(): void {
    const { anchor } = this;
    const fromAnchor = this.trace(anchor);
    // What is above the anchor matters only if an item stands outside it.
    const areAllInside = !fromAnchor.roots.size;
    const paths = areAllInside ? fromAnchor : this.trace();
    const home = areAllInside ? anchor : rootOf(anchor);

    const list: Item[] = [];
    const lost: Item[] = [];
    new Set([home, ...Array.from(paths.roots)]).forEach((root) => {
      const isRootPresent = root === home || root === anchor.ownerDocument;
      for (const item of paths.itemsFrom(root)) {
        if (isRootPresent) item.wasPresent = true;
        if (isRootPresent || !item.wasPresent) list.push(item);
        else lost.push(item);
      }
    });
    this.lost = lost;
    if (!sameItems(list, this.list)) this.list = list;
  }
}
