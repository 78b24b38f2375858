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
  // Two copies of the library cannot share an app, so `import` and `require` must reach the same one.
  // Bundlers get the ES module for both (the "module" condition); Node gets CommonJS for both.
  for (const name of Object.keys(configs.ENTRIES)) {
    const lines = [`export * from './${name}.cjs';`];
    if (name === 'index') lines.push(`import library from './index.cjs';`, 'export default library.default;');
    writeFileSync(join(root, `dist/${name}.node.mjs`), lines.join('\n') + '\n');
  }
  chmodSync(join(root, 'dist/cli.cjs'), 0o755);
  const sheets = ['tabs', 'accordion'].map((name) => readFileSync(join(root, 'examples', name, `${name}.css`), 'utf8'));
  writeFileSync(join(root, 'dist/angular-kin-patterns.css'), sheets.join('\n'));
}
