import js from '@eslint/js';
import hooks from 'eslint-plugin-react-hooks';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';
import { folders } from './scripts/lint-folders.js';

/** The folders of the core, the lowest first. Each may import those before it. */
const CORE_LADDER = [
  'base',
  'model',
  'values',
  'operators',
  'syntax',
  'expression',
  'schema',
  'form',
  'query',
  'describe',
  'formats',
  'completion',
  'reasoning',
  'store',
  'named',
  'backend',
  'internal',
  'index',
];

/** A package's two ways in: its public index, and the unpublished one for its siblings. */
const doorsOf = (name) => [`filterform/${name}`, `@filterform/${name}/internal`];

const CORE = ['filterform', '@filterform/core/internal'];
const BACKEND = [...CORE, 'filterform/backend'];
const REACT = [...CORE, ...doorsOf('headless'), 'react', 'react-dom'];

/** What each package's source may import, besides its own files. A `*` stands for any text. */
const MAY_IMPORT = {
  core: [],
  memory: BACKEND,
  sql: [...BACKEND, 'kysely'],
  prisma: ['filterform', 'filterform/backend'],
  mongodb: ['filterform', 'filterform/backend'],
  http: BACKEND,
  opensearch: ['filterform', 'filterform/backend'],
  ash: BACKEND,
  testing: ['filterform', '@internationalized/date'],
  import: [...BACKEND, ...doorsOf('sql'), 'filterform/prisma', 'graphql', 'yaml', 'node:*'],
  headless: CORE,
  react: [...REACT, '@tanstack/react-query'],
  ui: [
    ...REACT,
    'filterform/react',
    '@tanstack/react-virtual',
    'radix-ui*',
    '@internationalized/date',
    '@atlaskit/pragmatic-drag-and-drop/*',
    'react-day-picker',
  ],
  table: [...REACT, ...doorsOf('react'), ...doorsOf('memory')],
  forms: [...REACT, ...doorsOf('react'), ...doorsOf('ui'), 'react-hook-form'],
};

const INTO_ANOTHER_PACKAGE = { regex: '^\\.\\./.*/src(/|$)', message: 'Import another package by its name.' };

const boundaries = Object.entries(MAY_IMPORT).map(([name, allowed]) => ({
  files: [`packages/${name}/src/**`],
  rules: {
    'no-restricted-imports': [
      'error',
      {
        patterns: [
          INTO_ANOTHER_PACKAGE,
          {
            regex: `^(?!\\.|(${allowed.join('|').replaceAll('*', '.*')})$)`,
            message: `packages/${name} may not import this. See docs/architecture.md.`,
          },
        ],
      },
    ],
  },
}));

export default defineConfig(
  {
    ignores: [
      '**/dist',
      '**/.cache',
      'storybook-static',
      'test-results',
      'playwright-report',
      '**/.next',
      'examples/next/generated',
    ],
  },
  js.configs.recommended,
  {
    languageOptions: { globals: { ...globals.browser, ...globals.node } },
    rules: { 'no-eval': 'error', 'no-new-func': 'error' },
  },
  { files: ['**/*.jsx'], languageOptions: { parserOptions: { ecmaFeatures: { jsx: true } } } },
  { files: ['**/*.{ts,tsx}'], extends: [typescript.configs.recommended] },
  {
    files: ['{packages,apps}/*/{src,server}/**/*.{ts,tsx}'],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { project: './tsconfig.json', tsconfigRootDir: import.meta.dirname } },
    rules: {
      '@typescript-eslint/explicit-module-boundary-types': 'error',
      '@typescript-eslint/switch-exhaustiveness-check': ['error', { considerDefaultExhaustiveForUnions: true }],
    },
  },
  {
    files: ['**/*.{ts,tsx}'],
    rules: { '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }] },
  },
  { files: ['**/test/**', 'e2e/**', 'fixtures/**'], rules: { '@typescript-eslint/no-explicit-any': 'off' } },
  {
    files: ['**/*.{ts,tsx,jsx}'],
    plugins: { 'react-hooks': hooks },
    rules: { 'react-hooks/rules-of-hooks': 'error', 'react-hooks/exhaustive-deps': 'error' },
  },
  { files: ['packages/*/src/**'], plugins: { folders }, rules: { 'folders/no-circles': 'error' } },
  boundaries,
  {
    // What Jest's jsdom and TypeScript 5.0 lack. Only a server or the command reads bytes.
    files: ['packages/*/src/**'],
    ignores: ['packages/http/src/request.ts', 'packages/import/src/{input,command}/**'],
    rules: {
      'no-restricted-syntax': [
        'error',
        {
          selector: 'Identifier[name=/^(TextEncoder|TextDecoder|structuredClone|randomUUID|NoInfer)$/]',
          message: 'The kit must work in Jest on jsdom, and compile with TypeScript 5.0. See docs/testing.md.',
        },
      ],
    },
  },
  {
    // This builder shows that the public hooks are enough, so it may take nothing else of ours, not even `ui`.
    files: ['examples/mui/src/builder/**'],
    rules: {
      'no-restricted-imports': [
        'error',
        {
          patterns: [
            {
              regex: '^(?!(\\./[\\w-]+|filterform(/headless|/react)?|react|@mui/material)$)',
              message: 'The MUI builder imports only MUI, React, and the public core, headless and react entries.',
            },
          ],
        },
      ],
    },
  },
  {
    files: ['packages/core/src/**'],
    rules: {
      'folders/ladder': ['error', CORE_LADDER],
      'no-restricted-globals': ['error', 'window', 'document', 'navigator', 'localStorage', 'process', 'Buffer'],
    },
  },
  {
    files: ['examples/*/{src,server,app,lib}/**/*.{ts,tsx}'],
    rules: {
      '@typescript-eslint/consistent-type-assertions': ['error', { assertionStyle: 'never' }],
      '@typescript-eslint/no-non-null-assertion': 'error',
    },
  },
  {
    files: ['apps/**', 'stories/**', 'packages/*/stories/**'],
    rules: {
      'no-restricted-imports': [
        'error',
        {
          patterns: [
            {
              regex: '^@filterform/|/packages/(?!.*/fixtures/)',
              message: 'Apps and stories import the public names only.',
            },
          ],
        },
      ],
    },
  },
);
