// An example that is a whole old app in two forms. Its folder `before` holds every file, and `after` those that changed.
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join, sep } from 'node:path';
import { structuredPatch } from 'diff';

const CONTEXT_LINES = 2;

/** The text of each file in a folder, by its path there. */
function readFiles(folder) {
  const paths = readdirSync(folder, { recursive: true }).filter((path) => statSync(join(folder, path)).isFile());
  return Object.fromEntries(
    paths.sort().map((path) => [path.replaceAll(sep, '/'), readFileSync(join(folder, path), 'utf8')]),
  );
}

export function readForms(folder) {
  const before = readFiles(join(folder, 'before'));
  return { before, after: { ...before, ...readFiles(join(folder, 'after')) } };
}

/** The files that an app's page loads from `node_modules`, each by its path in there. */
export const librariesOf = (html) => Array.from(html.matchAll(/"node_modules\/(.+?)"/g), ([, path]) => path);

/** Where such a file is in this repository. */
export const sourceOfLibrary = (path) => `node_modules/${path}`.replace('node_modules/angular-kin/', '');

/** Each file that differs, with its hunks. A hunk is lines that start with `+`, `-` or a space. */
export function findChanges({ before, after }) {
  const changeOf = (name) => {
    const { hunks } = structuredPatch(name, name, before[name] ?? '', after[name], '', '', { context: CONTEXT_LINES });
    return { name, hunks: hunks.map(({ lines }) => lines) };
  };
  const rank = (name) => (name === 'index.html' ? 0 : name.split('/').length);
  return Object.keys(after)
    .filter((name) => after[name] !== before[name])
    .sort((one, other) => rank(one) - rank(other))
    .map(changeOf);
}

export function countLines(changes, sign) {
  return changes.flatMap(({ hunks }) => hunks.flat()).filter((line) => line.startsWith(sign)).length;
}

/** The changes in a `diff` block of the manual, where each hunk starts with a line such as `@@ index.html @@`. */
export function readDiff(text) {
  const changes = [];
  for (const line of text.trimEnd().split('\n')) {
    const [, name] = /^@@ (.+) @@$/.exec(line) ?? [];
    if (name && name !== changes.at(-1)?.name) changes.push({ name, hunks: [] });
    const { hunks } = changes.at(-1);
    if (name) hunks.push([]);
    // An editor strips the one space of an empty line.
    else hunks.at(-1).push(line || ' ');
  }
  return changes;
}
