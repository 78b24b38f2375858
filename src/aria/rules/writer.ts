// Gives one element the attributes that the rules want, and never touches one that is the page's own.
import type * as angular from 'angular';
import { FOCUS_FOR_RULES, type FocusForRules } from '../../shared/rules-contract';
import { safe } from '../../shared/forms';
import { soon, type Stop } from '../../shared/zone';
import { isForFocus, textOf, type Rule } from './rule';
import type { AriaContext } from './types';

/** What rules have done to one element. */
interface Given {
  readonly values: Record<string, string>;
  /** Whether a function had a say. */
  isComputed: boolean;
  leaveFocus?: Stop;
}

export class Writer {
  private readonly given = new WeakMap<Element, Given>();
  private readonly madeIds = new WeakMap<Element, string>();
  private readonly reported = new Set<string>();
  private readonly focus?: FocusForRules;
  private idCount = 0;

  constructor(
    private readonly injector: angular.auto.IInjectorService,
    private readonly follow: AriaContext['follow'],
  ) {
    if (injector.has(FOCUS_FOR_RULES)) this.focus = injector.get(FOCUS_FOR_RULES);
  }

  /** The attributes that an element has from rules. */
  namesOn(element: Element): string[] {
    const values = this.given.get(element)?.values;
    if (!values) return [];
    // While it was out of the document, the page may have set one unseen.
    return Object.keys(values).filter((name) => safe(element).getAttribute(name) === values[name]);
  }

  /** Whether any rule matched an element when it was last written. */
  knows(element: Element): boolean {
    return this.given.has(element);
  }

  isComputed(element: Element): boolean {
    return !!this.given.get(element)?.isComputed;
  }

  /** The page has set or removed an attribute, so it is no longer ours, even if the value is the same. */
  disown(element: Element, name: string): void {
    const given = this.given.get(element);
    if (given) Reflect.deleteProperty(given.values, name);
  }

  /** `rules` are those that match, the last first. `ours` is what `namesOn` gave. Returns what has changed. */
  write(element: Element, rules: Rule[], ours: string[]): string[] {
    const before = this.given.get(element);
    if (!before && !rules.length) return [];
    const given: Given = { values: {}, isComputed: false, leaveFocus: before?.leaveFocus };
    this.decide(element, rules, ours, given);
    if (rules.length) this.given.set(element, given);
    else this.given.delete(element);

    const changed = ours.concat(Object.keys(given.values)).filter((name) => {
      const value = given.values[name] ?? null;
      if (value === safe(element).getAttribute(name)) return false;
      if (value === null) safe(element).removeAttribute(name);
      else safe(element).setAttribute(name, value);
      return true;
    });
    if (changed.some(isForFocus) || !rules.length) this.tellFocus(element as HTMLElement, given);
    return changed;
  }

  /** Takes back all that an element was given. */
  clear(element: Element): void {
    this.write(element, [], this.namesOn(element));
    if (this.madeIds.get(element) === safe(element).id) safe(element).removeAttribute('id');
  }

  /** Fills in `given`. Each attribute is decided once, when first needed, so that functions cannot go round in a circle. */
  private decide(element: Element, rules: Rule[], ours: string[], given: Given): void {
    const decided = new Map<string, string | null>();
    const attribute = (name: string): string | null => {
      const own = ours.includes(name) ? null : safe(element).getAttribute(name);
      if (own !== null || decided.has(name)) return own ?? decided.get(name) ?? null;
      decided.set(name, null);
      let text: string | null | undefined;
      rules.some(({ attributes }) => (text = read(name, attributes[name])) !== undefined);
      if (typeof text === 'string') decided.set(name, (given.values[name] = text));
      return text ?? null;
    };
    const read = (name: string, value?: Rule['attributes'][string]): string | null | undefined =>
      this.guard(() => {
        given.isComputed ||= typeof value === 'function';
        const context = { attribute, follow: this.follow };
        const result = typeof value === 'function' ? value(element as HTMLElement, this.injector, context) : value;
        return result === undefined ? result : textOf(name, result, (other) => this.idOf(this.follow(other)));
      });
    rules.forEach(({ attributes }) =>
      Object.keys(attributes).forEach((name) => (this.focus || !isForFocus(name)) && attribute(name)),
    );
  }

  private tellFocus(element: HTMLElement, given: Given): void {
    const [isNode, isCoordinator] = ['focus-node' in given.values, 'focus-coordinator' in given.values];
    given.leaveFocus?.();
    given.leaveFocus = undefined;
    if (isNode || isCoordinator)
      given.leaveFocus = this.guard(() => this.focus?.declare(element, isNode, isCoordinator));
  }

  private idOf(element: Element): string {
    while (!safe(element).id) {
      const id = `kin-aria-${++this.idCount}`;
      // Another app on the page may have made the same one.
      if (!window.document.getElementById(id)) this.madeIds.set(element, (safe(element).id = id));
    }
    return safe(element).id;
  }

  /** Reports each fault once, and afterwards: an `$exceptionHandler` that throws must not stop the other rules. */
  private guard<Result>(task: () => Result): Result | undefined {
    try {
      return task();
    } catch (error) {
      if (!this.reported.has(String(error))) soon(() => this.injector.get('$exceptionHandler')(error as Error));
      this.reported.add(String(error));
      return undefined;
    }
  }
}
