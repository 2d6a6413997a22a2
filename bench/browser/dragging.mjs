// How closely the views follow the hand, against bare Plotly in the same run.
import { median, ms, percentile, printRow } from '../measure.mjs'
import { baselines, watchRelease, wiggle } from './in-page.mjs'

/** One that is proved by convexity, and one that needs branch and bound. */
const WITH_PARAMETER = {
  budget: 'max ln(x) + 2 ln(y) s.t. x + 2y <= m where m = 12',
  Himmelblau: 'min (x^2 + y - 11)^2 + (x + y^2 - 7)^2 s.t. x^2 + y^2 <= r where r = 6',
}

const plotsOf = (...views) => views.map((view) => `[data-view=${view}] .plot`)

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
  await page.waitForTimeout(1500)
  // The slowest view is the one that counts.
  const [intervals = frames] = views.toSorted((a, b) => median(b) - median(a))
  return { intervals, settled }
}

export async function dragging({ newPage, open }, rate = 1) {
  const throttle = async (page) => {
    await (await page.context().newCDPSession(page)).send('Emulation.setCPUThrottlingRate', { rate })
  }
  const bare = await newPage()
  await bare.addScriptTag({ path: 'node_modules/plotly.js/dist/plotly.min.js' })
  await throttle(bare)
  const { floor, plain } = await bare.evaluate(baselines)
  await bare.close()
  console.log(`floor ${ms(floor)}, plain redraw ${ms(plain)}`)

  const measurer = (page, example) =>
    async function measure(name, control, options, target) {
      const { intervals, settled } = await drag(page, control, options)
      const [usual, slow] = [median(intervals), percentile(intervals, 0.95)]
      printRow(`${example}: ${name} / floor`, ms(usual), usual / floor, rate === 1 ? target : undefined)
      printRow('  95th percentile / floor', ms(slow), slow / floor, rate === 1 && options.views ? '≤ 2.5' : undefined)
      if (options.views) printRow('  final after release / plain', ms(settled), settled / plain, '≤ 1.5')
    }

  for (const example of ['two-wells', 'duality-gap']) {
    const page = await open(example)
    await throttle(page)
    const measure = measurer(page, example)
    for (const name of ['Dual probe', 'Primal probe', 'Tilt of the line']) {
      await measure(name, page.getByRole('button', { name, exact: true }), {}, '≤ 1.1')
    }
    const mu = [page.getByRole('slider'), { isSlider: true, views: plotsOf('domain', 'bound', 'support') }]
    await measure('μ', ...mu, '≤ 1.2')
    const views = plotsOf('domain', 'bound', 'landscape', 'profile', 'support')
    await measure('Q₁₁', page.getByLabel('Q row 1 column 1'), { views }, '≤ 1.2')
    await page.getByRole('button', { name: 'Views' }).click()
    await page.getByLabel('Gap map').check()
    await page.keyboard.press('Escape')
    const usual = median((await drag(page, ...mu)).intervals)
    printRow(`${example}: μ beside the gap map / floor`, ms(usual), usual / floor, rate === 1 ? '≤ 3' : undefined)
    await page.close()
  }

  for (const example of ['lp', 'two-discs']) {
    const page = await open(example)
    await throttle(page)
    const measure = measurer(page, example)
    const named = (name) => page.getByRole('button', { name, exact: true })
    for (const name of ['Dual probe', 'Primal probe']) await measure(name, named(name), {}, '≤ 1.1')
    await named('Shape').click()
    await measure(
      'a constraint',
      named('Edge of constraint 1'),
      { views: plotsOf('landscape', 'domain', 'support') },
      '≤ 1.2',
    )
    await page.close()
  }

  for (const [name, formula] of Object.entries(WITH_PARAMETER)) {
    const page = await open('lp', undefined, 4)
    await page.getByRole('textbox', { name: 'Formula', exact: true }).fill(formula)
    await page.locator('[data-view=profile][aria-busy=false]').waitFor()
    await page.waitForTimeout(1000)
    await throttle(page)
    const options = { isSlider: true, views: plotsOf('landscape', 'curve') }
    await measurer(page, name)('a parameter', page.getByRole('slider'), options, '≤ 1.2')
    await page.close()
  }
}
