import { chmodSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { dist, root } from './build/paths.mjs';

export { root };

export async function runWebpack(config) {
  const { default: webpack } = await import('webpack');
  const stats = await promisify(webpack)(config);
  if (stats.hasErrors() || stats.hasWarnings()) throw new Error(stats.toString('errors-warnings'));
}

const STYLESHEETS = {
  patterns: ['examples/tabs/tabs.css', 'examples/accordion/accordion.css', 'examples/bootstrap/look.css'],
  aria: ['src/aria/aria.css'],
};

function buildStylesheets() {
  for (const [name, sources] of Object.entries(STYLESHEETS)) {
    const text = sources.map((file) => readFileSync(join(root, file), 'utf8')).join('\n');
    // The second is for tools that do not read `exports`.
    for (const file of [join(dist, `angular-kin-${name}.css`), join(root, `${name}.css`)]) writeFileSync(file, text);
  }
}

/** Everything in `dist` but the declarations. */
export async function buildBundles() {
  const { buildModules } = await import('./build/modules.mjs');
  const { buildScripts } = await import('./build/scripts.mjs');
  const { default: configs } = await import('../webpack.config.js');
  await buildScripts(await buildModules());
  buildStylesheets();
  await runWebpack([...configs]);
  chmodSync(join(dist, 'cli.cjs'), 0o755);
}
