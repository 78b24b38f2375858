import { safe } from '../../shared/forms';
import { attributeOf } from '../browser/dom';

interface Overwrite {
  readonly own: string | null;
  readonly written: string | null;
}

/** Writes `tabindex` values, and keeps the author's, who may change them meanwhile. */
export class Tabindexes {
  private readonly overwrites = new WeakMap<Element, Overwrite>();

  /** The value that the author wants. */
  ownOf(element: Element): string | null {
    return this.ownGiven(element, attributeOf(element, 'tabindex'));
  }

  isAsWritten(element: Element): boolean {
    return this.overwrites.get(element)?.written === attributeOf(element, 'tabindex');
  }

  write(element: Element, value: string | null): void {
    const current = attributeOf(element, 'tabindex');
    this.overwrites.set(element, { own: this.ownGiven(element, current), written: value });
    if (value === current) return;
    if (value === null) safe(element).removeAttribute('tabindex');
    else safe(element).setAttribute('tabindex', value);
  }

  private ownGiven(element: Element, current: string | null): string | null {
    const overwrite = this.overwrites.get(element);
    return overwrite?.written === current ? overwrite.own : current;
  }
}
