// Reads docs/converting-tabs.md, so that what is tested is what the reader is told.
import guide from '../../../docs/converting-tabs.md';

/** The rows of the table under a heading, each as its cells. */
export function tableUnder(heading) {
  const [table] = /(^\|.*\n)+/m.exec(guide.slice(guide.indexOf(`# ${heading}\n`)));
  const cellsOf = (line) => line.split('|').map((cell) => cell.trim());
  return table
    .trim()
    .split('\n')
    .slice(2)
    .map((line) => cellsOf(line).slice(1, -1));
}

const PLACES = { Tabs: 'kin-tabs', Tab: 'kin-tab', Accordion: 'kin-accordion', Group: 'kin-panel' };

/** A row whose cells are lists of code is a rule for each: the first becomes the first, and so on, or all become the one. */
const RULES = tableUnder('From ui-bootstrap').flatMap(([place, ...cells]) => {
  const [olds, news] = cells.map((cell) => Array.from(cell.matchAll(/`(.+?)`/g), ([, code]) => code));
  return news.length ? olds.map((old, index) => ({ on: PLACES[place], old, new: news[index] ?? news[0] })) : [];
});

function parse(markup) {
  return Object.assign(document.createElement('template'), { innerHTML: markup });
}

function convertElement(element) {
  const names = [element.localName, ...element.getAttributeNames()];
  const rule = RULES.find(({ old }) => names.some((name) => old === `<${name}>`));
  if (!rule) return;
  const converted = parse(rule.new).content.firstChild;
  for (const { name, value } of element.attributes) {
    if (rule.old === `<${name}>`) continue;
    const spelt = RULES.find(({ on, old }) => on === converted.localName && [name, `${name}="${value}"`].includes(old));
    const [, newName, newValue] = /^([^=]+)(?:="(.*)")?$/.exec(spelt?.new ?? name);
    const values = [converted.getAttribute(newName), spelt?.old.includes('=') ? newValue : value];
    converted.setAttribute(newName, values.filter(Boolean).join(' '));
  }
  converted.append(...element.childNodes);
  element.replaceWith(converted);
}

/** Converts a template by the guide's table, and by nothing else. */
export function convert(markup) {
  const template = parse(markup);
  template.content.querySelectorAll('*').forEach(convertElement);
  return template.innerHTML;
}
