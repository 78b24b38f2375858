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

function buildStylesheet() {
  const sheets = ['tabs/tabs.css', 'accordion/accordion.css', 'bootstrap/look.css'].map((file) =>
    readFileSync(join(root, 'examples', file), 'utf8'),
  );
  // The second is for tools that do not read `exports`.
  for (const file of [join(dist, 'angular-kin-patterns.css'), join(root, 'patterns.css')]) {
    writeFileSync(file, sheets.join('\n'));
  }
}

/** Everything in `dist` but the declarations. */
export async function buildBundles() {
  const { buildModules } = await import('./build/modules.mjs');
  const { buildScripts } = await import('./build/scripts.mjs');
  const { default: configs } = await import('../webpack.config.js');
  await buildScripts(await buildModules());
  buildStylesheet();
  await runWebpack([...configs]);
  chmodSync(join(dist, 'cli.cjs'), 0o755);
}
