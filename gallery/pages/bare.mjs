import { assets, htmlPage, LIBRARIES, LIBRARY_SHEETS } from './html.mjs';

/** A page with nothing but the example. */
export function barePage({ title, markup, entry, sheets, screen, usesBootstrap }) {
  const base = '../';
  return htmlPage({
    base,
    title,
    rootClass: ['bare', screen ? 'screen' : '', usesBootstrap ? 'light' : ''].join(' ').trim(),
    sheets: [...assets(base, [...LIBRARY_SHEETS, 'theme.css', 'demo.css']), ...sheets],
    scripts: assets(base, ['angular.js', ...LIBRARIES, 'angular-kin-inspector.js']),
    deferred: [...(entry ? ['bundle.js'] : []), ...assets(base, ['bare.js'])],
    body: `<body id="demo">${markup}</body>`,
  });
}
