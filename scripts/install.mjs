// Checks the version of Node.js, and installs the packages unless they already match it and the lock file.
import { spawnSync } from 'node:child_process'
import { createHash } from 'node:crypto'
import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { isInRange } from './node-version.mjs'

const { engines } = JSON.parse(readFileSync('package.json', 'utf8'))
if (!isInRange(process.versions.node, engines.node)) {
  console.error(
    `Dualscope needs Node.js ${engines.node}, but this is ${process.versions.node}. Install one of those, and run this again.`,
  )
  process.exit(1)
}

const STAMP = 'node_modules/.dualscope-lock'
const lock = createHash('sha256').update(readFileSync('package-lock.json')).digest('hex')
// npm picks native bindings for the Node.js and the machine that it runs on.
const wanted = [lock, process.version, process.platform, process.arch].join(' ')

if (!existsSync(STAMP) || readFileSync(STAMP, 'utf8') !== wanted) {
  console.log('Installing packages…')
  // No package needs an install script, and the project's own would build before its time.
  const { status } = spawnSync('npm ci --ignore-scripts --include=dev --loglevel=error', {
    shell: true,
    stdio: 'inherit',
  })
  if (status !== 0) {
    console.error('The packages could not be installed. Check the network.')
    process.exit(1)
  }
  writeFileSync(STAMP, wanted)
}
