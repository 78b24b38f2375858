// All of an app's rules, indexed as a browser indexes a style sheet.
import { attributeNamesOf } from '../../shared/host/nodes';
import { safe } from '../../shared/forms';
import type { Rule } from './rule';
import { blindTo } from './selector';

/** A selector list for each word. */
type ByWord = Map<string, string>;

function addTo(lists: ByWord, words: string[], selector: string): void {
  words.forEach((word) => lists.set(word, [lists.get(word), selector].filter(Boolean).join()));
}

function passes(element: Element, lists: ByWord, words: string[]): boolean {
  return words.some((word) => lists.has(word) && safe(element).matches(lists.get(word) as string));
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
  /** The same, by an element's tag, classes and attribute names together. The rows of a table share a few of these. */
  private readonly byShape = new Map<string, Rule[]>();
  private readonly subjects: ByWord = new Map();
  private readonly ancestors: ByWord = new Map();

  constructor(private readonly rules: Rule[]) {
    this.wide = rules.filter(({ selector }) => selector.isWide);
    rules.forEach(({ selector: { key, text, words, ancestors, isWide } }, index) => {
      this.byKey.set(key, (this.byKey.get(key) ?? []).concat(index));
      if (isWide) return;
      addTo(this.subjects, words, text);
      ancestors.forEach(({ words, place }) => addTo(this.ancestors, words, place));
    });
  }

  /** The rules that match an element, the last first. `given` names the attributes that it has from rules. */
  rulesFor(element: Element, given: string[]): Rule[] {
    return this.candidatesFor(safe(element)).filter(({ selector }) => safe(element).matches(blindTo(selector, given)));
  }

  /** Whether an element matches a rule that tests it for one of these words. */
  matchesBy(words: string[], element: Element): boolean {
    return passes(element, this.subjects, words);
  }

  /** Whether a change of these words on an element can change which rules match inside it. */
  affectsContent(words: string[], element: Element): boolean {
    return passes(element, this.ancestors, words);
  }

  /** Call after each batch, since an app may make up new class names without end. */
  forgetShapes(): void {
    this.byShape.clear();
  }

  private candidatesFor(element: Element): Rule[] {
    const names = attributeNamesOf(element);
    const classes = names.length ? element.getAttribute('class') : null;
    const shape = names.length ? `${element.localName} ${names.join()} ${classes ?? ''}` : element.localName;
    let candidates = this.byShape.get(shape);
    if (!candidates) {
      const words = ['*', element.localName].concat(
        classWords(classes),
        names.map((name) => '[' + name),
      );
      candidates = words
        .reduce<number[]>((found, word) => found.concat(this.byKey.get(word.toLowerCase()) ?? []), [])
        .sort((one, other) => other - one)
        .map((index) => this.rules[index] as Rule);
      this.byShape.set(shape, candidates);
    }
    return candidates;
  }
}
