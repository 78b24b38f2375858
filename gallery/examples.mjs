// Finds the examples. Any folder with a demo.html is one; its first line gives its title and summary.
// So is a folder with an app in two forms, whose README gives them.
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join, sep } from 'node:path';
import { root } from '../scripts/bundle.mjs';
import { readForms } from './moved-app.mjs';

/** The order of the menu. A folder that is not listed goes under "More". */
const GROUPS = {
  'A whole app, moved over': ['admin-app'],
  Patterns: ['tabs', 'accordion', 'bootstrap', 'routed-tabs'],
  'Parents and children': ['link-tabs', 'item-manager', 'select-all', 'map-layers', 'form-fields', 'wizard'],
  'Siblings and strangers': ['annotated-image', 'search', 'chart-remote', 'article'],
  Focus: ['tv-home', 'toolbar', 'tree-view'],
};

/** The examples that are whole apps, and the size that each is designed for. */
const SCREENS = { 'tv-home': { width: 1280, height: 720 } };

const HEADING = /^<!--\s*(.+?): (.+?)\s*-->\s*/s;
const SOURCE = /\.(ts|js|html|css|json)$/;

const ORDER = Object.values(GROUPS).flat();
const groupOf = (name) => Object.keys(GROUPS).find((group) => GROUPS[group].includes(name)) ?? 'More';
const placeOf = (name) => (ORDER.includes(name) ? ORDER.indexOf(name) : ORDER.length);

/** The source files in the order to read them: the markup, the main file, the rest, the folders, the specs. */
function listSources(folder, name) {
  const rank = (file) => {
    if (file === 'demo.html' || file === 'index.html') return 0;
    if (file === `${name}.ts` || file === `${name}.js`) return 1;
    if (file.includes('.spec.')) return 4;
    return file.includes('/') ? 3 : 2;
  };
  return readdirSync(folder, { recursive: true })
    .filter((file) => SOURCE.test(file) && statSync(join(folder, file)).isFile())
    .map((file) => file.replaceAll(sep, '/'))
    .sort((one, other) => rank(one) - rank(other) || one.localeCompare(other));
}

function readExample(name) {
  const folder = join(root, 'examples', name);
  const read = (file) => readFileSync(join(folder, file), 'utf8');
  const [heading = '', title = name, summary = ''] = HEADING.exec(read('demo.html')) ?? [];
  const markup = read('demo.html').slice(heading.length);
  const sources = listSources(folder, name);
  const entry = ['demo.ts', `${name}.ts`].find((file) => sources.includes(file));
  return {
    name,
    folder,
    title,
    summary,
    group: groupOf(name),
    markup,
    // Its default export is the module to start. Without one, the module is `kin`.
    entry: entry && join(folder, entry),
    files: sources.map((file) => ({ name: file, text: file === 'demo.html' ? markup : read(file) })),
    sheets: sources.filter((file) => file.endsWith('.css')),
    usesBootstrap: markup.includes('href="bootstrap.min.css"'),
    screen: SCREENS[name],
  };
}

function readMovedApp(name) {
  const folder = join(root, 'examples', name);
  const [, title, summary] = /^# (.+)\n\n(.+)/.exec(readFileSync(join(folder, 'README.md'), 'utf8'));
  const files = ['before', 'after']
    .flatMap((form) => listSources(join(folder, form), name).map((file) => `${form}/${file}`))
    .map((file) => ({ name: file, text: readFileSync(join(folder, file), 'utf8') }));
  return { name, folder, title, summary, group: groupOf(name), files, forms: readForms(folder) };
}

const has = (name, file) => existsSync(join(root, 'examples', name, file));

export function findExamples() {
  return readdirSync(join(root, 'examples'))
    .filter((name) => has(name, 'demo.html') || has(name, 'before'))
    .sort((one, other) => placeOf(one) - placeOf(other))
    .map((name) => (has(name, 'before') ? readMovedApp(name) : readExample(name)));
}
