const path = require('node:path');
const MinimizerPlugin = require('minimizer-webpack-plugin');
const { BannerPlugin } = require('webpack');

/** Each entry point: its source, and its file and global as a script tag. */
const ENTRIES = {
  index: { source: './src/index.ts', script: 'angular-kin', global: 'kin' },
  patterns: { source: './examples/patterns.ts', script: 'angular-kin-patterns', global: 'kinPatterns' },
  testing: { source: './src/testing/index.ts', script: 'angular-kin-testing', global: 'kinTesting' },
  inspector: { source: './src/inspector/index.ts', script: 'angular-kin-inspector', global: 'kinInspector' },
};

/** Compiles TypeScript. Types are checked by `tsc`, once, not by each bundle. */
const typescript = {
  context: __dirname,
  mode: 'production',
  target: ['web', 'es2015'],
  devtool: 'source-map',
  performance: false,
  resolve: { extensions: ['.ts', '.js'] },
  module: { rules: [{ test: /\.ts$/, loader: 'ts-loader', options: { transpileOnly: true } }] },
  optimization: { minimize: false },
};

/** What a bundle imports, when script tags have loaded it. */
const globals = {
  angular: 'angular',
  ...Object.fromEntries(
    Object.entries(ENTRIES).map(([name, { global }]) => [
      name === 'index' ? 'angular-kin' : `angular-kin/${name}`,
      global,
    ]),
  ),
};

const minified = {
  minimizer: [
    // A leading underscore marks a property that no other bundle reads.
    new MinimizerPlugin({
      terserOptions: { ecma: 2015, compress: { passes: 3 }, mangle: { properties: { regex: /^_[a-z]/ } } },
    }),
  ],
};

function bundle(entry, filename, library, rest) {
  const output = { path: path.join(__dirname, 'dist'), filename, library, module: library?.type === 'module' };
  return { ...typescript, entry, output: { ...output, devtoolNamespace: 'angular-kin' }, ...rest };
}

const packages = ['angular', 'angular-kin'];

module.exports = [
  ...Object.entries(ENTRIES).flatMap(([name, { source, script, global }]) => [
    bundle(
      source,
      `${name}.mjs`,
      { type: 'module' },
      { externals: packages, externalsType: 'module', experiments: { outputModule: true } },
    ),
    bundle(source, `${name}.cjs`, { type: 'commonjs-static' }, { externals: packages, externalsType: 'commonjs' }),
    bundle(source, `${script}.js`, { type: 'var', name: global }, { externals: globals }),
    ...(name === 'index' || name === 'patterns'
      ? [
          bundle(
            source,
            `${script}.min.js`,
            { type: 'var', name: global },
            { externals: globals, optimization: minified },
          ),
        ]
      : []),
  ]),
  bundle('./src/cli/index.ts', 'cli.cjs', undefined, {
    target: 'node18',
    devtool: false,
    plugins: [new BannerPlugin({ banner: '#!/usr/bin/env node', raw: true })],
  }),
];
Object.assign(module.exports, { ENTRIES, typescript, globals });
