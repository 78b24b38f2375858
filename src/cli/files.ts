import { accessSync, constants, lstatSync, mkdirSync, statSync, writeFileSync, type Stats } from 'node:fs';
import { dirname } from 'node:path';
import { Refusal } from './names';

export interface PlannedFile {
  readonly path: string;
  readonly text: string;
}

function look(path: string, stat: typeof statSync): Stats | undefined {
  try {
    return stat(path);
  } catch {
    return undefined;
  }
}

function isWritable(path: string): boolean {
  try {
    accessSync(path, constants.W_OK);
    return true;
  } catch {
    return false;
  }
}

function obstacleTo(path: string, force: boolean): string | undefined {
  // lstat, since a link to nowhere is in the way too.
  if (look(path, lstatSync)) {
    if (!look(path, statSync)?.isFile()) return `${path} exists, and is not a file.`;
    if (!force) return `${path} exists. Use --force to overwrite it.`;
    return isWritable(path) ? undefined : `${path} is not writable.`;
  }
  let folder = dirname(path);
  while (!look(folder, lstatSync) && folder !== dirname(folder)) folder = dirname(folder);
  if (!look(folder, statSync)?.isDirectory()) return `${folder} is not a folder.`;
  return isWritable(folder) ? undefined : `${folder} is not writable.`;
}

/** Checks every file before any is written, so that a refusal leaves nothing behind. */
export function checkFiles(files: readonly PlannedFile[], force: boolean): void {
  const obstacles = new Set(files.map(({ path }) => obstacleTo(path, force)).filter(Boolean));
  if (obstacles.size) throw new Refusal([...obstacles, 'Nothing was written.'].join('\n'));
}

export function writeFile({ path, text }: PlannedFile): void {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
}
