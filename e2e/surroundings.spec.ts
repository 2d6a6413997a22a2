// The page under translators, frames, foreign keyboards, forced colours, old browsers and a bad connection.
import { drive, expect, test, withoutWebGl } from './app.ts'

/** Does to the page what a browser's translator does, and goes on doing it to whatever is added. */
function translator() {
  const translate = () => {
    const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT)
    const texts = []
    while (walker.nextNode()) texts.push(walker.currentNode)
    for (const text of texts) {
      if (!text.parentElement.translate && text.parentElement instanceof HTMLElement) continue
      if (text.parentElement.closest('font, script, style, textarea, option, [translate=no]')) continue
      text.replaceWith(Object.assign(document.createElement('font'), { textContent: text.data }))
    }
  }
  translate()
  new MutationObserver(translate).observe(document.body, { childList: true, subtree: true })
}

test('a translated page says what an untranslated one does, and keeps its symbols and numbers', async ({
  app,
  page,
  browser,
  origin,
}) => {
  const plain = drive(await browser.newPage({ viewport: page.viewportSize() }), origin)
  await plain.page.addInitScript(withoutWebGl)
  for (const one of [app, plain]) await one.open('#example=two-wells')
  await page.evaluate(translator)
  const translated = () => page.locator('.verdict font, .description font, .mu-bar font').allTextContents()
  expect((await translated()).join('')).toMatch(/^[^\dςσμ]*the dual reaches the minimum[^\dςσμ]*$/)
  const steps = [
    (one) => one.choose('Examples', 'A duality gap'),
    (one) => one.button('Theory').click(),
    (one) => one.cell('Value of μ').fill('0.45'),
    (one) => one.button('Dual probe').press('Shift+ArrowDown'),
    (one) => one.button('Problem').click(),
    (one) => one.cell('δ').fill('x'),
    (one) => one.cell('δ').fill('9'),
    (one) => one.open('#lesson=gap.3'),
    (one) => one.page.keyboard.press('PageDown'),
  ]
  const words = (one) => one.page.locator('.side, .verdict, .mu-bar, .description, .tile > footer').allTextContents()
  for (const step of steps) {
    for (const one of [app, plain]) await step(one)
    await expect(async () => expect(await words(app)).toEqual(await words(plain))).toPass({ timeout: 20_000 })
  }
  await plain.page.close()
})

async function inSandbox({ page, origin }, permissions) {
  const body = `<link rel="icon" href="data:,"><iframe sandbox="${permissions}" src="${origin}?embed=verdict#example=duality-gap" width="1200" height="700"></iframe>`
  await page.route('**/course.html', (route) => route.fulfill({ body, contentType: 'text/html' }))
  await page.goto(`${origin}course.html`)
  const frame = page.frameLocator('iframe')
  await expect(frame.getByRole('status', { name: 'Verdict' })).toContainText('Duality gap of 1.4331')
  return frame
}

test('a sandboxed frame shows the app, and says what an export needs', async ({ app, origin }) => {
  const frame = await inSandbox({ page: app.page, origin }, 'allow-scripts')
  await expect(frame.locator('[aria-busy=true]:not([hidden])')).toHaveCount(0)
  await frame.getByRole('button', { name: 'Export Dual domain' }).click()
  await frame.getByRole('button', { name: 'Save as SVG' }).click()
  await expect(frame.getByRole('log')).toContainText('allow-downloads')
  expect(app.faults.splice(0).filter((fault) => !fault.includes('allow-downloads'))).toEqual([])
})

test('where the host denies such a frame its modules, the single file takes over', async ({ app, page, origin }) => {
  await page.route('**/assets/*.js', (route) => route.abort('accessdenied'))
  await inSandbox({ page, origin }, 'allow-scripts')
  expect(page.frames()[1].url()).toContain('dualscope.html?embed=verdict')
  expect(app.faults.splice(0).filter((fault) => !fault.includes('ERR_ACCESS_DENIED'))).toEqual([])
})

test('a browser without popovers is told that it is too old', async ({ app, page, origin }) => {
  await page.addInitScript(() => delete HTMLElement.prototype.popover)
  await page.goto(origin)
  await expect(page.getByRole('alert')).toContainText('Firefox 125')
  await expect(app.verdict).toHaveCount(0)
})

test('“Try again” fetches the 3-D view after a failure @3d', async ({ app, page }) => {
  await page.route('**/solidTraces*', (route) => route.abort(), { times: 2 })
  await page.goto(new URL('#example=wall', app.origin).href)
  for (let round = 0; round < 2; round++) {
    await expect(app.view('Dual surface')).toContainText('could not be fetched')
    await app.button('Try again').click()
  }
  await expect(app.view('Dual surface').locator('canvas')).toBeVisible()
  expect(app.faults.splice(0).filter((fault) => !/ERR_FAILED|could not be fetched/.test(fault))).toEqual([])
})

