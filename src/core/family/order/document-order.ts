import { commonAncestor, holdsInSameTree, isPresent, topmostNode } from '../../../shared/host/nodes';
import { Paths } from './paths';
import { Sequence, type Ordered } from './sequence';

export interface Placed {
  readonly node?: Node;
  /** Until it has been present, it is only waiting to be attached, and is not lost. */
  wasPresent?: boolean;
}

type WithNode<Item> = Item & { readonly node: Node };

export interface OrderOptions<Item, Value> {
  /**
   * An item is present while it is in the document, or in one tree with this node. One that stops
   * being present is lost. Without an anchor, none is ever lost.
   */
  readonly anchor?: Node;
  readonly toValue: (item: Item) => Value;
  /** Hears of a move that no update has seen yet. */
  readonly onMove: () => void;
}

/**
 * So many edits between two updates are patched in, so that a hook which reads after each arrival
 * or departure does not sort each time. A longer run is cheaper to sort once.
 */
const MOST_PATCHES = 16;

const hasNode = <Item extends Placed>(item: Item): item is WithNode<Item> => !!item.node;
const isDocument = (node: Node): boolean => node.nodeType === node.DOCUMENT_NODE;

/**
 * Keeps items in the order of their nodes. Those in detached trees come next, and those with no node last.
 *
 * ng-repeat moves nodes without linking them again, so only the DOM knows the order.
 */
export class DocumentOrder<Item extends Placed, Value> {
  /** Items whose nodes are no longer present, as of the last update. */
  lost: readonly Item[] = [];

  private readonly items = new Set<Item>();
  private readonly sequence: Sequence<Item, Value>;
  /** The paths from which `sequence` was made. Unset when it is known to be out of date. */
  private paths?: Paths<WithNode<Item>>;
  private editsSinceUpdate = 0;

  constructor(private readonly options: OrderOptions<Item, Value>) {
    this.sequence = new Sequence(options.toValue);
  }

  add(item: Item): void {
    const { anchor } = this.options;
    const top = anchor ?? this.paths?.top;
    const isInside = !top || !item.node || holdsInSameTree(top, item.node);
    if (anchor && item.node) item.wasPresent ||= isInside || isPresent(item.node, anchor);
    this.items.add(item);
    const current = this.pathsToPatch();
    const paths = current && isInside && this.comesLast(item) ? current : undefined;
    if (hasNode(item)) paths?.add(item);
    if (paths && !paths.hasSlots) this.sequence.append(item);
    else this.forget();
  }

  remove(item: Item): void {
    this.items.delete(item);
    const paths = this.pathsToPatch();
    if (hasNode(item)) paths?.remove(item);
    if (paths) this.sequence.remove(item);
    else this.forget();
  }

  /** Every item, present or not, in the order of arrival. */
  all(): Item[] {
    return Array.from(this.items);
  }

  /** Catches up with the DOM. */
  update(): Ordered<Value> {
    this.editsSinceUpdate = 0;
    if (!this.paths?.isCurrent()) this.sort();
    return this.sequence;
  }

  /** Drops what is known of the order, and stops observing until the next update. */
  forget(): void {
    this.paths?.close();
    this.paths = undefined;
  }

  private pathsToPatch(): Paths<WithNode<Item>> | undefined {
    this.editsSinceUpdate++;
    const canPatch = this.editsSinceUpdate <= MOST_PATCHES && !this.lost.length && this.paths?.isCurrent();
    return canPatch ? this.paths : undefined;
  }

  private comesLast({ node }: Item): boolean {
    return !node || this.sequence.last?.node?.compareDocumentPosition(node) === node.DOCUMENT_POSITION_FOLLOWING;
  }

  private trace(top?: Node): Paths<WithNode<Item>> {
    const { anchor, onMove } = this.options;
    this.forget();
    const paths = new Paths<WithNode<Item>>(top, onMove);
    if (anchor) paths.pin(anchor);
    this.items.forEach((item) => {
      if (hasNode(item)) paths.add(item);
    });
    this.paths = paths;
    return paths;
  }

  private sort(): void {
    const { anchor } = this.options;
    const placed = anchor ? this.sortAround(anchor) : this.sortByTree();
    this.items.forEach((item) => {
      if (!item.node) placed.push(item);
    });
    this.sequence.replace(placed);
  }

  private sortByTree(): Item[] {
    // Nothing above the nodes can change their order. If each row of a long table has a list, and all
    // of those observed the table, moving the rows would cost the square of their number.
    const top = commonAncestor(
      this.all()
        .filter(hasNode)
        .map(({ node }) => node),
    );
    const paths = this.trace(top);
    if (top) return paths.itemsFrom(top);

    const roots = Array.from(paths.roots);
    const list: Item[] = [];
    for (const root of roots.filter(isDocument).concat(roots.filter((other) => !isDocument(other)))) {
      for (const item of paths.itemsFrom(root)) list.push(item);
    }
    return list;
  }

  private sortAround(anchor: Node): Item[] {
    const fromAnchor = this.trace(anchor);
    // What is above the anchor matters only if an item stands outside it.
    const areAllInside = !fromAnchor.roots.size;
    const paths = areAllInside ? fromAnchor : this.trace();
    const home = areAllInside ? anchor : topmostNode(anchor);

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
    return list;
  }
}
