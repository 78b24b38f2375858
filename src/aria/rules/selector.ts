// Takes a CSS selector apart, far enough to know which changes can make an element match it.
//
// A "word" is something about one element that a selector can test: `li` for a tag, `.active` for a class, and `[href`
// for an attribute. The browser does all the matching. Words only tell us when to ask it.
import { kinError } from '../../shared/errors';

/** An ancestor that a selector tests, such as `li.active` in `.nav > li.active > a`. */
export interface Ancestor {
  readonly words: string[];
  /** Matches what stands in its place, whatever its classes and attributes are now: here, `.nav > li`. */
  readonly place: string;
}

/** One selector of a list. */
export interface Selector {
  readonly text: string;
  /** Where its subject starts: the last part, which tests the element itself. */
  readonly subjectAt: number;
  /** A word that every match has, or `*`. */
  readonly key: string;
  /** The subject's. */
  readonly words: string[];
  readonly ancestors: Ancestor[];
  /** Whether it tests more than an element and its ancestors' attributes, as `:has`, `+` and `:checked` do. */
  readonly isWide: boolean;
}

const WORD = /(\.|\[\s*)((?:[\w\u0080-\uffff-]|\\.)+)|#/g;
const TAG = /^[\w-]+/;

const blank = (text: string): string => text.replace(/[^]/g, '\0');

/** The text at the same length, with escapes, strings and attribute tests blanked out. */
const withoutLiterals = (text: string): string =>
  text.replace(/\\[^]|\[(?:\\[^]|"(?:\\[^]|[^"\\])*"|'(?:\\[^]|[^'\\])*'|[^\]\\"'])*\]/g, blank);

function withoutParentheses(text: string): string {
  const rest = text.replace(/\([^()]*\)/g, blank);
  return rest === text ? text : withoutParentheses(rest);
}

/** Calls `use` for each piece of `text` that `pattern` finds at the top level, with where it starts. */
function mapPieces<Result>(text: string, pattern: RegExp, use: (piece: string, start: number) => Result): Result[] {
  const outline = withoutParentheses(withoutLiterals(text));
  const results: Result[] = [];
  for (let found; (found = pattern.exec(outline));)
    results.push(use(text.slice(found.index, pattern.lastIndex), found.index));
  return results;
}

function wordsIn(text: string): string[] {
  return (text.match(WORD) ?? []).map((word) => (word === '#' ? '[id' : word.replace(/[\\\s]/g, '').toLowerCase()));
}

/** A class is the rarest word, and so the best key. What stands in `:not()` or `:is()` is not required. */
function keyOf(subject: string): string {
  const required = subject.replace(/(^|[^\\])[:=|][^]*/, '$1');
  const words = wordsIn(required);
  return words.find((word) => word.startsWith('.')) ?? words[0] ?? TAG.exec(required)?.[0].toLowerCase() ?? '*';
}

function parseOne(text: string): Selector {
  const parts = mapPieces(text, /[^\s>+~]+/g, (part, start) => ({ part, before: text.slice(0, start) }));
  const { part: subject, before } = parts.pop() as (typeof parts)[number];
  // Comments, namespaces and numeric escapes are left to the browser.
  const isUnread = /\/\*|\\[\da-f]|\|(?!=)/i.test(text);
  return {
    text,
    subjectAt: before.length,
    key: isUnread ? '*' : keyOf(subject),
    words: wordsIn(subject),
    ancestors: parts.map(({ part, before }) => ({
      words: wordsIn(part),
      place: before + (TAG.exec(part)?.[0] ?? '*'),
    })),
    isWide: isUnread || /[+~]|:(?!not\([^\s>()]*\))/.test(withoutLiterals(text)),
  };
}

function isValid(list: string): boolean {
  try {
    window.document.createDocumentFragment().querySelector(list);
  } catch {
    return false;
  }
  // The browser closes what is left open at the end, but that is a slip all the same.
  return !/[[(]/.test(withoutParentheses(withoutLiterals(list)));
}

export function parseSelectors(list: string): Selector[] {
  if (!isValid(list)) throw kinError('badselector', `The rule "${list}" needs a CSS selector that this browser knows.`);
  return mapPieces(list, /[^,]+/g, (text) => parseOne(text.trim()));
}

/**
 * The selector, blind to some attributes of the element itself. `.a:not([role])` must go on matching once its rule has
 * given a role, or the rule would undo itself.
 */
export function blindTo({ text, subjectAt, words }: Selector, names: string[]): string {
  if (!names.some((name) => words.includes('[' + name))) return text;
  const hide = (word: string): string => (names.some((name) => wordsIn(word)[0] === '[' + name) ? '[kin-absent' : word);
  return text.slice(0, subjectAt) + text.slice(subjectAt).replace(WORD, hide);
}
