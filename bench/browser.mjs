// How closely the production build follows the hand, against bare Plotly in the same run. docs/performance.md explains it.
import { gzipSync } from 'node:zlib'
import { chromium } from '@playwright/test'
import { serve } from '../dist/lib/cli/serve.js'
import { launchOptions } from '../scripts/find-browser.mjs'
import { baselines, countContexts, edit, watchRelease, wiggle } from './in-page.mjs'
import { figure, median, printRow } from './measure.mjs'

const EDITS = Number(process.argv[2] ?? 2000)
const { url } = await serve(0)
const browser = await chromium.launch(launchOptions())
const newPage = () => browser.newPage({ viewport: { width: 1366, height: 768 } })
const ms = (value) => `${figure(value)} ms`
const plotOf = (view) => `[data-view=${view}] .plot-canvas`

async function open(example, prepare) {
  const page = await newPage()
  await prepare?.(page)
  await page.goto(`${url}#v=1&example=${example}`)
  await page.locator('[data-view=surface][aria-busy=false]').waitFor()
  await page.waitForTimeout(1000)
  return page
}

async function drag(page, control, options) {
  const box = await control.boundingBox()
  const [x, y] = [box.x + box.width / 2, box.y + box.height / 2]
  await page.mouse.move(x, y)
  await page.mouse.down()
  const { frames, views } = await page.evaluate(wiggle, { x, y, reach: 30, frames: 180, views: [], ...options })
  await page.evaluate(watchRelease)
  await page.mouse.up()
  const settled = await page.evaluate(() => window.settled)
  await page.getByRole('button', { name: 'Undo' }).click()
  await page.waitForTimeout(1000)
  // The slowest view is the one that counts.
  return { frame: median(frames), update: Math.max(...views.map(median)), settled }
}

const bare = await newPage()
await bare.addScriptTag({ path: 'node_modules/plotly.js/dist/plotly.min.js' })
const { floor, plain } = await bare.evaluate(baselines)
await bare.close()
console.log(`floor ${ms(floor)}, plain redraw ${ms(plain)}\n`)

for (const example of ['two-wells', 'duality-gap']) {
  const page = await open(example)
  for (const name of ['Dual probe', 'Primal probe']) {
    const { frame } = await drag(page, page.getByRole('button', { name }))
    printRow(`${example}: ${name}, frame / floor`, ms(frame), frame / floor, '≤ 1.2')
  }
  const drags = [
    ['μ', page.getByRole('slider'), { isSlider: true, views: ['domain', 'bound'].map(plotOf) }],
    ['Q₁₁', page.getByLabel('Q row 1 column 1'), { views: ['domain', 'bound', 'landscape', 'profile'].map(plotOf) }],
  ]
  for (const [name, control, options] of drags) {
    const { update, settled } = await drag(page, control, options)
    printRow(`${example}: ${name}, new data / floor`, ms(update), update / floor, '≤ 3')
    printRow(`${example}: ${name}, final after release / plain`, ms(settled), settled / plain, '≤ 1.5')
  }
  await page.getByRole('button', { name: 'Views' }).click()
  await page.getByLabel('Gap map').check()
  await page.keyboard.press('Escape')
  const { update } = await drag(page, ...drags[0].slice(1))
  printRow(`${example}: μ beside the gap map, new data / floor`, ms(update), update / floor, '≤ 3')
  await page.close()
}

const scripts = []
const page = await open('two-wells', async (fresh) => {
  await fresh.addInitScript(countContexts)
  await fresh.route('**/*.js', async (route) => {
    const isEarly = (await fresh.locator('.scatterlayer .trace').count()) === 0
    const response = await route.fetch()
    if (isEarly) scripts.push(gzipSync(await response.body()).length)
    await route.fulfill({ response })
  })
})
printRow(
  'gzipped script before the first 2-D plot, kB',
  `${scripts.length} file`,
  scripts.reduce((a, b) => a + b) / 1000,
  '≤ 650',
)

const devtools = await page.context().newCDPSession(page)
async function afterEdits(count) {
  await page.evaluate(edit, count)
  for (let i = 0; i < 3; i++) await devtools.send('HeapProfiler.collectGarbage')
  const { usedSize } = await devtools.send('Runtime.getHeapUsage')
  return { heap: usedSize / 1e6, contexts: await page.evaluate(() => window.contexts.size) }
}
const before = await afterEdits(Math.min(100, EDITS))
const after = await afterEdits(EDITS)
printRow(
  `heap after ${EDITS} edits / before`,
  `${figure(before.heap)} to ${figure(after.heap)} MB`,
  after.heap / before.heap,
  '≤ 1.2',
)
printRow(
  `WebGL contexts made by ${EDITS} edits`,
  `${before.contexts} to ${after.contexts}`,
  after.contexts - before.contexts,
  '≤ 0',
)

await browser.close()
process.exit()
