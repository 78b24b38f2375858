import { readFileSync } from 'node:fs';
import { extname, join } from 'node:path';
import highlighter from 'highlight.js';
import { root } from '../scripts/bundle.mjs';

const escape = (text) => text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);

function code(name, text) {
  const language = extname(name).slice(1);
  const html = highlighter.getLanguage(language) ? highlighter.highlight(text, { language }).value : escape(text);
  return `<div class="code"><button class="copy" aria-live="polite">Copy</button>
    <pre tabindex="0" role="group" aria-label="${escape(name)}" ng-non-bindable><code>${html}</code></pre></div>`;
}

function byGroup(examples, render) {
  const groups = [...new Set(examples.map(({ group }) => group))];
  return groups
    .map((group) =>
      render(
        escape(group),
        examples.filter((example) => example.group === group),
      ),
    )
    .join('');
}

function frame({ title, examples, current, main }) {
  const base = current ? '../' : './';
  const link = ({ name, title }) =>
    `<li><a href="${base}${name}/"${name === current?.name ? ' aria-current="page"' : ''}>${escape(title)}</a></li>`;
  const sheets = current?.sheets ?? [];
  const scripts = ['angular.js', 'angular-kin.min.js', 'angular-kin-patterns.min.js', 'angular-kin-inspector.js'];
  return `<!doctype html>
<html lang="en" ng-csp>
<head>
  <meta charset="utf-8">
  <meta name="viewport" content="width=device-width, initial-scale=1">
  <title>${escape(title)}</title>
  <link rel="icon" href="${base}assets/icon.svg">
  ${[...['angular-csp.css', 'angular-kin-patterns.css', 'gallery.css'].map((name) => `${base}assets/${name}`), ...sheets].map((href) => `<link rel="stylesheet" href="${href}">`).join('\n  ')}
  ${scripts.map((name) => `<script src="${base}assets/${name}"></script>`).join('\n  ')}
</head>
<body>
  <header>
    <a class="brand" href="${base}"><img src="${base}assets/icon.svg" alt="" width="26" height="26">angular-kin</a>
    <button id="menu-toggle" aria-expanded="false" aria-controls="menu">Examples</button>
  </header>
  <nav id="menu" aria-label="Examples">${byGroup(examples, (group, members) => `<p>${group}</p><ul>${members.map(link).join('')}</ul>`)}</nav>
  <main>${main}</main>
  ${current?.entry ? '<script src="bundle.js"></script>' : ''}
  <script src="${base}assets/gallery.js"></script>
</body>
</html>`;
}

export function homePage(examples) {
  const [, sample] = /```ts\n(.*?)```/s.exec(readFileSync(join(root, 'README.md'), 'utf8'));
  const card = ({ name, title, summary }) =>
    `<a class="card" href="${name}/"><b>${escape(title)}</b><span>${escape(summary)}</span></a>`;
  const main = `
    <div class="split hero">
      <div>
        <h1>AngularJS directives that work together</h1>
        <p class="lead">Parents and children, messages, siblings, and keyboard and TV-remote focus. Typed, and right under
          <code>ng-if</code>, <code>ng-repeat</code>, <code>templateUrl</code> and teardown.</p>
        <p><code class="install">npm install angular-kin</code></p>
        <p class="note">For AngularJS 1.5.11 to 1.8, with or without jQuery. Every example here runs on the minified
          bundle, under a Content-Security-Policy.</p>
      </div>
      ${code('sample.ts', sample)}
    </div>
    ${byGroup(examples, (group, members) => `<h2>${group}</h2><div class="cards">${members.map(card).join('')}</div>`)}`;
  return frame({ title: 'angular-kin', examples, main });
}

export function examplePage(example, examples) {
  const tab = ({ name, text }) => `<kin-tab heading="${escape(name)}">${code(name, text)}</kin-tab>`;
  const main = `
    <h1>${escape(example.title)}</h1>
    <p class="lead">${escape(example.summary)}</p>
    <div class="split">
      <section>
        <div class="bar"><h2>Live</h2><a href="app.html">Open alone</a><button id="inspect" aria-pressed="false">Inspector</button></div>
        <div id="demo" class="panel">${example.markup}</div>
        <div id="inspector"></div>
      </section>
      <section>
        <div class="bar"><h2>Source</h2><code>examples/${example.name}</code></div>
        <div id="source" class="panel"><kin-tabs label="Source files">${example.files.map(tab).join('')}</kin-tabs></div>
      </section>
    </div>`;
  return frame({ title: `${example.title} · angular-kin`, examples, current: example, main });
}
