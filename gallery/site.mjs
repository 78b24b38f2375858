import { cpSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { root, runWebpack } from '../scripts/bundle.mjs';
import configs from '../webpack.config.js';
import { findExamples } from './examples.mjs';
import { examplePage, homePage } from './pages.mjs';
import { barePage } from './pages/bare.mjs';

const BOOTSTRAP = 'node_modules/bootstrap/dist';
const ASSETS = [
  'node_modules/angular/angular.js',
  'node_modules/angular/angular-csp.css',
  'dist/angular-kin.min.js',
  'dist/angular-kin.min.js.map',
  'dist/angular-kin-patterns.min.js',
  'dist/angular-kin-patterns.min.js.map',
  'dist/angular-kin-patterns.css',
  'dist/angular-kin-inspector.js',
  'dist/angular-kin-inspector.js.map',
  'gallery/gallery.css',
  'gallery/styles/theme.css',
  'gallery/styles/demo.css',
  'gallery/icon.svg',
];

/**
 * Writes the site as static files, on top of the bundles in `dist`, and returns its folder.
 * With `only`, a list of examples, it writes just their bare pages, which is quick.
 */
export async function buildSite(name, { only } = {}) {
  const site = join(root, 'build', name);
  const copy = (from, to) => cpSync(join(root, from), join(site, to), { recursive: true });
  const write = (path, text) => {
    mkdirSync(dirname(join(site, path)), { recursive: true });
    writeFileSync(join(site, path), text);
  };
  const examples = findExamples().filter((example) => !only || only.includes(example.name));
  rmSync(site, { recursive: true, force: true });

  for (const asset of ASSETS) copy(asset, `assets/${basename(asset)}`);
  copy(`${BOOTSTRAP}/fonts`, 'fonts');
  const entry = { 'assets/bare': './gallery/client/bare.ts' };
  for (const example of examples) {
    copy(`examples/${example.name}`, example.name);
    if (example.usesBootstrap) copy(`${BOOTSTRAP}/css/bootstrap.min.css`, `${example.name}/bootstrap.min.css`);
    write(`${example.name}/app.html`, barePage(example));
    if (example.entry)
      entry[`${example.name}/bundle`] = { import: example.entry, library: { type: 'var', name: 'example' } };
  }
  if (!only) {
    entry['assets/gallery'] = './gallery/gallery.ts';
    for (const example of examples) write(`${example.name}/index.html`, examplePage(example, examples));
    write('index.html', homePage(examples));
  }
  await runWebpack({ ...configs.typescript, entry, externals: configs.globals, output: { path: site } });
  return site;
}
