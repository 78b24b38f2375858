import { matches, rootOf, safe } from './dom';

export function isRadio(element: Element): element is HTMLInputElement {
  return matches(element, 'input[type=radio][name]:not([name=""])');
}

export function inSameGroup(one: Element, other: Element): boolean {
  if (!isRadio(one) || !isRadio(other)) return false;
  return one.name === other.name && one.form === other.form && rootOf(one) === rootOf(other);
}

/** Which radios are checked. It searches each document or shadow root once, so make one for each use. */
export class CheckedRadios {
  private readonly byRoot = new Map<Node, HTMLInputElement[]>();

  /** The checked radio at which Tab stops in place of `element`, if that is an unchecked one of its group. */
  insteadOf(element: Element): HTMLElement | undefined {
    if (!isRadio(element) || element.checked) return undefined;
    return this.allIn(rootOf(element)).find((other) => other.name === element.name && other.form === element.form);
  }

  private allIn(root: Node): HTMLInputElement[] {
    const checked =
      this.byRoot.get(root) ??
      Array.from(safe(root as ParentNode).querySelectorAll<HTMLInputElement>('input[type=radio]:checked'));
    this.byRoot.set(root, checked);
    return checked;
  }
}
