import { attributeOf } from './dom';

/** The text of an attribute that has no directive, with AngularJS's prefixes or without. */
export function plainAttribute(element: Element, name: string): string | undefined {
  const value = attributeOf(element, name) ?? attributeOf(element, `data-${name}`) ?? attributeOf(element, `x-${name}`);
  return value?.trim();
}
