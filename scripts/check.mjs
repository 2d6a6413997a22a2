// Lint, types and the quick unit tests, side by side. Each prints only if it fails.
import { exec } from 'node:child_process'

const COMMANDS = ['npm run --silent lint && npm run --silent typecheck', 'npx vitest run --mode quick']

for (const command of COMMANDS) {
  exec(command, { maxBuffer: 1e8 }, (error, stdout, stderr) => {
    console.log(error ? `${stdout}${stderr}\n✗ ${command}` : `✓ ${command}`)
    if (error) process.exitCode = 1
  })
}
