import { chmodSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import webpack from 'webpack';
import configs from '../webpack.config.js';

export const root = fileURLToPath(new URL('..', import.meta.url));

export async function runWebpack(config) {
  const stats = await promisify(webpack)(config);
  if (stats.hasErrors() || stats.hasWarnings()) throw new Error(stats.toString('errors-warnings'));
}

/** Everything in `dist` but the declarations. */
export async function buildBundles() {
  await runWebpack([...configs]);
  chmodSync(join(root, 'dist/cli.cjs'), 0o755);
  const sheets = ['tabs', 'accordion'].map((name) => readFileSync(join(root, 'examples', name, `${name}.css`), 'utf8'));
  writeFileSync(join(root, 'dist/angular-kin-patterns.css'), sheets.join('\n'));
}
