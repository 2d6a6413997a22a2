import js from '@eslint/js'
import hooks from 'eslint-plugin-react-hooks'
import { defineConfig, globalIgnores } from 'eslint/config'
import globals from 'globals'
import ts from 'typescript-eslint'

const TESTS = ['**/*.test.ts', 'src/testing/**']
/** The files that may ask which kind of problem they have. All others ask for a part, such as a μ or a well. */
const KNOW_THE_KIND = [
  'src/cli/problems.ts',
  'src/core/{kkt/kktPoints,program/coefficients,proof/{certify,verify,checker/certificate},words/{derivation,names}}.ts',
  'src/scene/{moment/{moment,verdict,worked},oracle/{oracleOf,solve,solved},samples/{sampler,boundary/sample}}.ts',
  'src/session/export/latex.ts',
  'src/views/{gapMap,profile}/sample.ts',
]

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
  {
    files: ['src/**'],
    ignores: [...TESTS, ...KNOW_THE_KIND],
    rules: {
      'no-restricted-syntax': [
        'error',
        {
          selector: 'Identifier[name=/^(isPaper|isProgram|forPaper)$/]',
          message: 'Ask the oracle or the traits for the part that you need.',
        },
      ],
    },
  },
  {
    // These also run in the worker or the command. .dependency-cruiser.js holds what they may import.
    files: ['src/{core,scene,cli}/**', 'src/lessons/{format,homework}/**', 'src/views/**/*.ts'],
    ignores: TESTS,
    rules: { 'no-restricted-globals': ['error', 'window', 'document', 'self', 'location', 'localStorage'] },
  },
)
