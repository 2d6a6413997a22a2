// Installs the packages, unless they already match the lock file.
import { spawnSync } from 'node:child_process'
import { createHash } from 'node:crypto'
import { existsSync, readFileSync, writeFileSync } from 'node:fs'

const STAMP = 'node_modules/.dualscope-lock'
const wanted = createHash('sha256').update(readFileSync('package-lock.json')).digest('hex')

if (!existsSync(STAMP) || readFileSync(STAMP, 'utf8') !== wanted) {
  console.log('Installing packages…')
  // No package needs an install script, and the project's own would build before its time.
  const { status } = spawnSync('npm ci --ignore-scripts --include=dev --loglevel=error', {
    shell: true,
    stdio: 'inherit',
  })
  if (status !== 0) {
    console.error('The packages could not be installed. Check the network, and that Node.js is 20.19 or later.')
    process.exit(1)
  }
  writeFileSync(STAMP, wanted)
}
