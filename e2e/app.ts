// The page as a user meets it. Every test fails on a console error or a request to another origin.
import { readFileSync } from 'node:fs'
import { test as base, expect } from '@playwright/test'
import { serve } from '../dist/lib/cli/serve.js'

export { expect }
const references = JSON.parse(readFileSync('fixtures/cases.json', 'utf8'))
export const reference = (id) => references.find((entry) => entry.id === `example/${id}`)
export const numbersIn = (text) => (text.replaceAll('−', '-').match(/-?\d[\d.]*(?:e-?\d+)?/g) ?? []).map(parseFloat)

export function drive(page, origin) {
  const app = {
    page,
    origin,
    verdict: page.getByRole('status', { name: 'Verdict' }),
    slider: page.getByRole('slider', { name: 'μ' }),
    notices: page.getByRole('log', { name: 'Notices' }),
    view: (name) => page.getByRole('region', { name, exact: true }),
    button: (name) => page.getByRole('button', { name, exact: true }),
    cell: (name) => page.getByRole('textbox', { name, exact: true }),
    /** From the page itself, since `page.url()` hears of a change a little later. */
    address: () => page.evaluate(() => location.href),
    async settled() {
      await page.locator('.tile').first().waitFor({ state: 'attached' })
      await expect(page.locator('[aria-busy=true]:not([hidden])')).toHaveCount(0, { timeout: 90_000 })
    },
    async open(address = '') {
      await page.goto(new URL(address, origin).href)
      await app.settled()
    },
    async choose(menu, item) {
      await app.button(menu).click()
      await page.getByRole('group', { name: menu, exact: true }).getByRole('button', { name: item }).first().click()
    },
    async toggleView(name) {
      await app.button('Views').click()
      await page.getByRole('checkbox', { name }).click()
      await page.keyboard.press('Escape')
    },
    /** The numbers of a fact in the verdict, for the 'whole' problem or the 'fixed' μ. */
    async fact(scope, name) {
      const fact = page
        .locator(`[data-scope=${scope}] .facts div`)
        .filter({ has: page.getByText(name, { exact: true }).and(page.locator('dt, dt > :only-child')) })
      return numbersIn(await fact.last().locator('dd').innerText())
    },
    description: (name) => app.view(name).locator('.description'),
    async centreOf(locator) {
      await locator.scrollIntoViewIfNeeded()
      const box = await locator.boundingBox()
      return [box.x + box.width / 2, box.y + box.height / 2]
    },
    /** Leaves the button down while `during` runs. */
    async drag(locator, dx, dy, during) {
      const [x, y] = await app.centreOf(locator)
      await page.mouse.move(x, y)
      await page.mouse.down()
      await page.mouse.move(x + dx, y + dy, { steps: 4 })
      await during?.()
      await page.mouse.up()
    },
    /** Each finger goes from one offset to another, both from the element's centre. */
    async touch(locator, ...fingers) {
      await locator.evaluate((element) => element.scrollIntoView({ block: 'center' }))
      const [x, y] = await app.centreOf(locator)
      const devtools = await page.context().newCDPSession(page)
      const send = (type, share, count = fingers.length) =>
        devtools.send('Input.dispatchTouchEvent', {
          type,
          touchPoints: fingers.slice(0, count).map(([from, to], id) => ({
            id,
            x: x + from[0] + share * (to[0] - from[0]),
            y: y + from[1] + share * (to[1] - from[1]),
          })),
        })
      for (let count = 1; count <= fingers.length; count++) await send('touchStart', 0, count)
      for (const share of [0.25, 0.5, 0.8, 1, 1]) await send('touchMove', share)
      await send('touchEnd', 1, 0)
      await app.settled()
    },
    /** Clicks a flat plot at a point of its own axes. */
    async clickAt(name, point) {
      const place = await app
        .view(name)
        .locator('.js-plotly-plot')
        .evaluate((plot, [x, y]) => {
          const [{ left, top }, { xaxis, yaxis }] = [plot.getBoundingClientRect(), plot._fullLayout]
          return [left + xaxis._offset + xaxis.l2p(x), top + yaxis._offset + (y === undefined ? 20 : yaxis.l2p(y))]
        }, point)
      await page.mouse.click(...place)
      await app.settled()
    },
    async type(formula) {
      if (!(await app.cell('Formula').isVisible())) await app.button('Formula').click()
      await app.cell('Formula').fill(formula)
      await app.settled()
    },
    ticks: (name) => app.view(name).locator('.xtick, .ytick').allTextContents(),
    async paste(name, text) {
      await app.cell(name).click()
      await page.evaluate((content) => navigator.clipboard.writeText(content), text)
      await page.keyboard.press('ControlOrMeta+v')
    },
    async savedBy(act) {
      const [file] = await Promise.all([page.waitForEvent('download', { timeout: 200_000 }), act()])
      return { name: file.suggestedFilename(), bytes: readFileSync(await file.path()) }
    },
    download: (menu, item) => app.savedBy(() => app.choose(menu, item)),
    async copied() {
      await expect(app.notices).toContainText('copied')
      return page.evaluate(() => navigator.clipboard.readText())
    },
  }
  return app
}

export function withoutWebGl() {
  const original = HTMLCanvasElement.prototype.getContext
  HTMLCanvasElement.prototype.getContext = function (kind, ...rest) {
    return kind.includes('webgl') ? null : original.call(this, kind, ...rest)
  }
}

export const test = base.extend({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  origin: [async ({}, use) => use((await serve(0)).url), { scope: 'worker' }],
  permissions: ['clipboard-read', 'clipboard-write'],
  app: async ({ page, context, origin }, use, { tags }) => {
    // Without a graphics card the 3-D view takes most of a test's time, so only tests tagged @3d have it.
    if (!tags.includes('@3d')) await context.addInitScript(withoutWebGl)
    const faults = []
    context.on('console', (message) => message.type() === 'error' && faults.push(message.text()))
    context.on('weberror', (error) => faults.push(String(error.error())))
    context.on(
      'request',
      (request) => /^https?:/.test(request.url()) && !request.url().startsWith(origin) && faults.push(request.url()),
    )
    await use({ ...drive(page, origin), faults })
    expect(faults).toEqual([])
  },
})
