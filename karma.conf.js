const path = require('node:path');
const { IgnorePlugin } = require('webpack');
const { ENTRIES, typescript, typescriptRule } = require('./webpack.config.js');

/** Specs run on this code lowered to ES5, as users get it. */
const SHIPPED = [
  'src',
  'examples/patterns.ts',
  'examples/tabs',
  'examples/accordion',
  'examples/bootstrap',
  'spec/lowering',
  'spec/patterns/released',
].map((place) => path.join(__dirname, place));

/**
 * KIN_SETTING is JSON with any of: angular ("1.5", "1.6", "1.7"), jquery, modules, production
 * (the minified bundle, strictDi, no debug info), browser, jasmine, files (the only spec files to load).
 * KIN_GREP picks specs by title.
 */
module.exports = (config) => {
  const setting = JSON.parse(process.env.KIN_SETTING ?? '{}');
  const angularFile = (name) => `node_modules/${name}${setting.angular ? `-${setting.angular}` : ''}/${name}.js`;
  const specs = setting.jasmine ? 'spec/testing/jasmine.js' : 'spec/index.js';
  const inScript = Object.values(ENTRIES).filter(({ global }) => setting.production && global === 'kin');
  const bundled = Object.fromEntries(inScript.map(({ id }) => [id, 'kin']));
  const alias = Object.fromEntries(
    Object.values(ENTRIES).map(({ id, source }) => [`${id}$`, path.resolve(__dirname, source)]),
  );
  const wanted = setting.files?.map((file) => path.resolve(file));
  const isLeftOut = (request, folder) =>
    !!wanted && request.endsWith('.spec.js') && !wanted.includes(path.resolve(folder, request));

  config.set({
    frameworks: setting.jasmine ? ['jasmine'] : ['mocha', 'webpack'],
    plugins: ['karma-mocha', 'karma-jasmine', 'karma-webpack', require('./scripts/karma-launcher.js')],
    middleware: ['realInput'],
    files: [
      'spec/support/real-input.js',
      ...(setting.jquery ? ['node_modules/jquery/dist/jquery.js'] : []),
      ...['angular', 'angular-animate', 'angular-aria', 'angular-route', 'angular-mocks'].map(angularFile),
      'node_modules/angular-ui-bootstrap/dist/ui-bootstrap-tpls.js',
      'node_modules/@uirouter/angularjs/release/angular-ui-router.js',
      ...(setting.production || setting.jasmine ? ['dist/angular-kin.min.js'] : []),
      ...(setting.jasmine ? ['dist/angular-kin-patterns.min.js', 'dist/angular-kin-testing.js'] : []),
      { pattern: specs, watched: false },
    ],
    preprocessors: setting.jasmine ? {} : { [specs]: ['webpack'] },
    webpack: {
      ...typescript,
      mode: 'development',
      optimization: undefined,
      devtool: false,
      stats: 'errors-only',
      resolve: { ...typescript.resolve, alias },
      module: {
        rules: [
          { oneOf: [{ ...typescriptRule({ es5: true }), include: SHIPPED }, ...typescript.module.rules] },
          { test: /\.(html|md)$/, type: 'asset/source' },
        ],
      },
      plugins: [new IgnorePlugin({ checkResource: isLeftOut })],
      externals: { ...bundled, angular: 'angular', 'angular-mocks': 'angular' },
    },
    client: { setting, useIframe: false, runInParent: true, mocha: { timeout: 30000, grep: process.env.KIN_GREP } },
    customLaunchers: { Real: { base: 'RealInput', browser: setting.browser ?? 'chromium' } },
    browsers: ['Real'],
    listenAddress: '127.0.0.1',
    hostname: '127.0.0.1',
    reporters: ['dots'],
    logLevel: config.LOG_WARN,
    // The first start may have to download the browser.
    captureTimeout: 600000,
    browserNoActivityTimeout: 180000,
    pingTimeout: 120000,
    singleRun: true,
    autoWatch: false,
  });
};
