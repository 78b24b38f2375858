// Finds the examples. Any folder with a demo.html is one; its first line gives its title and summary.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../scripts/bundle.mjs';

/** The order of the menu. A folder that is not listed goes under "More". */
const GROUPS = {
  Patterns: ['tabs', 'accordion'],
  'Parents and children': ['item-manager', 'select-all', 'map-layers', 'form-fields', 'wizard', 'legacy-page'],
  'Siblings and strangers': ['annotated-image', 'search', 'chart-remote', 'article'],
  Focus: ['tv-home', 'toolbar', 'tree-view'],
};
const ORDER = Object.values(GROUPS).flat();

function readExample(name) {
  const folder = join(root, 'examples', name);
  const read = (file) => readFileSync(join(folder, file), 'utf8');
  const [heading = '', title = name, summary = ''] = /^<!--\s*(.+?): (.+?)\s*-->\s*/s.exec(read('demo.html')) ?? [];
  const rank = (file) =>
    file === 'demo.html' ? 0 : /\.spec\./.test(file) ? 3 : [`${name}.ts`, `${name}.js`].includes(file) ? 1 : 2;
  const names = readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => entry.name);
  const entry = ['demo.ts', `${name}.ts`].find((file) => names.includes(file));
  return {
    name,
    title,
    summary,
    group: Object.keys(GROUPS).find((group) => GROUPS[group].includes(name)) ?? 'More',
    markup: read('demo.html').slice(heading.length),
    // Its default export is the module to start. Without one, the module is `kin`.
    entry: entry && join(folder, entry),
    files: names.sort((one, other) => rank(one) - rank(other)).map((file) => ({ name: file, text: read(file) })),
  };
}

export function findExamples() {
  const place = (name) => (ORDER.includes(name) ? ORDER.indexOf(name) : ORDER.length);
  return readdirSync(join(root, 'examples'))
    .filter((name) => existsSync(join(root, 'examples', name, 'demo.html')))
    .sort((one, other) => place(one) - place(other))
    .map(readExample);
}
