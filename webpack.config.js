// webpack builds the command-line tool, the specs and the site. The library's own files come from scripts/build.
const path = require('node:path');
const { BannerPlugin } = require('webpack');
const { ENTRIES, globals } = require('./scripts/build/entries.js');

/** A rule for TypeScript files. With `es5`, they are lowered as the shipped code is. */
const typescriptRule = ({ es5 }) => ({
  test: /\.ts$/,
  loader: require.resolve('./scripts/build/loader.js'),
  options: { es5 },
});

/** Compiles TypeScript to ES2015. */
const typescript = {
  context: __dirname,
  mode: 'production',
  target: ['web', 'es2015'],
  devtool: 'source-map',
  performance: false,
  resolve: { extensions: ['.ts', '.js'] },
  module: { rules: [typescriptRule({ es5: false })] },
  optimization: { minimize: false },
};

module.exports = [
  {
    ...typescript,
    entry: './src/cli/index.ts',
    output: { path: path.join(__dirname, 'dist'), filename: 'cli.cjs' },
    target: 'node18',
    devtool: false,
    plugins: [new BannerPlugin({ banner: '#!/usr/bin/env node', raw: true })],
  },
];
Object.assign(module.exports, { ENTRIES, globals, typescript, typescriptRule });
