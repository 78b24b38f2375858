// Builds, runs what the arguments name, and ends with the sum of the counts. An argument is a suite (by default, browser
// and node) or a spec file. KIN_BUILT=1 says that `dist` is current, and KIN_SETTING applies to the files.
import { execFileSync, fork } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { join, resolve, sep } from 'node:path';
import Mocha from 'mocha';
import { root } from './bundle.mjs';

/** Between them, these cover each version, library and browser, each with and without the others. */
const SETTINGS = [
  { angular: '1.5', jquery: true, modules: ['ngAnimate', 'ngAria'] },
  { angular: '1.5', production: true, browser: 'firefox' },
  { angular: '1.6', modules: ['ngAria'], production: true },
  { angular: '1.7', jquery: true, modules: ['ngAnimate'], production: true },
  { jquery: true, modules: ['ngAnimate', 'ngAria'], production: true, browser: 'firefox' },
  { modules: ['ngAnimate', 'ngAria'], production: true },
];

const total = { passed: 0, failed: 0 };

/** A browser spends much of a run waiting for keys and frames, so two jobs run at once. */
const LANES = 2;

/** Its output is held back until it ends, so that two runs do not mix theirs. */
function runKarma(setting, title = JSON.stringify(setting)) {
  const child = fork(join(root, 'scripts/karma.mjs'), {
    env: { ...process.env, KIN_SETTING: JSON.stringify(setting) },
    silent: true,
  });
  const output = [];
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => output.push(chunk));
  let counts = { passed: 0, failed: 0 };
  child.on('message', (sent) => (counts = sent));
  return new Promise((done) => {
    child.on('close', (code) => {
      console.log(`\nBrowser specs: ${title}\n${Buffer.concat(output)}`);
      total.passed += counts.passed;
      // A run that breaks before any spec fails is a failure too.
      total.failed += counts.failed || (code === 0 ? 0 : 1);
      done();
    });
  });
}

/** These folders of `spec` are slow or need more than npm installs, so each is a suite of its own. */
const OWN_SUITES = ['e2e', 'package', 'old-browsers', 'other-widgets'];

/** Node's specs end in `.spec.mjs`, and the browser's in `.spec.js`. */
function findSpecs(ending, isWanted) {
  return ['spec', 'examples']
    .flatMap((top) => readdirSync(join(root, top), { recursive: true }).map((file) => join(top, file)))
    .filter((file) => file.endsWith(ending) && isWanted(file))
    .sort();
}

const isIn = (folder) => (file) => file.startsWith(join('spec', folder) + sep);
const isOutside = (folders) => (file) => !folders.some((folder) => isIn(folder)(file));

async function runMocha(files) {
  const mocha = new Mocha({ timeout: 120000, slow: 120000, grep: process.env.KIN_GREP });
  for (const file of files) mocha.addFile(resolve(root, file));
  await mocha.loadFilesAsync();
  const { stats } = await new Promise((done) => {
    const runner = mocha.run(() => done(runner));
  });
  total.passed += stats.passes;
  total.failed += stats.failures;
}

/** Each suite is some jobs for Karma, or some files for Mocha. */
const SUITES = {
  browser: {
    jobs: [
      () => runKarma({ files: findSpecs('.spec.js', isIn('focus')) }, 'focus'),
      () => runKarma({ files: findSpecs('.spec.js', isOutside(['focus'])) }, 'all but focus'),
      () => runKarma({ jasmine: true }),
    ],
  },
  node: { files: findSpecs('.spec.mjs', isOutside(OWN_SUITES)) },
  settings: { jobs: SETTINGS.map((setting) => () => runKarma(setting)) },
  ...Object.fromEntries(OWN_SUITES.map((folder) => [folder, { files: findSpecs('.spec.mjs', isIn(folder)) }])),
};

const names = process.argv.length > 2 ? process.argv.slice(2) : ['browser', 'node'];
const unknown = names.find((name) => !Object.hasOwn(SUITES, name) && !/\.spec\.m?js$/.test(name));
if (unknown) throw new Error(`There is no suite "${unknown}". The suites are: ${Object.keys(SUITES).join(', ')}.`);

const jobs = names.flatMap((name) => SUITES[name]?.jobs ?? []);
const browserFiles = names.filter((name) => name.endsWith('.spec.js'));
if (browserFiles.length)
  jobs.push(() => runKarma({ ...JSON.parse(process.env.KIN_SETTING ?? '{}'), files: browserFiles }));
// In one run, since files share the hooks that start and close the browser.
const nodeFiles = names.flatMap((name) => SUITES[name]?.files ?? (name.endsWith('.spec.mjs') ? name : []));
if (nodeFiles.length) jobs.unshift(() => runMocha(nodeFiles));

if (!process.env.KIN_BUILT) execFileSync(process.execPath, [join(root, 'scripts/build.mjs')], { stdio: 'inherit' });
await Promise.all(
  Array.from({ length: LANES }, async () => {
    while (jobs.length) await jobs.shift()();
  }),
);
console.log(`\n${total.passed} passed, ${total.failed} failed`);
process.exit(total.failed || !total.passed ? 1 : 0);
