import { fileURLToPath } from 'node:url';
import js from '@eslint/js';
import { defineConfig, includeIgnoreFile } from 'eslint/config';
import { createNodeResolver, importX } from 'eslint-plugin-import-x';
import globals from 'globals';
import tseslint from 'typescript-eslint';

/** Folders of `src`, each with what else it may import. All of them may import `shared`. */
const LAYERS = {
  shared: [],
  core: [],
  sections: ['core'],
  focus: [],
  aria: [],
  'core/messages': [],
  'core/lookup': [],
  'core/selection': [],
  'core/family': ['core/lookup', 'core/messages'],
  'core/registry': ['core/lookup', 'core/messages', 'core/family'],
};

const message = 'Imports run one way: see docs/architecture.md.';
const zones = Object.entries(LAYERS).map(([folder, others]) => ({
  target: `src/${folder}`,
  from: 'src',
  except: [...new Set([folder, ...others, 'shared'])],
  message,
}));

// The code that takes focus, holds it in or clicks, and the facts that it goes by.
zones.push({
  target: [
    'src/focus/browser',
    ...['focus-events', 'focuser', 'memory', 'recovery', 'roots'].map((name) => `src/focus/keeping/${name}.ts`),
    ...['activate', 'guards', 'mover', 'pointer', 'tab-key'].map((name) => `src/focus/input/${name}.ts`),
    'src/focus/layers/traps.ts',
  ],
  from: 'src/focus/guesses',
  message: 'A guess may choose between neighbours or make us stand back. It never takes focus, traps it or clicks.',
});

export default defineConfig(
  includeIgnoreFile(fileURLToPath(new URL('.gitignore', import.meta.url))),
  { ignores: ['spec/types/*.ts', 'spec/package/consumer/*.ts', 'spec/patterns/released/*/'] },
  js.configs.recommended,
  { languageOptions: { globals: { ...globals.browser, ...globals.node } } },
  {
    files: ['**/*.ts'],
    extends: [tseslint.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-confusing-void-expression': ['error', { ignoreArrowShorthand: true }],
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_' }],
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
      // AngularJS finds things by name at run time, so only the caller can say what type comes back.
      '@typescript-eslint/no-unnecessary-type-parameters': 'off',
    },
  },
  {
    // Remotes and old TV browsers identify keys only by `keyCode`.
    files: ['src/focus/{input,browser}/**', 'src/focus/keeping/user-input.ts', 'src/shared/key-map.ts'],
    rules: { '@typescript-eslint/no-deprecated': 'off' },
  },
  {
    files: ['{src,examples,gallery}/**/*.ts'],
    plugins: { 'import-x': importX },
    settings: {
      'import-x/extensions': ['.ts'],
      'import-x/resolver-next': [createNodeResolver({ extensions: ['.ts', '.js'] })],
    },
    rules: {
      'import-x/no-cycle': ['error', { ignoreExternal: true, includeTypes: true }],
      'import-x/no-restricted-paths': ['error', { basePath: import.meta.dirname, zones }],
    },
  },
  {
    files: ['examples/**/*.ts'],
    rules: {
      'no-restricted-imports': [
        'error',
        { patterns: [{ group: ['**/src/**'], message: 'Examples use the public API.' }] },
      ],
    },
  },
  { files: ['spec/**', '**/*.spec.js'], languageOptions: { globals: globals.mocha } },
  {
    files: ['scripts/build/plain-specs/*.js'],
    languageOptions: { ecmaVersion: 5, sourceType: 'script', globals: { ...globals.mocha, angular: 'readonly' } },
  },
  { files: ['spec/testing/jasmine.js'], languageOptions: { globals: globals.jasmine } },
  {
    files: ['examples/admin-app/**/*.js'],
    languageOptions: { ecmaVersion: 5, sourceType: 'script', globals: { angular: 'readonly', kin: 'readonly' } },
  },
);
