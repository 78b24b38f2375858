// Apps outside the checkout that have the package installed, as users get it. Each is made once, when first asked for.
import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { root } from '../../scripts/bundle.mjs';

const { devDependencies } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
const asWeUse = (names) => names.map((name) => `${name}@${devDependencies[name]}`);
const CURRENT = asWeUse([
  'angular',
  'angular-mocks',
  '@types/angular',
  '@types/angular-mocks',
  '@types/mocha',
  'typescript',
  'mocha',
  'chai',
  'jsdom',
]);
const OLD = ['angular@1.5.11', 'angular-mocks@1.5.11', '@types/angular@1.6.57', 'typescript@3.9.10'];

const scratch = mkdtempSync(join(tmpdir(), 'kin-package-'));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));

function once(make) {
  let made;
  return () => (made ??= make());
}

/** Runs a command, and returns what it prints. */
export function run(cwd, command, ...args) {
  try {
    return execFileSync(command, args, { cwd, encoding: 'utf8', stdio: 'pipe' });
  } catch (error) {
    throw new Error(`${error.message}\n${error.stdout}`, { cause: error });
  }
}

/** Of what is built already. The install from git shows that `prepare` builds. */
export const tarball = once(() =>
  join(scratch, run(root, 'npm', 'pack', '--ignore-scripts', '--silent', '--pack-destination', scratch).trim()),
);

/** A repository of the files as they are now, committed or not. */
function gitUrl() {
  const repository = join(scratch, 'repository');
  for (const file of run(root, 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard').split('\0')) {
    if (file && existsSync(join(root, file))) cpSync(join(root, file), join(repository, file));
  }
  const git = (...args) =>
    run(repository, 'git', '-c', 'user.name=test', '-c', 'user.email=test@example.invalid', ...args);
  git('init', '--quiet');
  git('add', '.');
  git('commit', '--quiet', '-m', 'Test');
  return `git+file://${repository}`;
}

function createApp(name, packages) {
  const folder = join(scratch, name);
  const app = {
    folder,
    run: (command, ...args) => run(folder, command, ...args),
    read: (file) => readFileSync(join(folder, file), 'utf8'),
    write(file, text) {
      mkdirSync(dirname(join(folder, file)), { recursive: true });
      writeFileSync(join(folder, file), text);
    },
  };
  cpSync(join(root, 'spec/package/consumer'), folder, { recursive: true });
  app.write('package.json', '{ "private": true }');
  app.run('npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', ...packages);
  return app;
}

export const oldApp = once(() => createApp('old', [tarball(), ...OLD]));
export const currentApp = once(() => createApp('current', [tarball(), ...CURRENT]));
export const appFromGit = once(() => createApp('git', [gitUrl(), ...CURRENT]));

/** The path, from an app's folder, of one of the package's scripts. */
export const script = (name) => `node_modules/angular-kin/dist/${name}.js`;
export const ANGULAR = 'node_modules/angular/angular.js';
