// What every page is made with.
import { SITE_POLICY } from '../../scripts/serve.mjs';

export const escape = (text) => text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);

export const each = (items, render) => items.map(render).join('');

/** The library, as an app would load it in production. */
export const LIBRARIES = ['angular-kin.min.js', 'angular-kin-patterns.min.js'];
export const PATTERNS_SHEET = 'angular-kin-patterns.css';
export const SHEETS = ['angular-csp.css', 'theme.css', 'demo.css'];

/** The way from a page up to the top of the site. Every link is relative, so the site works under any path. */
export const baseOf = (path) => '../'.repeat(path.split('/').length - 1) || './';

/**
 * A whole page. It carries its policy itself, for servers that send none.
 * `scripts` run before the body is read, and `deferred` after.
 */
export function htmlPage({ base, title, sheets, scripts, deferred, body, rootClass = '', policy = SITE_POLICY }) {
  return `<!doctype html>
<html lang="en" class="${rootClass}" ng-csp>
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escape(title)}</title>
<link rel="icon" href="${base}assets/icon.svg">
${each(sheets, (href) => `<link rel="stylesheet" href="${escape(href)}">`)}
${each(scripts, (src) => `<script src="${src}"></script>`)}
${each(deferred, (src) => `<script defer src="${src}"></script>`)}
</head>
${body}
</html>
`;
}

export const assets = (base, names) => names.map((name) => `${base}assets/${name}`);

/** A heading that links to itself. The link is for the pointer, and adds no Tab stop. */
export function heading(level, id, html) {
  const link = level > 1 ? `<a class="anchor" href="#${escape(id)}" tabindex="-1" aria-hidden="true">#</a>` : '';
  return `<h${level} id="${escape(id)}">${html}${link}</h${level}>`;
}
