import type * as angular from 'angular';

/** What an attribute is to be. `null` takes an earlier rule's value back. */
export type AriaValue = string | number | boolean | null;

/** What a rule's function may ask about the page. */
export interface AriaContext {
  /** The value that another attribute of the element is to have, whether from the page or from a rule. */
  readonly attribute: (name: string) => string | null;
  /** Has the function asked again when anything in `other` changes. Returns `other`. */
  readonly follow: <Other extends Element | null | undefined>(other: Other) => Other;
}

/** Gives a value, or elements for an attribute that takes ids. With `undefined`, an earlier rule's value holds. */
export type AriaFunction = (
  element: HTMLElement,
  $injector: angular.auto.IInjectorService,
  context: AriaContext,
) => AriaValue | Element | readonly Element[] | undefined;

/** CSS selectors, each with the attributes for the elements that it matches. */
export type AriaRules = Record<string, Record<string, AriaValue | AriaFunction>>;
