// Checks the rules that an app gives, and turns their values into the text of attributes.
import { kinError } from '../../shared/errors';
import { parseSelectors, type Selector } from './selector';
import type { AriaRules } from './types';

export interface Rule {
  readonly selector: Selector;
  readonly attributes: AriaRules[string];
}

const FOR_ARIA = /^(role|aria-[a-z]+|alt|lang|tabindex)$/;
const FOR_FOCUS =
  /^(direction|focus-(coordinator|node|wrap|columns|scroll|enter|tab|include|remember|hover|repeat|id|left|right|up|down))$/;
const TAKES_IDS = /^aria-(activedescendant|controls|describedby|details|errormessage|flowto|labelledby|owns)$/;

export const isForFocus = (name: string): boolean => FOR_FOCUS.test(name);

const isMap = (value: unknown): boolean => Object.prototype.toString.call(value) === '[object Object]';
const isElement = (value: unknown): boolean => value instanceof window.Element;

/** The text of an attribute, or `null` for none. `idOf` is there if the value may be elements. */
export function textOf(name: string, value: unknown, idOf?: (element: Element) => string): string | null {
  if (value === null) return null;
  // Focus's switches are on when they are bare.
  if (typeof value === 'boolean' && isForFocus(name)) return value ? '' : null;
  if (/^focus-(coordinator|node|wrap)$/.test(name)) throw kinError('badvalue', `A rule's ${name} is true or false.`);
  if (typeof value === 'string') return value;
  if (typeof value === 'boolean' || (typeof value === 'number' && isFinite(value))) return String(value);
  const elements = ([] as unknown[]).concat(value) as Element[];
  if (idOf && TAKES_IDS.test(name) && elements.every(isElement)) return elements.map(idOf).join(' ') || null;
  const advice = 'Use text, a number, a boolean or null. A function may give an element, if the attribute takes an id.';
  throw kinError('badvalue', `A rule has a bad value for ${name}. ${advice}`);
}

function checked(list: string, attributes: AriaRules[string]): AriaRules[string] {
  if (!isMap(attributes)) throw kinError('badvalue', `The rule "${list}" needs an object of attributes.`);
  const copy: AriaRules[string] = {};
  Object.keys(attributes).forEach((name) => {
    const value = attributes[name] as AriaRules[string][string];
    if (!FOR_ARIA.test(name) && !isForFocus(name)) {
      const advice = "Use role, aria-*, alt, lang, tabindex, focus-node, or a coordinator's plain attributes.";
      throw kinError('badvalue', `The rule "${list}" cannot set ${name}. ${advice}`);
    }
    if (typeof value !== 'function') textOf(name, value);
    copy[name] = value;
  });
  return copy;
}

/** One rule for each selector of each list, in order. */
export function parseRules(map: AriaRules): Rule[] {
  if (!isMap(map)) throw kinError('badvalue', 'Rules are an object of CSS selectors, each with its attributes.');
  const rules: Rule[] = [];
  Object.keys(map).forEach((list) => {
    const attributes = checked(list, map[list] as AriaRules[string]);
    parseSelectors(list).forEach((selector) => rules.push({ selector, attributes }));
  });
  return rules;
}
