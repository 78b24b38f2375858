import { extname } from 'node:path';
import { cssLanguage } from '@codemirror/lang-css';
import { htmlLanguage } from '@codemirror/lang-html';
import { javascriptLanguage, typescriptLanguage } from '@codemirror/lang-javascript';
import { classHighlighter, highlightCode } from '@lezer/highlight';
import { each, escape } from './html.mjs';

// The editor's own parsers, so that code looks the same before and after Edit.
const PARSERS = {
  ts: typescriptLanguage.parser,
  js: javascriptLanguage.parser,
  html: htmlLanguage.parser,
  css: cssLanguage.parser,
};
const LABELS = { ts: 'TypeScript', js: 'JavaScript', html: 'HTML', css: 'CSS', sh: 'Shell', json: 'JSON' };
const DEEPEST_INDENT = 7;

/** The lines of some code, each a list of `{ text, classes }`. */
function tokenize(code, language) {
  const parser = PARSERS[language];
  if (!parser) {
    const classesOf = (text) => (language === 'sh' && text.startsWith('#') ? 'tok-comment' : '');
    return code
      .split('\n')
      .map((line) => line.split(/(?<!\S)(#.*)/).map((text) => ({ text, classes: classesOf(text) })));
  }
  const lines = [[]];
  const addToken = (text, classes) => lines.at(-1).push({ text, classes });
  highlightCode(code, parser.parse(code), classHighlighter, addToken, () => lines.push([]));
  return lines;
}

export function colour({ text, classes }) {
  // Markup has few spaces, so a line may also break before a tag.
  const mayBreak = classes === 'tok-punctuation' && text.includes('<') ? '<wbr>' : '';
  return classes ? `${mayBreak}<span class="${classes}">${escape(text)}</span>` : escape(text);
}

/** A line knows its indent, so that it can wrap beneath it. */
function renderLine(tokens, renderToken) {
  const spaces = each(tokens, ({ text }) => text).search(/\S|$/);
  const indent = Math.min(Math.floor(spaces / 2), DEEPEST_INDENT);
  return `<span class="line indent-${indent}">${each(tokens, renderToken)}\n</span>`;
}

/** `within` is the text before and after code that only parses inside something else, such as a class. */
export function highlight(code, language, { renderToken = colour, within } = {}) {
  const text = code.replace(/\n$/, '');
  const lines = within
    ? tokenize([within.before, text, within.after].join('\n'), language).slice(1, -1)
    : tokenize(text, language);
  return `<pre ng-non-bindable><code>${each(lines, (tokens) => renderLine(tokens, renderToken))}</code></pre>`;
}

/** Code under a bar with its buttons. With a `name`, it is part of a sample and can be edited. */
export function codePane({ code, language, name, label = LABELS[language] ?? '' }) {
  return `<div class="code" data-language="${escape(language)}"${name ? ` data-block="${name}"` : ''}>
    <div class="pane-bar">
      <span class="label">${escape(label)}</span>
      ${name ? '<button class="edit">Edit</button>' : ''}<button class="copy" aria-live="polite">Copy</button>
    </div>${highlight(code, language)}</div>`;
}

const MARKS = { '+': 'ins', '-': 'del', ' ': 'span' };

function renderHunk(lines, language) {
  const code = lines.map((line) => line.slice(1));
  const margin = Math.min(...code.filter((text) => text.trim()).map((text) => text.search(/\S/)));
  const rendered = tokenize(code.map((text) => text.slice(margin)).join('\n'), language).map((tokens, index) => {
    const tag = MARKS[lines[index][0]];
    return `<${tag} class="row">${renderLine(tokens, colour)}</${tag}>`;
  });
  return `<pre ng-non-bindable><code>${rendered.join('')}</code></pre>`;
}

/** The changes to one file. Each hunk is lines that start with `+`, `-` or a space. */
export function diffPane({ name, hunks }) {
  const language = extname(name).slice(1);
  return `<div class="code diff" data-language="${language}">
    <div class="pane-bar"><span class="label">${escape(name)}</span></div>
    ${each(hunks, (lines) => renderHunk(lines, language))}</div>`;
}