test('undo goes by the key’s place on a Greek or Russian keyboard, and full-width digits are numbers', async ({
  app,
}) => {
  await app.open()
  for (const key of ['ζ', 'я']) {
    await app.cell('δ').fill('２')
    await expect(app.verdict).toContainText('A single feasible point')
    await app.cell('δ').dispatchEvent('keydown', { key, code: 'KeyZ', ctrlKey: true })
    await expect(app.cell('δ')).toHaveValue('0.25')
  }
})

test('in forced colours the chosen tab and the term bars show', async ({ app, page }) => {
  await page.emulateMedia({ forcedColors: 'active' })
  await app.open('#lesson=weak.3')
  const ground = (locator) => locator.evaluate((element) => getComputedStyle(element).background)
  expect(await ground(app.button('Problem'))).not.toBe(await ground(app.button('Theory')))
  const grounds = await Promise.all((await page.locator('.stack, .stack span').all()).map(ground))
  expect(new Set(grounds).size).toBe(4)
})

test('the editor and the verdict need nothing but the first script and the worker', async ({ app, page, origin }) => {
  const first = await (await page.request.get(origin)).text()
  await page.route('**/assets/*.js', (route) => {
    const name = route.request().url().split('/').at(-1)
    // Any other script is left waiting.
    if (first.includes(name) || name.startsWith('worker')) return route.continue()
  })
  await page.goto(origin, { waitUntil: 'commit' })
  await app.cell('δ').fill('2')
  await expect(app.verdict).toContainText('A single feasible point: its value is −2')
  await expect(page.locator('.js-plotly-plot, .katex')).toHaveCount(0)
})

test('a link that arrives without the reader of formulas says so, and is not written over', async ({ app, page }) => {
  await page.route('**/installReader*', (route) => route.abort(), { times: 1 })
  await page.goto(`${app.origin}#v=2&example=lp`)
  await expect(page.getByRole('alert')).toContainText('could not be fetched')
  await page.reload()
  await expect(app.cell('Formula')).toHaveValue(/^max/)
  expect(app.faults.splice(0).filter((fault) => !/ERR_FAILED/.test(fault))).toEqual([])
})

test('until Plotly has come, and if it never does, the sketch draws each plot with its axes', async ({ app, page }) => {
  await page.route('**/plotly-*', (route) => route.abort())
  await app.open('#example=duality-gap')
  await expect(app.view('Dual domain').locator('.sketch path').first()).toBeVisible()
  await app.drag(app.button('Dual probe'), 0, -30)
  await expect(app.view('Lower bound')).toContainText('too low')
  const labels = await app.view('Dual domain').locator('.plot-overlay text').allTextContents()
  await page.unrouteAll()
  await app.toggleView('Dual function')
  await expect(app.view('Dual domain').locator('.sketch')).toHaveCount(0)
  expect(labels).toEqual(expect.arrayContaining((await app.ticks('Dual domain')).filter(Boolean)))
  expect(app.faults.splice(0).filter((fault) => !/ERR_FAILED/.test(fault))).toEqual([])
})

test('after a new deployment an open tab reloads, with its work', async ({ app, page }) => {
  // The tab is on a release whose entry had another name, and whose other files are gone.
  const renamed = async (route) =>
    route.fulfill({
      contentType: 'text/html',
      body: (await (await route.fetch()).text()).replace(/index-[\w-]+\.js/, 'old.js#$&'),
    })
  await page.route('**/assets/old.js', async (route) => {
    const entry = (await (await fetch(app.origin)).text()).match(/index-[\w-]+\.js/)
    await route.fulfill({ contentType: 'text/javascript', body: `import './${entry}'` })
  })
  await page.route(app.origin, renamed, { times: 1 })
  await page.route('**/assets/Theory-*', (route) => route.fulfill({ status: 404 }), { times: 1 })
  await app.open()
  await app.type('min x^2 s.t. x >= 3')
  await app.button('Theory').click()
  await expect(app.notices).toContainText('was updated')
  await expect(app.cell('Formula')).toHaveValue('min x^2 s.t. x >= 3')
  await app.button('Theory').click()
  await expect(page.getByText('Weak duality').first()).toBeVisible()
  expect(app.faults.splice(0).filter((fault) => !/404|could not be fetched/.test(fault))).toEqual([])
})
