// A short tour of the built app in a browser that the tests do not use: `node scripts/try-browser.mjs firefox|webkit`.
// It needs a display, such as xvfb-run gives.
import assert from 'node:assert/strict'
import { mkdirSync, writeFileSync } from 'node:fs'
import { setTimeout as sleep } from 'node:timers/promises'
import { serve } from '../dist/lib/cli/serve.js'
import * as browsers from './other-browsers.mjs'

const name = process.argv[2]
const { url } = await serve(0)
const { version, send, close } = await browsers[name]()
await send('SetWindowRect', { width: 1366, height: 850 })

const evaluate = (action, argument = null) =>
  send('ExecuteScript', { script: `return (${action})(...arguments)`, args: [argument] })

async function until(what, action, argument) {
  for (let tries = 0; tries < 300; tries++) {
    const result = await evaluate(action, argument)
    if (result) return result
    await sleep(200)
  }
  throw new Error(`Waited in vain for ${what}.`)
}

const settled = () =>
  until(
    'the views',
    () => !!document.querySelector('.tile') && !document.querySelector('[aria-busy=true]:not([hidden])'),
  )
const shows = (text) => until(text, (wanted) => document.body.textContent.includes(wanted), text)
const centreOf = (label) =>
  until(
    label,
    (wanted) => {
      const named = (element) => element.getAttribute('aria-label') === wanted || element.textContent.trim() === wanted
      const box = [...document.querySelectorAll('button, input')].find(named)?.getBoundingClientRect()
      return box && [box.x + box.width / 2, box.y + box.height / 2]
    },
    label,
  )

async function drag(label, [dx, dy]) {
  const [x, y] = await centreOf(label)
  const [from, ...on] = [0, 0.5, 1].map((share) => ({
    type: 'pointerMove',
    x: Math.round(x + share * dx),
    y: Math.round(y + share * dy),
  }))
  const actions = [from, { type: 'pointerDown', button: 0 }, ...on, { type: 'pointerUp', button: 0 }]
  await send('PerformActions', { actions: [{ type: 'pointer', id: 'mouse', actions }] })
}

const press = (label) => drag(label, [0, 0])

async function open(address) {
  await send('Navigate', { url: 'about:blank' })
  await send('Navigate', { url: url + address })
  await settled()
}

/** The share of an exported PNG that is strongly coloured. The file is caught on its way to the download. */
async function colourOfExport(view) {
  await evaluate(() => {
    window.saved = null
    HTMLAnchorElement.prototype.click = async function () {
      const image = await createImageBitmap(await (await fetch(this.href)).blob())
      const context = new OffscreenCanvas(image.width, image.height).getContext('2d')
      context.drawImage(image, 0, 0)
      const { data } = context.getImageData(0, 0, image.width, image.height)
      window.saved = {
        share: data.filter((red, i) => i % 4 === 0 && Math.abs(red - data[i + 2]) > 60).length / (data.length / 4),
      }
    }
  })
  await press(`Export ${view}`)
  await press('Save as PNG')
  return (await until('the picture', () => window.saved)).share
}

const STEPS = {
  async 'the verdict and the views'() {
    await open('#example=duality-gap')
    await shows('Duality gap of 1.4331')
    mkdirSync('test-results', { recursive: true })
    writeFileSync(`test-results/${name}.png`, await send('TakeScreenshot'), 'base64')
  },
  async 'a flat view as a PNG'() {
    assert.ok((await colourOfExport('Dual domain')) > 0.05)
  },
  async 'the 3-D view as a PNG'() {
    assert.ok((await colourOfExport('Dual surface')) > 0.05)
  },
  async 'a drag of the probe'() {
    await drag('Dual probe', [20, -30])
    await shows('too low')
  },
  async 'a drag of a number'() {
    await drag('f entry 1', [400, 0])
    await shows('Perfect duality')
  },
  async 'the single file'() {
    await open('dualscope.html#example=two-wells')
    await shows('−5.3672')
  },
}

console.log(`${name} ${version}`)
let failures = 0
for (const [title, step] of Object.entries(STEPS)) {
  const fault = await step().catch((error) => error)
  console.log(fault ? `FAILED  ${title}: ${fault.message}` : `ok      ${title}`)
  if (fault) failures++
}
await close()
process.exit(failures ? 1 : 0)
