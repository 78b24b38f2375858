// Usage: node webpack-4.js PATH_OF_WEBPACK ENTRY
const webpack = require(process.argv[2]);

const config = {
  mode: 'production',
  optimization: { minimize: false },
  performance: false,
  entry: process.argv[3],
  output: { path: __dirname, filename: 'bundle.js' },
  module: { rules: [{ test: /\.css$/, loader: require.resolve('./text-loader.js') }] },
};
webpack(config, (error, stats) => {
  if (error) throw error;
  if (stats.hasErrors() || stats.hasWarnings()) throw new Error(stats.toString('errors-warnings'));
});
