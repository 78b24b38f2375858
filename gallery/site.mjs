import { mkdirSync, copyFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { root, runWebpack } from '../scripts/bundle.mjs';
import configs from '../webpack.config.js';
import { findExamples } from './examples.mjs';
import { examplePage, homePage } from './pages.mjs';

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
  'gallery/icon.svg',
];

/** Writes the gallery as a static site, on top of the bundles in `dist`, and returns its folder. */
export async function buildSite(name) {
  const site = join(root, 'build', name);
  const examples = findExamples();
  rmSync(site, { recursive: true, force: true });
  mkdirSync(site, { recursive: true });

  const entry = { gallery: './gallery/gallery.ts' };
  for (const example of examples) {
    mkdirSync(join(site, example.name));
    for (const file of example.files)
      copyFileSync(join(root, 'examples', example.name, file.name), join(site, example.name, file.name));
    writeFileSync(join(site, example.name, 'index.html'), examplePage(example, examples));
    if (example.entry)
      entry[`${example.name}/bundle`] = { import: example.entry, library: { type: 'var', name: 'example' } };
  }
  writeFileSync(join(site, 'index.html'), homePage(examples));
  for (const asset of ASSETS) copyFileSync(join(root, asset), join(site, basename(asset)));
  await runWebpack({ ...configs.typescript, entry, externals: configs.globals, output: { path: site } });
  return site;
}
