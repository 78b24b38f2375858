// The DOM as it is rendered: through slots and open shadow roots, and past what a form's fields hide.
// SVG elements take focus too. They are typed as HTMLElement, as in the public API.
import { safe } from '../../shared/forms';

export function isElement(target: EventTarget | null | undefined): target is HTMLElement {
  return !!target && safe(target as Node).nodeType === 1;
}

export function isShadowRoot(node: Node | null): node is ShadowRoot {
  return !!node && safe(node).nodeType === 11 && 'host' in node;
}

export function matches(element: Element, selector: string): boolean {
  return safe(element).matches(selector);
}

export function attributeOf(element: Element, name: string): string | null {
  return safe(element).getAttribute(name);
}

/** The text of an attribute that has no directive, with AngularJS's prefixes or without. */
export function plainAttribute(element: Element, name: string): string | undefined {
  const value = attributeOf(element, name) ?? attributeOf(element, `data-${name}`) ?? attributeOf(element, `x-${name}`);
  return value?.trim();
}

export function documentOf(element: Element): Document {
  return safe(element).ownerDocument;
}

export function styleOf(element: Element): CSSStyleDeclaration {
  return (documentOf(element).defaultView ?? window).getComputedStyle(element);
}

export function isRightToLeft(element: Element): boolean {
  return styleOf(element).direction === 'rtl';
}

export function parentOf(element: Element): HTMLElement | null {
  const own = safe(element);
  const parent = own.assignedSlot ?? own.parentElement;
  if (parent) return parent;
  return isShadowRoot(own.parentNode) ? (own.parentNode.host as HTMLElement) : null;
}

/** The shadow root that is rendered in place of an element's children. */
export function shadowOf(element: Element): ShadowRoot | undefined {
  return safe(element).shadowRoot ?? undefined;
}

export function isSlot(element: Element): element is HTMLSlotElement {
  return safe(element).localName === 'slot' && 'assignedNodes' in element;
}

export function childrenOf(element: Element): HTMLElement[] {
  const assigned = isSlot(element) ? element.assignedNodes() : [];
  if (assigned.length) return assigned.filter(isElement);
  const children: HTMLElement[] = [];
  let child = (shadowOf(element) ?? safe(element)).firstElementChild;
  for (; child; child = safe(child).nextElementSibling) children.push(child as HTMLElement);
  return children;
}

/** The element, or the nearest above it, that passes `test`. */
export function closest(start: Element | null, test: (element: HTMLElement) => unknown): HTMLElement | undefined {
  for (let element = start as HTMLElement | null; element; element = parentOf(element)) {
    if (test(element)) return element;
  }
  return undefined;
}

/** The element and all above it, innermost first. */
export function pathOf(start: Element | null): HTMLElement[] {
  const path: HTMLElement[] = [];
  for (let element = start as HTMLElement | null; element; element = parentOf(element)) path.push(element);
  return path;
}

export function contains(outer: Element, inner: Element | null | undefined): boolean {
  return !!inner && !!closest(inner, (element) => element === outer);
}

/** The document or shadow root that holds a node, or the top of its detached tree. */
export function rootOf(node: Node): Node {
  const own = safe(node);
  if ((own as Partial<Node>).getRootNode) return own.getRootNode();
  return own.parentNode ? rootOf(own.parentNode) : node;
}

/** An element's own shadow root and those that hold it, innermost first. */
export function shadowRootsAround(element: Element): ShadowRoot[] {
  const own = shadowOf(element);
  const roots = own ? [own] : [];
  for (let root = rootOf(element); isShadowRoot(root); root = rootOf(root.host)) roots.push(root);
  return roots;
}

/** Whether `later` is rendered after `earlier`, or inside it. */
export function follows(later: Element, earlier: Element): boolean {
  const [laterPath, earlierPath] = [pathOf(later), pathOf(earlier)];
  let common: HTMLElement | undefined;
  while (laterPath.length && laterPath[laterPath.length - 1] === earlierPath[earlierPath.length - 1]) {
    common = laterPath.pop();
    earlierPath.pop();
  }
  const [laterBranch, earlierBranch] = [laterPath.pop(), earlierPath.pop()];
  if (!common || !laterBranch || !earlierBranch) return !!common && !!laterBranch;
  const siblings = childrenOf(common);
  return siblings.indexOf(laterBranch) > siblings.indexOf(earlierBranch);
}

/** The focused element, inside any open shadow roots; `null` when nothing has focus. */
export function activeElement(document: Document): HTMLElement | null {
  let active = document.activeElement;
  for (let inner = active; inner; inner = shadowOf(inner)?.activeElement ?? null) active = inner;
  return active === document.body ? null : (active as HTMLElement | null);
}

/** The element that an event is really at, where `target` may be its shadow host. */
export function targetOf(event: Event): HTMLElement | undefined {
  const target = (event as Partial<Event>).composedPath?.()[0] ?? event.target;
  return isElement(target) ? target : undefined;
}

/** The document in a frame, if it has our origin. */
export function documentIn(element: Element): Document | undefined {
  try {
    return matches(element, 'iframe') ? ((element as HTMLIFrameElement).contentDocument ?? undefined) : undefined;
  } catch {
    // Old browsers throw for another origin, where later ones give null.
    return undefined;
  }
}

/** The elements whose ids an attribute such as `aria-controls` lists. */
export function referredTo(element: Element, attribute: string): HTMLElement[] {
  const ids = attributeOf(element, attribute)?.match(/\S+/g) ?? [];
  const scopeOf = (root: Node): NonElementParentNode => (isShadowRoot(root) ? root : documentOf(element));
  return ids.map((id) => scopeOf(rootOf(element)).getElementById(id)).filter(isElement);
}
