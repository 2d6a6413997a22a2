import { spawnSync } from 'node:child_process'
import semver from 'semver'
import { expect, test } from 'vitest'
import lock from '../package-lock.json'
import manifest from '../package.json'
import { isInRange } from './node-version.mjs'

const range = manifest.engines.node
const versions = [18, 20, 21, 22, 23, 24, 26].flatMap((major) =>
  [0, 11, 12, 13, 18, 19, 20].map((minor) => `${major}.${minor}.0`),
)
/** These are only bundled for the browser, and never run in Node.js. */
const BUNDLED = /\/(plotly\.js|@mapbox\/.*|commander)$/

test('the check agrees with semver', () =>
  expect(versions.filter((version) => isInRange(version, range))).toEqual(
    versions.filter((version) => semver.satisfies(version, range)),
  ))

test('every tool accepts each version of Node.js that is promised', () => {
  const fussy = Object.entries(lock.packages).filter(
    ([path, { engines }]) => engines?.node && !BUNDLED.test(path) && !semver.subset(range, engines.node),
  )
  expect(fussy.map(([path]) => path)).toEqual([])
})

test('another version is told so before anything is installed', () => {
  const pretend =
    "Object.defineProperty(process.versions, 'node', { value: '22.11.0' }); await import('./scripts/install.mjs')"
  const { status, stdout, stderr } = spawnSync(process.execPath, ['--input-type=module', '-e', pretend], {
    encoding: 'utf8',
  })
  expect([status, stdout, stderr]).toEqual([
    1,
    '',
    expect.stringMatching(/needs Node.js .*22\.13.* but this is 22\.11\.0/),
  ])
})
