import { existsSync, readFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';

function installedVersion(folder: string): string | undefined {
  const manifest = join(folder, 'node_modules', 'typescript', 'package.json');
  if (existsSync(manifest)) return /"version"\s*:\s*"([^"]*)"/.exec(readFileSync(manifest, 'utf8'))?.[1];
  return dirname(folder) === folder ? undefined : installedVersion(dirname(folder));
}

/** Whether to write `override` in `folder`. Compilers before 4.3 cannot read it, and later ones may demand it. */
export function knowsOverride(folder: string): boolean {
  return !/^([0-3]\.|4\.[0-2]\.)/.test(installedVersion(resolve(folder)) ?? '');
}
