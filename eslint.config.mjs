import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';

/** What each folder of src may import besides its own files. Data flows one way, and this table holds it so. */
const borders = {
  core: [],
  syntax: ['core'],
  format: ['core'],
  refactor: ['core', 'syntax/dialects', 'syntax/numerals', 'syntax/limits', '@vscode/tree-sitter-wasm'],
  compute: ['core', 'syntax', 'format', 'refactor', '#thread', 'node:worker_threads'],
  cli: ['core', 'syntax', 'format', 'compute', 'node:fs', 'node:tty'],
  webview: ['format', 'preact', 'd3-scale', 'd3-shape'],
  editor: ['core', 'syntax', 'format', 'compute', 'refactor/request', '#thread', 'webview/messages', 'vscode'],
};

/** The same within src/syntax. Code and its values follow a grammar, and so may not see a guess. */
const readerBorders = {
  dialects: [],
  numerals: ['dialects'],
  code: ['dialects', 'numerals'],
  value: ['dialects', 'numerals', 'code'],
  names: ['dialects', 'numerals', 'code', 'value'],
  guesses: ['dialects', 'numerals', 'code'],
  typed: ['dialects', 'numerals', 'code', 'value', 'guesses'],
  choices: ['dialects', 'numerals', 'code', 'guesses', 'typed'],
  debugger: [],
};

function restriction(folder, allowed, forbidden) {
  const outside = `(?!\\.)|(\\.\\./)+(${forbidden.join('|')})(/|$)`;
  const permitted = allowed.map((name) => `(?!(\\.\\./)*${name}(/|$))`).join('');
  const message = `${folder} may import only: ${allowed.join(', ') || 'its own files'}.`;
  return {
    files: [`src/${folder}/**`],
    rules: { 'no-restricted-imports': ['error', { patterns: [{ regex: `^${permitted}(${outside})`, message }] }] },
  };
}

const outsiders = (folder) => [...Object.keys(borders).filter((name) => name !== folder), 'extension', 'library'];
const border = ([folder, allowed]) => restriction(folder, allowed, outsiders(folder));
const readerBorder = ([folder, allowed]) =>
  restriction(
    `syntax/${folder}`,
    ['core', ...allowed],
    [...outsiders('syntax'), ...Object.keys(readerBorders), 'reader', 'index'],
  );

export default defineConfig(
  { ignores: ['dist', 'lib', '.cache', '.vscode-test'] },
  js.configs.recommended,
  { rules: { eqeqeq: 'error', 'no-eval': 'error', 'no-new-func': 'error', 'prefer-const': 'error' } },
  { files: ['**/*.{mjs,cjs}'], languageOptions: { globals: globals.node } },
  { files: ['test/**'], languageOptions: { globals: globals.mocha } },
  {
    files: ['src/**/*.{ts,tsx}'],
    extends: [ts.configs.strictTypeChecked, ts.configs.stylisticTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      complexity: ['error', 20],
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-confusing-void-expression': ['error', { ignoreArrowShorthand: true }],
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
      '@typescript-eslint/switch-exhaustiveness-check': ['error', { considerDefaultExhaustiveForUnions: true }],
    },
  },
  Object.entries(borders).map(border),
  Object.entries(readerBorders).map(readerBorder),
  {
    files: ['src/library.ts'],
    rules: {
      'no-restricted-imports': [
        'error',
        {
          patterns: [
            { regex: '^(?!\\./(core|syntax|format)(/|$))', message: 'The library is only core, syntax and format.' },
          ],
        },
      ],
    },
  },
  // No globals are declared for these folders, so any Node or DOM name is an error.
  {
    files: ['src/{core,syntax,format}/**'],
    rules: { 'no-undef': 'error' },
    languageOptions: { parserOptions: { lib: ['es2023'] } },
  },
);
