/**
 * Each entry point: what users import, its source, and its file and global as a script.
 * `minify` adds a `.min.js`.
 */
const ENTRIES = {
  index: { id: 'angular-kin', source: './src/index.ts', script: 'angular-kin', global: 'kin', minify: true },
  core: { id: 'angular-kin/core', source: './src/core.ts', script: 'angular-kin-core', global: 'kin', minify: true },
  aria: {
    id: 'angular-kin/aria',
    source: './src/aria.ts',
    script: 'angular-kin-aria',
    global: 'kinAria',
    minify: true,
  },
  patterns: {
    id: 'angular-kin/patterns',
    source: './examples/patterns.ts',
    script: 'angular-kin-patterns',
    global: 'kinPatterns',
    minify: true,
  },
  testing: {
    id: 'angular-kin/testing',
    source: './src/testing.ts',
    script: 'angular-kin-testing',
    global: 'kinTesting',
  },
  inspector: {
    id: 'angular-kin/inspector',
    source: './src/inspector.ts',
    script: 'angular-kin-inspector',
    global: 'kinInspector',
  },
};

/** What each import is called, when script tags have loaded it. */
const globals = {
  angular: 'angular',
  ...Object.fromEntries(Object.values(ENTRIES).map(({ id, global }) => [id, global])),
};

module.exports = { ENTRIES, globals };
