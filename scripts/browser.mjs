// Makes sure that the browser tests have a browser.
import { spawnSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { findBrowser, SETTING } from './find-browser.mjs'

const installs = [
  ...(process.getuid?.() === 0
    ? [
        'apt-get update -qq && DEBIAN_FRONTEND=noninteractive apt-get install -y -qq chromium-headless-shell fonts-liberation fonts-dejavu-core',
        'DEBIAN_FRONTEND=noninteractive apt-get install -y -qq chromium fonts-liberation fonts-dejavu-core',
      ]
    : []),
  'npx playwright install chromium --no-shell',
]

for (const command of installs) {
  if (findBrowser()) break
  console.log(`No browser was found. Trying: ${command}`)
  spawnSync(command, { shell: true, stdio: 'inherit' })
}

const browser = findBrowser()
if (!browser || !existsSync(browser)) {
  const cause = browser
    ? `${SETTING} is ${browser}, which does not exist.`
    : 'No browser was found, and none could be installed.'
  console.error(
    `${cause}\nInstall Chromium or Chrome and put it on PATH, or set ${SETTING} to the full path of its executable.`,
  )
  process.exit(1)
}
