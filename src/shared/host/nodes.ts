/** The node above this one. Like `require`, it steps out of a shadow root to its host. */
export function nodeAbove(node: Node): Node | null {
  return node.parentNode ?? (isShadowRoot(node) ? node.host : null);
}

export function isShadowRoot(node: Node): node is ShadowRoot {
  return node.nodeType === node.DOCUMENT_FRAGMENT_NODE && 'host' in node;
}

/** Every node above this one, nearest first. */
export function ancestorsOf(node: Node): Node[] {
  const ancestors: Node[] = [];
  for (let above = nodeAbove(node); above; above = nodeAbove(above)) ancestors.push(above);
  return ancestors;
}

/** The document, or the top of the detached tree that the node is in. */
export function topmostNode(node: Node): Node {
  return ancestorsOf(node).pop() ?? node;
}

/** Whether a node is in the document, or at least in the same detached tree as the anchor. */
export function isPresent(node: Node, anchor?: Node): boolean {
  const root = topmostNode(node);
  return root === node.ownerDocument || (!!anchor && root === topmostNode(anchor));
}

/** Through the prototype, since a form's field named "contains" would hide the form's own. */
export function holdsInSameTree(outer: Node, inner: Node): boolean {
  return window.Node.prototype.contains.call(outer, inner);
}

/** The lowest node that is or contains each of these. There is none if they stand in different trees. */
export function commonAncestor(nodes: readonly Node[]): Node | undefined {
  let common: Node | null = nodes[0] ?? null;
  for (const node of nodes) {
    while (common && !holdsInSameTree(common, node)) common = common.parentNode;
  }
  return common ?? undefined;
}

/** Reading `attributes` makes a node for each, which is slow. Only browsers before Chromium 61 have no other way. */
export function attributeNamesOf(element: Element): string[] {
  if (!element.hasAttributes()) return [];
  return (element as Partial<Element>).getAttributeNames?.() ?? Array.from(element.attributes, ({ name }) => name);
}
