// Reads the README and the docs, and the code in them. The site runs, and spec/docs tests, just what is found here.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../scripts/bundle.mjs';

const HEADING_OR_BLOCK = /^#+ |^```(ts|js|html)\n(.*?)^```(?:\s*<!-- test: (.*?) -->)?/gms;

const paths = readdirSync(join(root, 'docs'))
  .filter((name) => name.endsWith('.md'))
  .map((name) => `docs/${name}`);

export const pages = ['README.md', ...paths].map((path) => ({ path, text: readFileSync(join(root, path), 'utf8') }));

/** Each program, with the blocks that it is made of: a `ts` block with no import continues the one before. */
export const programs = [];

/** Each block of markup, with the steps of its test and the program just above it. */
export const markups = [];

for (const { path, text } of pages) {
  let above;
  for (const match of text.matchAll(HEADING_OR_BLOCK)) {
    const [, language, code, steps] = match;
    const place = `${path}:${text.slice(0, match.index).split('\n').length}`;
    const block = { place, name: place.replace(/\W/g, '-'), language, code };
    let started;
    if (language === 'html') {
      markups.push({ ...block, steps: steps?.split('; '), program: above });
    } else if (language === 'ts' && !code.startsWith('import ')) {
      programs.at(-1).code += code;
      programs.at(-1).blocks.push(block);
    } else if (language) {
      started = { ...block, blocks: [block] };
      programs.push(started);
    }
    above = started;
  }
}

export const countSpecs = (code) => code.match(/^it\(/gm)?.length ?? 0;

/**
 * What the site runs: markup with its program, or a block of specs with the start of its program.
 * The last of a sample's blocks gives it its place and its name.
 */
export const samples = [
  ...markups.map((markup) => ({ ...markup, blocks: [...(markup.program?.blocks ?? []), markup] })),
  ...programs.flatMap(({ blocks }) =>
    blocks
      .filter(({ code }) => countSpecs(code))
      .map((specs) => {
        const setUp = blocks.slice(0, blocks.indexOf(specs)).filter(({ code }) => !countSpecs(code));
        return { ...specs, blocks: [...setUp, specs] };
      }),
  ),
];
