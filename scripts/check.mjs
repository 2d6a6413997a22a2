// Lint and types beside the tests: the quick unit tests, or with --all the build and every test.
import { exec, spawn } from 'node:child_process'

const LINT = 'npm run --silent lint && npm run --silent typecheck'
const TESTS = process.argv.includes('--all')
  ? 'npm run --silent build && npx vitest run && npx playwright test'
  : 'npx vitest run --mode quick'

const [linted, tested] = await Promise.all([
  // Its output is held back, so that the two do not mix.
  new Promise((resolve) =>
    exec(LINT, { maxBuffer: 1e8 }, (error, stdout, stderr) => resolve(error && `${stdout}${stderr}`)),
  ),
  new Promise((resolve) => spawn(TESTS, { shell: true, stdio: 'inherit' }).on('close', resolve)),
])

console.log(linted === null ? `✓ ${LINT}` : `${linted}\n✗ ${LINT}`)
console.log(`${tested === 0 ? '✓' : '✗'} ${TESTS}`)
process.exitCode = linted === null && tested === 0 ? 0 : 1
