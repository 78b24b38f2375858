import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { didYouMean } from '../shared/near-matches';
import { nextSteps, planPattern } from './add';
import { checkFiles, writeFile, type PlannedFile } from './files';
import { parseName, Refusal } from './names';
import { planFamily } from './new';

const HELP = `Usage:
  angular-kin add <tabs|accordion>   Copy a pattern, with its stylesheet and spec
  angular-kin new <parent> <child>   Write a parent, a child and their spec

Options:
  --prefix <name>   With add: use this in place of "kin" in elements, classes and the module
  --look <name>     With add: "bootstrap" copies it in Bootstrap 3's markup
  --js              Write plain JavaScript (ES5) instead of TypeScript. With add: one script
  --dir <folder>    Where the new folder goes (default: here)
  --dry-run         List the files, and write nothing
  --force           Overwrite files that exist
  -h, --help        Show this
  -v, --version     Show the version`;

const OPTIONS = {
  prefix: { type: 'string' },
  look: { type: 'string' },
  js: { type: 'boolean' },
  dir: { type: 'string' },
  'dry-run': { type: 'boolean' },
  force: { type: 'boolean' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
} as const;

const packageRoot = join(__dirname, '..');

function plan(
  [command = '', first, second, ...rest]: string[],
  { prefix, look, js, dir = '.' }: { prefix?: string; look?: string; js?: boolean; dir?: string },
): { files: PlannedFile[]; advice?: string } {
  if (command === 'add') {
    if (first === undefined || second !== undefined) throw new Refusal('add takes one pattern: tabs or accordion.');
    const name = prefix === undefined ? undefined : parseName(prefix, 'prefix');
    const options = { dir, isPlain: !!js, look, prefix: name };
    return { files: planPattern(packageRoot, first, options), advice: nextSteps(first, options) };
  }
  if (command === 'new') {
    if (first === undefined || second === undefined || rest.length)
      throw new Refusal('new takes two names, such as: new wizard wizard-step');
    if (prefix !== undefined) throw new Refusal('--prefix goes with add. With new, put the prefix in the names.');
    if (look !== undefined) throw new Refusal('--look goes with add.');
    return { files: planFamily(parseName(first, 'name'), parseName(second, 'name'), dir, !js) };
  }
  throw new Refusal(
    `${command ? `There is no command "${command}".${didYouMean(command, ['add', 'new'])}` : 'Give a command.'}\n\n${HELP}`,
  );
}

function main(): void {
  const { values, positionals } = parseArgs({ options: OPTIONS, allowPositionals: true });
  if (values.help) {
    console.log(HELP);
  } else if (values.version) {
    console.log((JSON.parse(readFileSync(join(packageRoot, 'package.json'), 'utf8')) as { version: string }).version);
  } else {
    const { files, advice } = plan(positionals, values);
    checkFiles(files, !!values.force);
    for (const file of files) {
      if (!values['dry-run']) writeFile(file);
      console.log(`${values['dry-run'] ? 'Would write' : 'Wrote'} ${file.path}`);
    }
    // The standard output is the list of files alone, for scripts to read.
    if (advice && !values['dry-run']) console.error(`\n${advice}`);
  }
}

try {
  main();
} catch (error) {
  // Node's own errors, from a bad option or the disk, have a code and a message that says enough.
  if (!(error instanceof Refusal) && !(error as NodeJS.ErrnoException).code) throw error;
  console.error(`angular-kin: ${(error as Error).message}`);
  process.exitCode = 1;
}
