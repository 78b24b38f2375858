import { readPage, urlOf } from '../markdown.mjs';
import { pages } from '../samples.mjs';
import { exampleCards } from './example.mjs';
import { each } from './html.mjs';
import { sitePage } from './layout.mjs';

export const PICTURE = { path: 'docs/picture.webp', width: 1600, height: 600 };

/** The ways in are the README's sections that have a sample. */
export function homePage(examples) {
  const ways = readPage(pages[0], './').sections.filter(
    ({ level, body }) => level === 2 && body.includes('class="live"'),
  );
  const main = `
    <div class="hero">
      <h1>AngularJS directives<br>that <em>work together</em></h1>
      <p class="lead">Parents and children, messages, siblings, and keyboard and TV-remote focus. Typed, and right under
        <code>ng-if</code>, <code>ng-repeat</code>, <code>templateUrl</code> and teardown.</p>
      <p class="hero-links"><a class="primary" href="docs/">Get started</a><a href="docs/which-one/">Which one do I need?</a></p>
      <a class="picture" href="tv-home/"><img src="${urlOf(PICTURE.path)}" width="${PICTURE.width}" height="${PICTURE.height}" alt="The TV app, beside the tabs and the accordion"></a>
    </div>
    <div class="prose ways">${each(ways, ({ heading, body }) => `<section>${heading}${body}</section>`)}</div>
    <h2 class="home-title">Examples</h2>
    ${exampleCards(examples, './', 3)}
    <p class="small-print">For AngularJS 1.5.11 to 1.8, with or without jQuery. <a href="${urlOf('LICENSE')}">MIT licence</a>.</p>`;
  return sitePage({ url: '', main });
}
