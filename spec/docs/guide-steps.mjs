// Follows docs/migrating.md on the admin app, as a reader would.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { readDiff, readForms } from '../../gallery/moved-app.mjs';
import { root } from '../../scripts/bundle.mjs';

export const forms = readForms(join(root, 'examples/admin-app'));

/** Each section of the guide that changes the app. */
export const steps = readFileSync(join(root, 'docs/migrating.md'), 'utf8')
  .split(/^## /m)
  .map((section) => ({
    title: section.split('\n')[0],
    changes: Array.from(section.matchAll(/^```diff\n(.*?)^```/gms), ([, diff]) => readDiff(diff)).flat(),
  }))
  .filter(({ changes }) => changes.length);

export const stepsCalled = (...titles) => steps.filter(({ title }) => titles.includes(title));

/** The guide leaves out the indent that all of a hunk's lines share. A hunk must fit in exactly one place. */
function applyHunk(text, hunk) {
  const without = (sign) => hunk.filter((line) => !line.startsWith(sign)).map((line) => line.slice(1));
  const isNewFile = text === undefined;
  if (isNewFile) return `${without('-').join('\n')}\n`;
  const lines = text.split('\n');
  const old = without('+');
  const places = lines
    .map((_line, start) => start)
    .filter((start) => old.every((line, index) => lines[start + index]?.trim() === line.trim()));
  if (places.length !== 1) throw new Error(`This fits in ${places.length} places:\n${hunk.join('\n')}`);
  const indent = ' '.repeat(lines[places[0]].length - old[0].length);
  lines.splice(places[0], old.length, ...without('-').map((line) => line && indent + line));
  return lines.join('\n');
}

/** The app's files after some of the steps. */
export function follow(someSteps) {
  const files = { ...forms.before };
  for (const { name, hunks } of someSteps.flatMap(({ changes }) => changes))
    files[name] = hunks.reduce(applyHunk, files[name]);
  return files;
}
