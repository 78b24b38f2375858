import { attributeOf, safe } from '../browser/dom';

interface Overwrite {
  readonly own: string | null;
  readonly written: string | null;
}

/** Writes `tabindex` values, and keeps the author's, who may change them meanwhile. */
export class Tabindexes {
  private readonly overwrites = new WeakMap<Element, Overwrite>();

  /** The value that the author wants. */
  ownOf(element: Element): string | null {
    const current = attributeOf(element, 'tabindex');
    const overwrite = this.overwrites.get(element);
    return overwrite?.written === current ? overwrite.own : current;
  }

  isAsWritten(element: Element): boolean {
    return this.overwrites.get(element)?.written === attributeOf(element, 'tabindex');
  }

  write(element: Element, value: string | null): void {
    this.overwrites.set(element, { own: this.ownOf(element), written: value });
    if (value === null) safe(element).removeAttribute('tabindex');
    else if (value !== attributeOf(element, 'tabindex')) safe(element).setAttribute('tabindex', value);
  }
}
