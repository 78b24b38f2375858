// Runs the benchmark in one browser, and prints medians and ratios. Arguments pick scenarios by name.
import { copyFileSync, mkdirSync, writeFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { basename, join } from 'node:path';
import { launchChromium } from '../scripts/browser.mjs';
import { buildBundles, root, runWebpack } from '../scripts/bundle.mjs';
import { serve } from '../scripts/serve.mjs';

const SCRIPTS = [
  'node_modules/angular/angular.min.js',
  'node_modules/angular-animate/angular-animate.min.js',
  'node_modules/angular-aria/angular-aria.min.js',
  'node_modules/angular-material/angular-material.min.js',
  'node_modules/angular-ui-bootstrap/dist/ui-bootstrap-tpls.js',
  'dist/angular-kin.min.js',
  'dist/angular-kin-patterns.min.js',
  'dist/angular-kin-aria.min.js',
];
const STYLES = [
  'node_modules/angular-material/angular-material.min.css',
  'node_modules/bootstrap/dist/css/bootstrap.min.css',
  'dist/angular-kin-patterns.css',
];

async function buildPage() {
  const site = join(root, 'build/bench');
  mkdirSync(site, { recursive: true });
  await buildBundles();
  for (const asset of [...SCRIPTS, ...STYLES]) copyFileSync(join(root, asset), join(site, basename(asset)));
  await runWebpack({
    mode: 'none',
    context: root,
    entry: './bench/page.js',
    externals: { angular: 'angular', 'angular-kin': 'kin' },
    output: { path: site, filename: 'page.js', library: 'bench' },
  });
  const scripts = [...SCRIPTS, 'page.js'].map((asset) => `<script src="${basename(asset)}"></script>`);
  writeFileSync(join(site, 'index.html'), `<!doctype html><meta charset="utf-8"><body>${scripts.join('')}`);
  return site;
}

const verdict = (isMet) => (isMet ? 'met' : 'MISSED');
const figure = (value) => String(Number(value.toPrecision(3)));

function compare(ours, theirs, { atMost }) {
  const ratio = `${figure(ours / theirs)}x`;
  return atMost ? `${ratio} (guard ${atMost}x: ${verdict(ours / theirs <= atMost)})` : ratio;
}

function print({ title, unit = 'ms', medians: { kin, ...peers }, targets = {} }) {
  console.log(`\n${title}\n  ${'angular-kin'.padEnd(22)}${figure(kin).padStart(8)} ${unit}`);
  if (targets.kin) console.log(`  (guard ${targets.kin.atMost}: ${verdict(kin <= targets.kin.atMost)})`);
  for (const [peer, value] of Object.entries(peers)) {
    console.log(
      `  ${peer.padEnd(22)}${figure(value).padStart(8)} ${unit}   ${compare(kin, value, targets[peer] ?? {})}`,
    );
  }
}

const server = await serve(await buildPage());
const browser = await launchChromium();

/** Each scenario gets a new page, since a peer may leave listeners on the document. */
async function inNewPage(work, argument) {
  // AngularJS interprets expressions under a policy, which would slow every contender's baseline.
  const page = await browser.newPage({ bypassCSP: true });
  await page.goto(server.url);
  const result = await page.evaluate(work, argument);
  await page.close();
  return result;
}

try {
  const known = await inNewPage(() => window.bench.names);
  const names = process.argv.length > 2 ? process.argv.slice(2) : known;
  const unknown = names.find((name) => !known.includes(name));
  if (unknown) throw new Error(`There is no scenario "${unknown}". The scenarios are: ${known.join(', ')}.`);

  console.log(`Chromium ${browser.version()}, ${cpus().length} x ${cpus()[0].model}`);
  for (const name of names) (await inNewPage((name) => window.bench.run(name), name)).forEach(print);
} finally {
  await browser.close();
  server.close();
}
