// The production build in a browser. docs/performance.md explains each measure. Name parts to run only those.
import { chromium } from '@playwright/test'
import { serve } from '../dist/lib/cli/serve.js'
import { launchOptions } from '../scripts/find-browser.mjs'
import { dragging } from './browser/dragging.mjs'
import { loading } from './browser/loading.mjs'
import { marking } from './browser/marking.mjs'
import { memory } from './browser/memory.mjs'

const PARTS = { loading, dragging, throttled: (site) => dragging(site, 4), marking, memory }

const { url } = await serve(0)
const browser = await chromium.launch(launchOptions())
const newPage = () => browser.newPage({ viewport: { width: 1366, height: 768 } })

async function open(example, prepare, version = 2) {
  const page = await newPage()
  await prepare?.(page)
  await page.goto(`${url}#v=${version}&example=${example}`)
  await page.locator('.tile').first().waitFor()
  await page.waitForFunction(() => !document.querySelector('[aria-busy=true]:not([hidden])'), null, {
    timeout: 120_000,
  })
  await page.waitForTimeout(1000)
  return page
}

for (const name of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PARTS)) {
  console.log(`\n${name}`)
  await PARTS[name]({ url, newPage, open })
}
await browser.close()
process.exit()
