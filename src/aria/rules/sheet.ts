// All of an app's rules, indexed as a browser indexes a style sheet.
import { safe } from '../../shared/forms';
import type { Rule } from './rule';
import { blindTo } from './selector';

function addTo<Value>(map: Map<string, Value[]>, key: string, value: Value): void {
  map.set(key, (map.get(key) ?? []).concat(value));
}

/** The words for the classes in a `class` attribute. */
export function classWords(text: string | null): string[] {
  return (text?.toLowerCase().match(/\S+/g) ?? []).map((name) => '.' + name);
}

export class Sheet {
  /** The rules whose matches can change anywhere, so that only a query of the document finds them. */
  readonly wide: Rule[];
  /** Each rule's place in `rules`, by its key. */
  private readonly byKey = new Map<string, number[]>();
  private readonly attributeKeys: string[];
  private readonly subjectWords = new Set<string>();
  /** For each word, where an ancestor must stand for it to matter. */
  private readonly places = new Map<string, string[]>();

  constructor(private readonly rules: Rule[]) {
    this.wide = rules.filter(({ selector }) => selector.isWide);
    rules.forEach(({ selector: { key, words, ancestors, isWide } }, index) => {
      addTo(this.byKey, key, index);
      words.forEach((word) => this.subjectWords.add(word));
      if (!isWide) ancestors.forEach(({ words, place }) => words.forEach((word) => addTo(this.places, word, place)));
    });
    this.attributeKeys = Array.from(this.byKey.keys()).filter((key) => key.startsWith('['));
  }

  /** The rules that match an element, the last first. `given` names the attributes that it has from rules. */
  rulesFor(element: Element, given: string[]): Rule[] {
    const own = safe(element);
    const found: number[] = [];
    const tryKey = (key: string): void =>
      this.byKey.get(key)?.forEach((index) => {
        if (own.matches(blindTo((this.rules[index] as Rule).selector, given))) found.push(index);
      });
    tryKey('*');
    tryKey(own.localName.toLowerCase());
    if (own.hasAttributes()) {
      classWords(own.getAttribute('class')).forEach(tryKey);
      this.attributeKeys.forEach((key) => own.hasAttribute(key.slice(1)) && tryKey(key));
    }
    return found.sort((one, other) => other - one).map((index) => this.rules[index] as Rule);
  }

  /** Whether a change of this word can change which rules match the element that has it. */
  affectsElement(word: string): boolean {
    return this.subjectWords.has(word);
  }

  /** Whether a change of this word on an element can change which rules match inside it. */
  affectsContent(word: string, element: Element): boolean {
    return !!this.places.get(word)?.some((place) => safe(element).matches(place));
  }
}
