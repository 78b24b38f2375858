import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';

const onlyImports = (folder, ...allowed) => ({
  files: [`src/${folder}/*.ts`],
  rules: {
    'no-restricted-imports': [
      'error',
      {
        patterns: [
          {
            regex: `^\\.\\./(?!(${allowed.join('|')})/)\\w+/`,
            message: 'Imports run one way: see docs/architecture.md.',
          },
        ],
      },
    ],
  },
});

export default defineConfig(
  { ignores: ['build', 'dist', 'spec/types/*.ts', 'spec/package/consumer/*.ts'] },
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
    files: ['src/focus/{input,browser}/**', 'src/focus/{dispatch,fields,keys}.ts'],
    rules: { '@typescript-eslint/no-deprecated': 'off' },
  },
  onlyImports('messages', 'messages'),
  onlyImports('selection', 'messages'),
  onlyImports('family', 'host', 'messages'),
  onlyImports('registry', 'family', 'host', 'messages'),
  onlyImports('focus', 'family', 'host', 'messages'),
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
  { files: ['spec/testing/jasmine.js'], languageOptions: { globals: globals.jasmine } },
  { files: ['examples/legacy-page/legacy-page.js'], languageOptions: { ecmaVersion: 5, sourceType: 'script' } },
);
