import { cpSync, existsSync, mkdirSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { root, runWebpack } from '../scripts/bundle.mjs';
import { SANDBOX_PAGE } from '../scripts/serve.mjs';
import configs from '../webpack.config.js';
import { readApi } from './api.mjs';
import { compile } from './compile.mjs';
import { findExamples } from './examples.mjs';
import { findExplanations } from './explained.mjs';
import { urlOf } from './markdown.mjs';
import { librariesOf, sourceOfLibrary } from './moved-app.mjs';
import { barePage } from './pages/bare.mjs';
import { exampleEntry, examplePage, examplesPage } from './pages/example.mjs';
import { guideEntries, guidePage, readGuide } from './pages/guide.mjs';
import { homePage } from './pages/home.mjs';
import { FORM_FOLDERS, formFiles, VENDOR } from './pages/moved-app.mjs';
import { referenceEntries, referencePage } from './pages/reference.mjs';
import { programOf, sandboxPage, scriptOf } from './pages/sample.mjs';
import { samples } from './samples.mjs';

const BOOTSTRAP = 'node_modules/bootstrap/dist';
const BUNDLES = [
  'angular-kin.min.js',
  'angular-kin-aria.min.js',
  'angular-kin-patterns.min.js',
  'angular-kin-inspector.js',
  'angular-kin-testing.js',
];
const ASSETS = [
  ...BUNDLES.flatMap((name) => [`dist/${name}`, `dist/${name}.map`]),
  'dist/angular-kin-aria.css',
  'dist/angular-kin-patterns.css',
  'node_modules/angular/angular.js',
  'node_modules/angular/angular.min.js',
  'node_modules/angular/angular.min.js.map',
  'node_modules/angular/angular-csp.css',
  'node_modules/angular-mocks/angular-mocks.js',
  'node_modules/angular-ui-bootstrap/dist/ui-bootstrap-tpls.js',
  'node_modules/@uirouter/angularjs/release/angular-ui-router.min.js',
  'node_modules/mocha/mocha.js',
  `${BOOTSTRAP}/css/bootstrap.min.css`,
  'gallery/icon.svg',
];

class Folder {
  constructor(path) {
    this.path = path;
    rmSync(path, { recursive: true, force: true });
  }

  copy(from, to) {
    cpSync(join(root, from), join(this.path, to), { recursive: true });
  }

  write(to, text) {
    const file = join(this.path, to, to.endsWith('/') ? 'index.html' : '');
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, text);
  }
}

function writeAssets(site) {
  for (const asset of ASSETS) site.copy(asset, `assets/${basename(asset)}`);
  site.copy('gallery/styles', 'assets');
  site.copy(`${BOOTSTRAP}/fonts`, 'fonts');
}

function writeBarePage(site, example) {
  const { name, usesBootstrap } = example;
  site.copy(`examples/${name}`, name);
  if (usesBootstrap) site.copy(`${BOOTSTRAP}/css/bootstrap.min.css`, `${name}/bootstrap.min.css`);
  site.write(`${name}/app.html`, barePage(example));
}

function writeForms(site, { name, forms }) {
  for (const [form, files] of Object.entries(forms)) {
    for (const [path, text] of formFiles(files, `${name}/${FORM_FOLDERS[form]}`)) site.write(path, text);
    for (const path of librariesOf(files['index.html'])) site.copy(sourceOfLibrary(path), VENDOR + path);
  }
  site.copy(`${BOOTSTRAP}/fonts`, `${VENDOR}bootstrap/dist/fonts`);
}

function writeGuide(site, guide) {
  for (const page of guide) site.write(page.url, guidePage(page, guide));
  for (const path of guide.flatMap(({ targets }) => targets)) {
    const isFile = existsSync(join(root, path)) && statSync(join(root, path)).isFile();
    if (isFile && urlOf(path).startsWith('files/')) site.copy(path, urlOf(path));
  }
  site.write(SANDBOX_PAGE, sandboxPage());
  for (const sample of samples) {
    const source = programOf(sample).map(({ code }) => code);
    if (source.length) site.write(scriptOf(sample), compile(source.join('')));
  }
}

async function writePages(site, examples) {
  const guide = readGuide();
  const api = await readApi();
  const explanations = findExplanations(guide);
  writeGuide(site, guide);
  for (const entry of api) site.write(entry.url, referencePage(entry, api, explanations));
  for (const example of examples) site.write(`${example.name}/`, examplePage(example, examples));
  site.write('examples/', examplesPage(examples));
  site.write('./', homePage(examples));
  const entries = [
    ...guide.flatMap((page) => guideEntries(page, explanations)),
    ...examples.map(exampleEntry),
    ...api.flatMap(referenceEntries),
  ];
  site.write('assets/search.json', JSON.stringify(entries));
}

function bundleScripts(site, examples, clients) {
  const shared = { ...configs.typescript, externals: configs.globals };
  const library = { type: 'var', name: 'example' };
  const withEntry = examples.filter(({ entry }) => entry);
  return runWebpack([
    {
      ...shared,
      entry: Object.fromEntries(withEntry.map(({ name, entry }) => [`${name}/bundle`, { import: entry, library }])),
      output: { path: site.path },
    },
    {
      ...shared,
      entry: Object.fromEntries(clients.map((name) => [name, `./gallery/client/${name}.ts`])),
      devtool: false,
      output: { path: join(site.path, 'assets'), publicPath: 'auto' },
    },
  ]);
}

/**
 * Writes the site as static files, on top of the bundles in `dist`, and returns its folder.
 * With `only`, a list of examples, it writes just their bare pages, which is quick.
 */
export async function buildSite(name, { only } = {}) {
  const site = new Folder(join(root, 'build', name));
  const examples = findExamples().filter((example) => !only || only.includes(example.name));
  writeAssets(site);
  for (const example of examples) (example.forms ? writeForms : writeBarePage)(site, example);
  if (!only) await writePages(site, examples);
  await bundleScripts(site, examples, ['bare', 'framed', ...(only ? [] : ['site', 'sandbox'])]);
  return site.path;
}
