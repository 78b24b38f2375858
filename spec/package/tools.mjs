// Other people's compilers and bundlers, run on an app's files.
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { root, runWebpack } from '../../scripts/bundle.mjs';
import { installDependencies } from '../../scripts/dependencies.mjs';

const folder = join(root, 'tools/toolchains');
installDependencies(folder);

export const toolModules = join(folder, 'node_modules');
export const tool = (path) => join(toolModules, path);

/** Runs `tsc` of a version, or the `current` one. It is strict, and it checks every declaration file. */
export function tsc(app, version, files, options = {}) {
  const compilerOptions = { strict: true, esModuleInterop: true, types: [], ...options };
  app.write('tsconfig.json', JSON.stringify({ compilerOptions, files }));
  const compiler = version === 'current' ? 'node_modules/typescript' : tool(`typescript-${version}`);
  return app.run(process.execPath, join(compiler, 'bin/tsc'));
}

/** Bundles into `bundle.js`, with no loader for any script. */
export function webpack4(app, entry) {
  app.run(process.execPath, '--openssl-legacy-provider', 'webpack-4.js', tool('webpack-4'), entry);
}

/** Bundles into `bundle.js`. ts-loader checks types, by the app's `tsconfig.json`. */
export function webpack5(app, entry) {
  const compilerOptions = {
    strict: true,
    target: 'ES2022',
    module: 'Preserve',
    rootDir: '.',
    types: ['angular', 'angular-mocks', 'mocha'],
  };
  app.write('tsconfig.json', JSON.stringify({ compilerOptions }));
  const loader = createRequire(import.meta.url).resolve('ts-loader');
  return runWebpack({
    mode: 'production',
    optimization: { minimize: false },
    performance: false,
    context: app.folder,
    entry,
    output: { path: app.folder, filename: 'bundle.js' },
    resolve: { extensions: ['.ts', '.js'], modules: ['node_modules', toolModules] },
    module: {
      rules: [
        { test: /\.ts$/, loader, options: { onlyCompileBundledFiles: true, instance: crypto.randomUUID() } },
        { test: /\.css$/, type: 'asset/source' },
      ],
    },
  });
}

/** Bundles into `bundle.js`. */
export function vite(app, entry) {
  const output = { entryFileNames: 'bundle.js', format: 'iife' };
  const build = { outDir: '.', emptyOutDir: false, cssCodeSplit: false, rolldownOptions: { input: entry, output } };
  app.write('vite.config.mjs', `export default ${JSON.stringify({ build })};`);
  app.run(process.execPath, tool('vite/bin/vite.js'), 'build');
}

/** Bundles and minifies into `bundle.js`, without AngularJS, and returns that. */
export function esbuild(app, entry) {
  const { buildSync } = createRequire(join(folder, 'package.json'))('esbuild');
  app.write('angular-global.js', 'export default window.angular;');
  const alias = { angular: './angular-global.js' };
  buildSync({
    absWorkingDir: app.folder,
    entryPoints: [entry],
    bundle: true,
    minify: true,
    alias,
    outfile: 'bundle.js',
  });
  return app.read('bundle.js');
}
