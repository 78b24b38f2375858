// Turns the manual's Markdown into HTML, with its samples live and its links aimed at the site.
import { posix } from 'node:path';
import MarkdownIt from 'markdown-it';
import { weighNames } from './explained.mjs';
import { readDiff } from './moved-app.mjs';
import { codePane, diffPane } from './pages/code.mjs';
import { each, escape, heading } from './pages/html.mjs';
import { sampleFigure } from './pages/sample.mjs';
import { samples } from './samples.mjs';

export const ERRORS_PAGE = 'docs/errors.md';

/** Where a file or a folder of the repository is on the site. What has no page is copied under `files`. */
export function urlOf(path) {
  if (path === 'README.md') return 'docs/';
  if (/^docs\/api\b/.test(path)) return 'api/';
  if (/^examples\/?$/.test(path)) return 'examples/';
  const [, page] = /^docs\/([\w-]+)\.md$/.exec(path) ?? [];
  if (page) return `docs/${page}/`;
  const [, example] = /^examples\/([\w-]+)(\/|$)/.exec(path) ?? [];
  if (example) return `${example}/`;
  return `files/${path}${path.endsWith('.webp') ? '' : '.txt'}`;
}

/** The anchor that a git host gives a heading, so that one link works both there and here. */
export const anchorOf = (title) =>
  title
    .toLowerCase()
    .replace(/[^\w -]/g, '')
    .replaceAll(' ', '-');

const markdown = new MarkdownIt({ html: true });
const { rules } = markdown.renderer;

rules.fence = (tokens, index) => {
  const { content, info, meta } = tokens[index];
  if (info === 'diff') return each(readDiff(content), diffPane);
  return codePane({ code: content, language: info.trim(), name: meta?.name });
};
rules.code_inline = (tokens, index, _options, { base }) => {
  const { content, level } = tokens[index];
  const html = `<code>${escape(content)}</code>`;
  const [, code] = /^\[kin:(?!code\])(\w+)\]$/.exec(content) ?? [];
  return code && level === 0 ? `<a href="${base}${urlOf(ERRORS_PAGE)}#${code}">${html}</a>` : html;
};
rules.table_open = () => '<div class="prose-table" tabindex="0" role="group" aria-label="Table"><table>';
rules.table_close = () => '</table></div>';

const isComment = ({ type, content }) => type === 'html_block' && content.startsWith('<!--');
const render = (tokens, base) => markdown.renderer.render(tokens, markdown.options, { base });

/** The words of some tokens, with a dot between the rows of a table. */
function textOf(tokens) {
  const spell = ({ type, content, children }) => {
    if (type === 'inline') return `${each(children, spell)} `;
    if (type === 'text' || type === 'code_inline') return content;
    return { softbreak: ' ', tr_close: '· ' }[type] ?? '';
  };
  return each(tokens, spell).trim();
}

function mendCells(tokens) {
  let headers = [];
  let column = 0;
  tokens.forEach((token, index) => {
    if (token.type === 'table_open') headers = [];
    if (token.type === 'tr_open') column = 0;
    if (token.type !== 'th_open' && token.type !== 'td_open') return;
    const [content, close] = tokens.slice(index + 1, index + 3);
    // Alignment comes as a style attribute, which the policy forbids.
    const alignment = token.attrGet('style')?.replace('text-', '').replace(':', '-');
    token.attrs = alignment ? [['class', alignment]] : null;
    if (token.type === 'th_open') headers.push(textOf([content]));
    // A phone shows no header row, so a cell carries its header wherever that is not plain.
    else if (headers.length > 2) token.attrSet('data-label', headers[column++]);
    // A header that says nothing is no header.
    if (!content.content) token.tag = close.tag = 'td';
  });
}

/** Aims links and pictures at the site, and returns the paths in the repository that they name. */
function mendLinks(tokens, path, base) {
  const targets = [];
  for (const token of tokens.flatMap(({ children }) => children ?? [])) {
    const attribute = token.type === 'image' ? 'src' : 'href';
    const link = token.attrGet(attribute);
    if (!link || /^[a-z]+:/.test(link)) continue;
    const [file, anchor] = link.split('#');
    const target = file ? posix.join(posix.dirname(path), file) : path;
    targets.push(target);
    token.attrSet(attribute, base + urlOf(target) + (anchor ? `#${anchor}` : ''));
  }
  return targets;
}

/** Names each block that is part of a sample, and puts each sample in the place of the blocks that end it. */
function embedSamples(tokens, { path, base, title }) {
  const placeOf = ({ type, map }) => type === 'fence' && `${path}:${map[0] + 1}`;
  const blocks = samples.flatMap((sample) => sample.blocks);
  const result = [];
  let count = 0;
  for (const token of tokens) {
    result.push(token);
    token.meta = blocks.find(({ place }) => place === placeOf(token));
    const sample = samples.find(({ place }) => place === placeOf(token));
    if (!sample) continue;
    const start = result.findLastIndex((other) => !sample.blocks.some(({ place }) => place === placeOf(other))) + 1;
    const source = render(result.splice(start), base);
    const name = ++count > 1 ? `${title} ${count}` : title;
    result.push({ type: 'html_block', content: sampleFigure(sample, { source, title: name }) });
  }
  return result;
}

function splitAtHeadings(tokens) {
  const parts = [];
  for (const token of tokens) {
    if (token.type === 'heading_open' || !parts.length) parts.push([]);
    parts.at(-1).push(token);
  }
  return parts;
}

/** A page of the manual, as a section for each heading. `base` leads from where it is shown to the top of the site. */
export function readPage({ path, text }, base) {
  const tokens = markdown.parse(text, {}).filter((token) => !isComment(token));
  const targets = mendLinks(tokens, path, base);
  mendCells(tokens);
  const anchors = [];
  const sections = splitAtHeadings(tokens).map(([{ tag }, inline, , ...body]) => {
    const level = Number(tag.slice(1));
    const written = textOf([inline]);
    const repeats = anchors.filter((anchor) => anchor === anchorOf(written)).length;
    anchors.push(anchorOf(written));
    const id = anchorOf(written) + (repeats ? `-${repeats}` : '');
    const isErrorCode = path === ERRORS_PAGE && level === 3;
    const title = isErrorCode ? `[kin:${written}]` : written;
    const label = isErrorCode ? `<code>${escape(title)}</code>` : render([inline], base);
    return {
      id,
      level,
      title,
      url: urlOf(path) + (level > 1 ? `#${id}` : ''),
      text: textOf(body),
      names: weighNames(title, body),
      heading: heading(level, id, label),
      body: render(embedSamples(body, { path, base, title }), base),
    };
  });
  return { path, url: urlOf(path), title: sections[0].title, sections, targets };
}

/** A doc comment. Its links are already aimed at the site. */
export const renderComment = (text, base) => markdown.render(text, { base });
