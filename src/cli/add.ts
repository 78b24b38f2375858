import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { didYouMean } from '../near-matches';
import type { PlannedFile } from './files';
import { Refusal, type Name } from './names';

const PATTERNS = ['tabs', 'accordion'];

/** Renames the pattern's own elements, classes, variables and module, and none of the library's. */
function rename(text: string, { kebab, camel }: Name): string {
  return text.replace(/\bkin(?=[-.](tab|accordion|panel))/g, kebab).replace(/\bkin(?=Tab|Accordion|Panel)/g, camel);
}

/** A pattern's source, stylesheet and spec, from the folder that the gallery runs. */
export function planPattern(packageRoot: string, pattern: string, dir: string, prefix?: Name): PlannedFile[] {
  if (!PATTERNS.includes(pattern)) {
    throw new Refusal(
      `There is no pattern "${pattern}".${didYouMean(pattern, PATTERNS)} The patterns are: ${PATTERNS.join(', ')}.`,
    );
  }
  return ['.ts', '.css', '.spec.js'].map((ending) => {
    const text = readFileSync(join(packageRoot, 'examples', pattern, pattern + ending), 'utf8');
    return { path: join(dir, pattern, pattern + ending), text: prefix ? rename(text, prefix) : text };
  });
}
