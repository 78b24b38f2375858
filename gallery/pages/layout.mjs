import { assets, baseOf, each, escape, htmlPage, LIBRARIES, PATTERNS_SHEET, SHEETS } from './html.mjs';

const PARTS = { Guide: 'docs/', Examples: 'examples/', API: 'api/' };
const SITE_SHEETS = ['layout.css', 'prose.css', 'code.css', 'live.css', 'search.css', 'home.css'];
const LENS = `<svg viewBox="0 0 20 20" width="16" height="16" fill="none" stroke="currentColor" stroke-width="2" aria-hidden="true"><circle cx="8.5" cy="8.5" r="6"/><path d="M13 13l5 5"/></svg>`;

function header(base, part, hasMenu) {
  const link = ([title, url]) =>
    `<a href="${base}${url}"${title === part ? ' aria-current="true" default-focused' : ''}>${title}</a>`;
  return `<header id="top">
    <a class="skip" href="#content">Skip to the content</a>
    <a class="brand" href="${base}"><img src="${base}assets/icon.svg" alt="" width="28" height="28">angular-kin</a>
    <nav aria-label="Site" focus-coordinator direction="horizontal">${each(Object.entries(PARTS), link)}</nav>
    <site-search>${LENS}</site-search>
    ${hasMenu ? '<button id="menu-toggle" aria-expanded="false" aria-controls="menu">Menu</button>' : ''}
  </header>`;
}

/** `groups` are `{ title, links }`; a link is `{ title, url }`, and may have `anchors` to show while it is current. */
function menu(base, part, groups, current) {
  const label = (title) => `<span ng-non-bindable>${escape(title)}</span>`;
  const anchor = ({ id, title }) => `<li><a href="#${escape(id)}">${label(title)}</a></li>`;
  const link = ({ title, url, anchors = [] }) => {
    if (url !== current) return `<li><a href="${base}${url}">${label(title)}</a></li>`;
    const below = anchors.length ? `<ul>${each(anchors, anchor)}</ul>` : '';
    return `<li><a href="${base}${url}" aria-current="page" default-focused>${label(title)}</a>${below}</li>`;
  };
  return `<nav id="menu" aria-label="${part}" focus-coordinator direction="vertical" focus-typeahead>
    ${each(groups, ({ title, links }) => `<p>${escape(title)}</p><ul>${each(links, link)}</ul>`)}
  </nav>`;
}

function neighbours(base, groups, current) {
  const links = groups.flatMap((group) => group.links);
  const index = links.findIndex(({ url }) => url === current);
  if (index < 0) return '';
  const link = (to, rel, label) =>
    to ? `<a rel="${rel}" href="${base}${to.url}"><small>${label}</small> ${escape(to.title)}</a>` : '';
  return `<nav class="neighbours" aria-label="Previous and next">
    ${link(links[index - 1], 'prev', 'Previous')}${link(links[index + 1], 'next', 'Next')}
  </nav>`;
}

/** A page of the site, at `url`, in one of its parts and with that part's menu. The home page has neither. */
export function sitePage({ url, title, part, groups = [], main, sheets = [], scripts = [], deferred = [] }) {
  const base = baseOf(url);
  return htmlPage({
    base,
    title: title ? `${title} · angular-kin` : 'angular-kin',
    sheets: [...assets(base, [PATTERNS_SHEET, ...SHEETS, ...SITE_SHEETS]), ...sheets],
    scripts: assets(base, ['angular.min.js', ...LIBRARIES, ...scripts]),
    deferred: [...deferred, ...assets(base, ['site.js'])],
    body: `<body class="${part ? 'with-menu' : 'home'}">
      ${header(base, part, Boolean(part))}
      ${part ? menu(base, part, groups, url) : ''}
      <main id="content" tabindex="-1" aria-label="Content">${main}${neighbours(base, groups, url)}</main>
    </body>`,
  });
}
