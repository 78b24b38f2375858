import { safe } from '../../shared/forms';
import { contains, matches, rootOf } from './dom';

/** With no radio of a group checked, Firefox stops only at the first, and Chromium only at the last to have had focus. */
const STOPS_AT_FIRST = 'mozInnerScreenX' in window;

export function isRadio(element: Element): element is HTMLInputElement {
  return matches(element, 'input[type=radio][name]:not([name=""])');
}

export function inSameGroup(one: Element, other: Element): boolean {
  if (!isRadio(one) || !isRadio(other)) return false;
  return one.name === other.name && one.form === other.form && rootOf(one) === rootOf(other);
}

/** Tab stops at one radio of each group. This searches each document or shadow root once, so make one for each use. */
export class RadioGroups {
  private readonly byRoot = new Map<Node, Map<string, HTMLInputElement[]>>();

  /** The checked radio of an element's group, if that is another. */
  checkedBeside(element: Element): HTMLElement | undefined {
    return this.groupOf(element).find((other) => other.checked && other !== element);
  }

  /** Another radio at which Tab may stop, given that `element` is the last inside `container` to have had focus. */
  stopInsteadOf(element: Element, container: Element): HTMLElement | undefined {
    const group = this.groupOf(element);
    const mayBeStop = (radio: HTMLInputElement): boolean =>
      !radio.disabled && (STOPS_AT_FIRST || !contains(container, radio));
    const stop = group.find(({ checked }) => checked) ?? group.find(mayBeStop);
    return stop === element ? undefined : stop;
  }

  private groupOf(element: Element): HTMLInputElement[] {
    if (!isRadio(element)) return [];
    const named = this.allIn(rootOf(element)).get(element.name) ?? [];
    return named.filter(({ form }) => form === element.form);
  }

  private allIn(root: Node): Map<string, HTMLInputElement[]> {
    const known = this.byRoot.get(root);
    if (known) return known;
    const byName = new Map<string, HTMLInputElement[]>();
    for (const radio of Array.from(safe(root as ParentNode).querySelectorAll<HTMLInputElement>('input[type=radio]'))) {
      byName.set(radio.name, (byName.get(radio.name) ?? []).concat(radio));
    }
    this.byRoot.set(root, byName);
    return byName;
  }
}
