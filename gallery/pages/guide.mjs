import { readPage, urlOf } from '../markdown.mjs';
import { pages } from '../samples.mjs';
import { baseOf, each } from './html.mjs';
import { sitePage } from './layout.mjs';

/** The README, then the other pages in the order of the table that ends it. */
export function readGuide() {
  const [readme, ...rest] = pages.map((page) => readPage(page, baseOf(urlOf(page.path))));
  const place = ({ path }) => readme.targets.lastIndexOf(path);
  return [{ ...readme, title: 'Getting started' }, ...rest.sort((one, other) => place(one) - place(other))];
}

export function guidePage({ url, title, sections }, guide) {
  const links = guide.map((page) => ({ ...page, anchors: page.sections.filter(({ level }) => level === 2) }));
  const main = `<article class="prose">${each(sections, ({ heading, body }) => heading + body)}</article>`;
  return sitePage({ url, title, part: 'Guide', groups: [{ title: 'Guide', links }], main });
}

export function guideEntries({ title: page, sections }, explanations) {
  return sections.map(({ url, level, title, text, names }) => {
    const places = names.map(([name]) => [name, explanations.get(name)?.findIndex((other) => other.url === url)]);
    const explains = Object.fromEntries(places.filter(([, place]) => place >= 0));
    return { url, text, explains, ...(level === 1 ? { title: page, where: 'Guide' } : { title, where: page }) };
  });
}
