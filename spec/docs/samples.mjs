// Reads the code in the README and the docs.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../../scripts/bundle.mjs';

const paths = readdirSync(join(root, 'docs'))
  .filter((name) => name.endsWith('.md'))
  .map((name) => `docs/${name}`);

export const pages = ['README.md', ...paths].map((path) => ({ path, text: readFileSync(join(root, path), 'utf8') }));

/** Each program, and each piece of markup with its steps and the program just above it. */
export const programs = [];
export const markups = [];

for (const { path, text } of pages) {
  let above;
  for (const match of text.matchAll(/^#+ |^```(ts|js|html)\n(.*?)^```(?:\s*<!-- test: (.*?) -->)?/gms)) {
    const [, language, code, steps] = match;
    const place = `${path}:${text.slice(0, match.index).split('\n').length}`;
    if (language === 'ts' && !code.startsWith('import ')) programs.at(-1).code += code;
    else if (language === 'ts' || language === 'js') {
      programs.push((above = { place, language, code, name: place.replace(/\W/g, '-') }));
      continue;
    }
    if (language === 'html') markups.push({ place, code, steps: steps?.split('; '), program: above });
    above = undefined;
  }
}
