import { extname } from 'node:path';
import { codePane } from './code.mjs';
import { each, escape } from './html.mjs';
import { sitePage } from './layout.mjs';
import { changesSection, formButtons } from './moved-app.mjs';
import { WAY_OUT } from './sample.mjs';

function groupsOf(examples) {
  const titles = [...new Set(examples.map(({ group }) => group))];
  return titles.map((title) => ({
    title,
    links: examples.filter(({ group }) => group === title).map((example) => ({ ...example, url: `${example.name}/` })),
  }));
}

/** A card for each example, under headings of the given level. */
export function exampleCards(examples, base, level) {
  const card = ({ url, title, summary }) =>
    `<a class="card" href="${base}${url}"><b>${escape(title)}</b> <span>${escape(summary)}</span></a>`;
  const group = ({ title, links }) =>
    `<h${level} class="cards-title">${escape(title)}</h${level}><div class="cards">${each(links, card)}</div>`;
  return `<div id="cards" focus-coordinator>${each(groupsOf(examples), group)}</div>`;
}

export function examplesPage(examples) {
  const main = `<h1>Examples</h1>
    <p class="lead">Each runs on the minified bundle, beside its source and its specs.</p>
    ${exampleCards(examples, '../', 2)}`;
  return sitePage({ url: 'examples/', title: 'Examples', part: 'Examples', groups: groupsOf(examples), main });
}

function stage({ title, markup, screen }, isFramed) {
  if (!isFramed) return `<div id="demo">${markup}</div>`;
  const size = screen ? ` data-width="${screen.width}" data-height="${screen.height}"` : '';
  return `<div id="framed" class="stage" data-title="${escape(title)}"${size}>${WAY_OUT}</div>`;
}

export function examplePage(example, examples) {
  const { name, title, summary, files, screen, forms, entry, sheets } = example;
  const isApp = Boolean(screen ?? forms);
  // A whole app, or a stylesheet for a whole page, would take the site over.
  const isFramed = isApp || example.usesBootstrap;
  const tab = (file) => {
    const pane = codePane({
      code: file.text,
      language: extname(file.name).slice(1),
      label: `examples/${name}/${file.name}`,
    });
    return `<kin-tab heading="${escape(file.name)}">${pane}</kin-tab>`;
  };
  const main = `
    <h1>${escape(title)}</h1>
    <p class="lead">${escape(summary)}</p>
    <div class="example${isApp ? ' whole-app' : ''}">
      <section class="pane">
        <div class="pane-bar">
          <h2 class="${forms ? 'unseen' : 'label'}">${screen ? 'Click it or Tab to it' : 'Live'}</h2>
          ${forms ? formButtons() : ''}<a id="alone" href="app.html">Open alone</a><button id="inspect" aria-pressed="false">Inspector</button>
        </div>
        ${stage(example, isFramed)}
        <div id="inspector"></div>
      </section>
      ${forms ? changesSection(forms) : ''}
      <section id="source" class="pane">
        <h2 class="unseen">Source</h2>
        <kin-tabs label="Source files" orientation="${isApp ? 'vertical' : 'horizontal'}">${each(files, tab)}</kin-tabs>
      </section>
    </div>`;
  const inPage = { sheets, scripts: ['angular-kin-inspector.js'], deferred: entry ? ['bundle.js'] : [] };
  return sitePage({
    url: `${name}/`,
    title,
    part: 'Examples',
    groups: groupsOf(examples),
    main,
    ...(!isFramed && inPage),
  });
}

export function exampleEntry({ name, title, summary }) {
  return { url: `${name}/`, title, where: 'Examples', text: summary };
}
