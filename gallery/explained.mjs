// Finds the sections of the guide that explain a name, for the search and for the reference to link to.

/** These pages, and comparisons with other libraries, mention many names, and explain none. */
const ASIDES = /^docs\/(architecture|compatibility|errors|performance|which-one)\/|#coming-from/;
const MOST_SECTIONS = 2;
const WEIGHTS = { title: 8, first: 4, ownRow: 6, sample: 3, mention: 2 };

/** The name that some code begins with: `childList` in `childList($scope)`, or `kin-tab` in `<kin-tab heading>`. */
const nameIn = (code) => /^(?:<|new |kin\.(?=\w+\())?([\w$-]+(?:\.\w+)*)/.exec(code)?.[1];
const namesIn = ({ children }) =>
  (children ?? []).flatMap(({ type, content }) => (type === 'code_inline' && nameIn(content)) || []);

/** How much a section says about each name. It is most about the name in its title, and the first that it mentions. */
export function weighNames(title, tokens) {
  const inProse = tokens.flatMap(namesIn);
  const inTitle = (name) => [name, `${name}s`].includes(title.toLowerCase());
  const weights = new Map();
  const add = (names, weight) => new Set(names).forEach((name) => weights.set(name, (weights.get(name) ?? 0) + weight));
  add(inProse.slice(0, 1), WEIGHTS.first);
  tokens.forEach((token, index) => {
    if (token.type === 'fence') add(token.content.match(/[\w$-]+/g), WEIGHTS.sample);
    else add(namesIn(token), tokens[index - 2]?.type === 'tr_open' ? WEIGHTS.ownRow : WEIGHTS.mention);
  });
  add([...weights.keys()].filter(inTitle), WEIGHTS.title);
  // A word that only a sample has, such as a variable, is not explained.
  return [...weights].filter(([name]) => inProse.includes(name) || inTitle(name));
}

/** For each name, the sections that say most about it, best first. */
export function findExplanations(guide) {
  const found = new Map();
  for (const { url, title, names } of guide.flatMap(({ sections }) => sections)) {
    if (ASIDES.test(url)) continue;
    for (const [name, weight] of names) found.set(name, [...(found.get(name) ?? []), { url, title, weight }]);
  }
  const best = (sections) => sections.sort((one, other) => other.weight - one.weight).slice(0, MOST_SECTIONS);
  return new Map(Array.from(found, ([name, sections]) => [name, best(sections)]));
}
