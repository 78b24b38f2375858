/**
 * Each entry point: what users import, its source, and its file and global as a script.
 * `minify` adds a `.min.js`. Focus has no script of its own: it is in the whole library's.
 */
const ENTRIES = {
  index: { id: 'angular-kin', source: './src/index.ts', script: 'angular-kin', global: 'kin', minify: true },
  core: { id: 'angular-kin/core', source: './src/core.ts', script: 'angular-kin-core', global: 'kin', minify: true },
  sections: {
    id: 'angular-kin/sections',
    source: './src/sections.ts',
    script: 'angular-kin-sections',
    global: 'kin',
    minify: true,
  },
  focus: { id: 'angular-kin/focus', source: './src/focus.ts', global: 'kin' },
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

/** The entry points whose exports `angular-kin` has too. */
const PARTS = ['core', 'sections', 'focus'];

/** What each import is called, when script tags have loaded it. */
const globals = {
  angular: 'angular',
  ...Object.fromEntries(Object.values(ENTRIES).map(({ id, global }) => [id, global])),
};

module.exports = { ENTRIES, globals, PARTS };
