import { assets, htmlPage, LIBRARIES, PATTERNS_SHEET, SHEETS } from './html.mjs';

/** A page with nothing but the example. */
export function barePage({ title, markup, entry, sheets, screen, usesBootstrap }) {
  const base = '../';
  return htmlPage({
    base,
    title,
    rootClass: ['bare', screen ? 'screen' : '', usesBootstrap ? 'light' : ''].join(' ').trim(),
    sheets: [...assets(base, usesBootstrap ? SHEETS : [PATTERNS_SHEET, ...SHEETS]), ...sheets],
    scripts: assets(base, ['angular.js', ...LIBRARIES, 'angular-kin-inspector.js']),
    deferred: [...(entry ? ['bundle.js'] : []), ...assets(base, ['bare.js'])],
    body: `<body id="demo">${markup}</body>`,
  });
}
