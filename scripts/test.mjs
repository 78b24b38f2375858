// Runs the suites named as arguments (default: browser and node), and ends with the sum of their counts.
import { execFileSync, fork } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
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

function runKarma(setting) {
  console.log(`\nBrowser specs: ${JSON.stringify(setting)}`);
  const child = fork(join(root, 'scripts/karma.mjs'), {
    env: { ...process.env, KIN_SETTING: JSON.stringify(setting) },
  });
  let counts = { passed: 0, failed: 0 };
  child.on('message', (sent) => (counts = sent));
  return new Promise((resolve) => {
    child.on('close', (code) => {
      total.passed += counts.passed;
      // A run that breaks before any spec fails is a failure too.
      total.failed += counts.failed || (code === 0 ? 0 : 1);
      resolve();
    });
  });
}

async function runMocha(...folders) {
  const mocha = new Mocha({ timeout: 120000, slow: 120000, grep: process.env.KIN_GREP });
  for (const folder of folders.map((name) => join(root, 'spec', name))) {
    for (const file of readdirSync(folder)) if (file.endsWith('.spec.mjs')) mocha.addFile(join(folder, file));
  }
  await mocha.loadFilesAsync();
  const { stats } = await new Promise((resolve) => {
    const runner = mocha.run(() => resolve(runner));
  });
  total.passed += stats.passes;
  total.failed += stats.failures;
}

const SUITES = {
  async browser() {
    await runKarma({});
    await runKarma({ jasmine: true });
  },
  node: () => runMocha('cli', 'types', 'docs', 'e2e'),
  async settings() {
    for (const setting of SETTINGS) await runKarma(setting);
  },
  package: () => runMocha('package'),
};

const names = process.argv.length > 2 ? process.argv.slice(2) : ['browser', 'node'];
const unknown = names.find((name) => !Object.hasOwn(SUITES, name));
if (unknown) throw new Error(`There is no suite "${unknown}". The suites are: ${Object.keys(SUITES).join(', ')}.`);

execFileSync(process.execPath, [join(root, 'scripts/build.mjs')], { stdio: 'inherit' });
for (const name of names) await SUITES[name]();
console.log(`\n${total.passed} passed, ${total.failed} failed`);
process.exit(total.failed || !total.passed ? 1 : 0);
