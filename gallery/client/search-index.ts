// The search engine, which loads when the search box first opens.
import MiniSearch from 'minisearch';

/** A section of the guide, an example, or a name in the API. */
export interface Entry {
  url: string;
  title: string;
  where: string;
  text: string;
  /** The names that a section explains, each with its place among the sections that do, from 0. */
  explains?: Record<string, number>;
}

const MOST_RESULTS = 12;
const OPENING_LENGTH = 80;
const EXCERPT = { before: 40, length: 150 };

const toWords = (text: string): string[] => text.split(/[^\p{L}\p{N}]+/u).filter(Boolean);

/** `findAncestor` is also found by `ancestor`. */
const withParts = (word: string): string[] =>
  Array.from(new Set([word, ...word.split(/(?=[A-Z])/)]), (part) => part.toLowerCase());

function excerptOf(text: string, query: string, terms: string[]): string {
  const places = [query.trim().toLowerCase(), ...terms].map((term) => text.toLowerCase().indexOf(term));
  const place = places.find((index) => index >= 0) ?? 0;
  const start = place > EXCERPT.before ? text.lastIndexOf(' ', place - EXCERPT.before) + 1 : 0;
  const end = start + EXCERPT.length;
  return (start ? '…' : '') + text.slice(start, end) + (end < text.length ? '…' : '');
}

const toPhrase = (text: string): string => toWords(text).join(' ').toLowerCase();

/** Few readers want a member in the API, the contributors' page, or a comparison. */
function isAside({ title, url }: Entry): boolean {
  return /^\w+\.\S+$/.test(title) || url.startsWith('docs/architecture') || url.includes('#coming-from');
}

/**
 * A title that is the query comes first, then text that has its words together, as `focus-wrap` must. A section that opens
 * with them is about them, so it comes before one that only mentions them.
 */
function weightOf(entry: Entry, query: string): number {
  const phrase = toPhrase(query);
  const weight = isAside(entry) ? 0.3 : 1;
  if (toPhrase(entry.title) === phrase) return 8 * weight;
  const place = phrase.includes(' ') ? toPhrase(`${entry.title} ${entry.text}`).indexOf(phrase) : -1;
  if (place < 0) return weight;
  return (place < OPENING_LENGTH ? 6 : 4) * weight;
}

/** The sections that explain a name come before all that only mention it. */
function placeOf({ explains = {} }: Entry, query: string): number {
  const places = Object.entries(explains).filter(([name]) => toPhrase(name) === toPhrase(query));
  return Math.min(MOST_RESULTS, ...places.map(([, place]) => place));
}

export function createSearch(entries: Entry[]): (query: string) => Entry[] {
  const byUrl = new Map(entries.map((entry) => [entry.url, entry]));
  const index = new MiniSearch<Entry>({
    idField: 'url',
    fields: ['title', 'text'],
    tokenize: toWords,
    processTerm: withParts,
  });
  index.addAll(Array.from(byUrl.values()));
  return (query) =>
    index
      .search(query, {
        prefix: true,
        fuzzy: (term) => term.length > 4 && 0.2,
        combineWith: 'AND',
        boost: { title: 3 },
        processTerm: (term) => term.toLowerCase(),
      })
      .flatMap(({ id, score, terms }) => {
        const entry = byUrl.get(id as string);
        return entry
          ? { ...entry, score: score * weightOf(entry, query), text: excerptOf(entry.text, query, terms) }
          : [];
      })
      .sort((one, other) => placeOf(one, query) - placeOf(other, query) || other.score - one.score)
      .slice(0, MOST_RESULTS);
}
