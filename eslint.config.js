import js from '@eslint/js'
import hooks from 'eslint-plugin-react-hooks'
import { defineConfig, globalIgnores } from 'eslint/config'
import globals from 'globals'
import ts from 'typescript-eslint'

const TESTS = ['**/*.test.ts', 'src/testing/**']
const SCREEN = [
  'react',
  'react-dom/*',
  'plotly.js',
  'plotly.js/*',
  'zustand',
  '**/state/*',
  '**/plots/*',
  '**/panels/*',
]

/** Keeps a layer from importing the screen, display text or the given later layers. */
const layer = (folder, ...later) => ({
  files: [`src/${folder}/**`],
  ignores: TESTS,
  rules: {
    'no-restricted-imports': ['error', { patterns: [...SCREEN, '**/words/*', ...later.map((name) => `**/${name}/*`)] }],
    'no-restricted-globals': ['error', 'window', 'document', 'self'],
  },
})

export default defineConfig(
  globalIgnores(['dist', 'test-results', 'playwright-report']),
  js.configs.recommended,
  ts.configs.recommended,
  { languageOptions: { globals: { ...globals.browser, ...globals.node } }, rules: { curly: ['error', 'multi-line'] } },
  {
    files: ['src/**'],
    ignores: TESTS,
    extends: [hooks.configs.flat.recommended],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  layer('linear', 'problem', 'solver', 'sampling'),
  layer('problem', 'solver', 'sampling'),
  layer('solver', 'sampling'),
  layer('sampling'),
)
