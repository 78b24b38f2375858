import { isShadowRoot, nodeAbove } from '../../../shared/host/nodes';
import { firstOf } from '../../../shared/lists';
import { askAbout, definitionListeners } from './definitions';

/** A node that has an item, or leads to one. */
interface Step<Item> {
  readonly node: Node;
  readonly items: Item[];
  above?: Step<Item>;
  /** How many steps stand directly below. */
  below: number;
  /** The one of those that is this node's shadow root. */
  shadowRoot?: Node;
  isPinned?: boolean;
}

const slotOf = (node: Node): Node | null => (node as Partial<Element>).assignedSlot ?? null;
const isShadowHost = (node: Node): boolean => !!(node as Partial<Element>).shadowRoot;
const nodesInSlot = (node: Node): Node[] => (node as Partial<HTMLSlotElement>).assignedNodes?.() ?? [];

/**
 * The ways down to the nodes of some items, through shadow roots and slots as on the screen.
 *
 * They change only when a node on one of them leaves its parent or its slot, or a root is attached.
 * So only those parents are observed, and changes anywhere else cost nothing. The first change ends
 * the use of this object: make a new one.
 */
export class Paths<Item extends { readonly node: Node }> {
  /** Where the paths begin that do not pass through `top`: the document, or detached nodes. */
  readonly roots = new Set<Node>();

  private readonly steps = new Map<Node, Step<Item>>();
  /** For each child of a shadow host, the slot that shows it. */
  private readonly slots = new Map<Node, Node | null>();
  /** Elements with several paths through them, whose slots may reorder those once they have a shadow root. */
  private readonly futureHosts = new Set<Node>();
  private observer?: MutationObserver;
  private isClosed = false;

  /**
   * @param top Paths are followed no higher than this.
   * @param onMove Hears of a change that `isCurrent` has not yet told of.
   */
  constructor(
    readonly top?: Node,
    private readonly onMove?: () => void,
  ) {}

  /** Whether the order on the screen may differ from that of the nodes. */
  get hasSlots(): boolean {
    return this.slots.size > 0;
  }

  add(item: Item): void {
    if (!this.isClosed) this.stepAt(item.node).items.push(item);
  }

  remove(item: Item): void {
    const step = this.steps.get(item.node);
    if (!step?.items.includes(item)) return;
    step.items.splice(step.items.indexOf(item), 1);
    this.prune(step);
  }

  /** Follows the path to a node that needs no item. */
  pin(node: Node): void {
    this.stepAt(node).isPinned = true;
  }

  /** The items on and below a node of the paths, in screen order. */
  itemsFrom(node: Node): Item[] {
    const items: Item[] = [];
    const step = this.steps.get(node);
    if (step) this.gather(step, items);
    return items;
  }

  /** Whether every node is still where it was. */
  isCurrent(): boolean {
    if (!this.isClosed && this.hasChanged(this.observer?.takeRecords() ?? [])) this.close();
    return !this.isClosed;
  }

  /** Stops observing, and lets go of the nodes. */
  close(): void {
    this.isClosed = true;
    this.observer?.disconnect();
    this.steps.clear();
    this.slots.clear();
    this.futureHosts.clear();
    definitionListeners.delete(this.tellOfChange);
    this.roots.clear();
  }

  private hasChanged(records: MutationRecord[]): boolean {
    let hasChanged = records.some((record) => firstOf(record.removedNodes, (node) => this.steps.has(node)));
    this.roots.forEach((root) => (hasChanged ||= !!root.parentNode));
    this.slots.forEach((slot, node) => (hasChanged ||= slotOf(node) !== slot));
    this.futureHosts.forEach((node) => (hasChanged ||= isShadowHost(node)));
    return hasChanged;
  }

  private readonly tellOfChange = (records: MutationRecord[] = []): void => {
    if (!this.hasChanged(records)) return;
    this.close();
    this.onMove?.();
  };

  private awaitShadowRoot(node: Node): void {
    const tag: unknown = (node as Partial<Element>).localName;
    if (typeof tag !== 'string' || !tag.includes('-') || isShadowHost(node)) return;
    this.futureHosts.add(node);
    if (this.onMove) definitionListeners.add(this.tellOfChange);
    askAbout(tag);
  }

  private observe(node: Node): void {
    this.observer ??= new window.MutationObserver(this.tellOfChange);
    this.observer.observe(node, { childList: true });
  }

  private stepAt(node: Node): Step<Item> {
    const known = this.steps.get(node);
    if (known) return known;
    const step: Step<Item> = { node, items: [], below: 0 };
    this.steps.set(node, step);
    if (node === this.top) return step;

    const parent = nodeAbove(node);
    if (parent) step.above = this.attach(node, parent);
    else this.roots.add(node);
    return step;
  }

  /** Counts `node` in the step that shows it, and returns that step. */
  private attach(node: Node, parent: Node): Step<Item> {
    const isSlottable = isShadowHost(parent) && !isShadowRoot(node);
    const slot = isSlottable ? slotOf(node) : null;
    if (isSlottable) this.slots.set(node, slot);
    // With no slot yet, the shadow root may be about to draw one.
    if (isSlottable) this.observe(slot ? parent : ((parent as Element).shadowRoot as Node));

    const above = this.stepAt(slot ?? parent);
    if (!above.below) this.observe(above.node);
    if (isShadowRoot(node)) above.shadowRoot = node;
    if (++above.below === 2) this.awaitShadowRoot(above.node);
    return above;
  }

  /** Drops a step that leads nowhere, and those above that led only to it. */
  private prune(step: Step<Item>): void {
    if (step.items.length || step.below || step.isPinned) return;
    this.steps.delete(step.node);
    this.slots.delete(step.node);
    this.futureHosts.delete(step.node);
    this.roots.delete(step.node);
    if (!step.above) return;
    step.above.below--;
    this.prune(step.above);
  }

  private gather(step: Step<Item>, items: Item[]): void {
    for (const item of step.items) items.push(item);
    let left = step.below;
    if (!left) return;
    const enter = (node: Node): void => {
      const next = this.steps.get(node);
      if (next?.above !== step) return;
      left--;
      this.gather(next, items);
    };
    if (step.shadowRoot) enter(step.shadowRoot);
    nodesInSlot(step.node).forEach(enter);
    for (let child = step.node.firstChild; child && left; child = child.nextSibling) enter(child);
  }
}
