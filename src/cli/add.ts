import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { didYouMean } from '../shared/near-matches';
import type { PlannedFile } from './files';
import { Refusal, type Name } from './names';

const PATTERNS = ['tabs', 'accordion'];
const LOOKS = ['default', 'bootstrap'];

export interface CopyOptions {
  dir: string;
  isPlain: boolean;
  look?: string;
  prefix?: Name;
}

/** Renames the pattern's own elements, classes, variables and module, and none of the library's. */
function rename(text: string, { kebab, camel }: Name): string {
  return text.replace(/\bkin(?=[-.](tab|accordion|panel))/g, kebab).replace(/\bkin(?=Tab|Accordion|Panel)/g, camel);
}

/** A pattern's source, stylesheet and spec, where with `isPlain` the source is one script and the spec is ES5. */
function filesOf(packageRoot: string, pattern: string, isPlain: boolean): string[] {
  const folder = join(packageRoot, 'examples', pattern);
  const plain = join(packageRoot, 'dist', 'plain', pattern);
  if (isPlain) return [`${plain}.js`, join(folder, `${pattern}.css`), `${plain}.spec.js`];
  return readdirSync(folder)
    .filter((name) => !name.startsWith('demo'))
    .sort()
    .map((name) => join(folder, name));
}

/** What to do with a copy once it is written. */
export function nextSteps(pattern: string, { dir, isPlain, look, prefix }: CopyOptions): string {
  const [script, styles] = [isPlain ? 'js' : 'ts', 'css'].map((ending) => join(dir, pattern, `${pattern}.${ending}`));
  const sheets = look === 'bootstrap' ? `, Bootstrap 3's stylesheet and ${styles}` : ` and ${styles}`;
  const steps = `Load ${script}${sheets}, and depend on the module "${prefix?.kebab ?? 'kin'}.${pattern}".`;
  return prefix
    ? steps
    : `${steps}\nIf the app also loads angular-kin/patterns, copy with --prefix, or the two will clash.`;
}

/** A copy of a pattern, from the folder that the gallery runs. */
export function planPattern(
  packageRoot: string,
  pattern: string,
  { dir, isPlain, look = 'default', prefix }: CopyOptions,
): PlannedFile[] {
  if (!PATTERNS.includes(pattern)) {
    throw new Refusal(
      `There is no pattern "${pattern}".${didYouMean(pattern, PATTERNS)} The patterns are: ${PATTERNS.join(', ')}.`,
    );
  }
  if (!LOOKS.includes(look)) {
    throw new Refusal(`There is no look "${look}".${didYouMean(look, LOOKS)} The looks are: ${LOOKS.join(', ')}.`);
  }
  return filesOf(packageRoot, pattern, isPlain).map((file) => {
    // The build has written the files that differ in each look.
    const restyled = join(packageRoot, 'dist', 'looks', look, basename(file));
    const text = readFileSync(existsSync(restyled) ? restyled : file, 'utf8');
    return { path: join(dir, pattern, basename(file)), text: prefix ? rename(text, prefix) : text };
  });
}
