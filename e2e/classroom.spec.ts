import { resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import AxeBuilder from '@axe-core/playwright'
import { LESSONS } from '../src/lessons/course.ts'
import { VIEWS } from '../src/views/list.ts'
import { expect, test } from './app.ts'

/** What a student does to solve each lesson's task. */
const SOLUTIONS = {
  hard: (app) => app.drag(app.button('Primal probe'), -190, 0),
  fraction: (app) => app.cell('Value of μ').fill('2'),
  async weak(app) {
    await app.page.mouse.click(...(await app.centreOf(app.view('Dual domain').locator('[data-shape=star]'))))
  },
  strong: (app) => app.slider.press('Shift+ArrowRight'),
  singular: (app) => app.cell('f entry 1').press('ArrowDown'),
  gap: (app) => app.drag(app.button('The problem’s f'), 350, 0),
}

for (const { id, title, steps } of LESSONS) {
  test(`the lesson “${title}” plays to its task`, async ({ app, page }) => {
    await app.open()
    await app.button('Lessons').click()
    await page.getByRole('button', { name: title }).click()
    for (const [i, step] of steps.entries()) {
      if (i) await page.keyboard.press('PageDown')
      await expect(app.view('Lesson').getByRole('heading')).toHaveText(step.title)
      await app.settled()
      expect(await app.address()).toContain(`lesson=${id}.${i + 1}`)
      expect((await page.locator('.tile:visible h2').allInnerTexts()).sort()).toEqual(
        step.setting.views.map((id) => VIEWS.find((view) => view.id === id).title).sort(),
      )
      await expect(app.view('Lesson')).not.toContainText(/moved on|\[\[|\$|…|NaN|none\./)
    }
    const feedback = page.getByRole('status', { name: 'Feedback' })
    await app.button('Check').click()
    await expect(feedback).toContainText('Not yet')
    await app.button('Hint').click()
    await expect(app.view('Lesson')).toContainText(steps.at(-1).task.hint)
    await SOLUTIONS[id](app)
    await app.settled()
    await app.button('Check').click()
    await expect(feedback).toContainText('Right')
    await page.keyboard.press('PageUp')
    await expect(app.view('Lesson').getByRole('heading')).toHaveText(steps.at(-2).title)
  })
}

test('the theory follows the problem, and symbols explain themselves', async ({ app, page }) => {
  await app.open('#example=duality-gap')
  await page.locator('.editor .katex-html').getByText('λ').first().hover()
  await expect(page.getByRole('tooltip')).toContainText('Lambda')
  await app.view('Dual domain').locator('.plot-overlay [data-term="σ"]').first().hover()
  await expect(page.getByRole('tooltip')).toContainText('the multiplier of the constraint')
  await page.mouse.move(0, 0)
  await app.button('More rows').press('Tab')
  await expect(page.getByRole('tooltip')).toContainText('The best μ')
  await app.button('Theory').click()
  const strong = page.getByRole('article', { name: 'Strong duality' })
  await expect(strong).toContainText(/fails.*gap of 0\.64198/)
  await app.cell('Value of μ').fill('0.45')
  await expect(strong).toContainText('The hypothesis holds')
})

test('a presentation fits 1024×768 in large type, with the editor folded away', async ({ app, page }) => {
  await page.setViewportSize({ width: 1024, height: 768 })
  await app.open()
  await app.button('Present').click()
  await expect(app.cell('δ')).toHaveCount(0)
  for (const tile of await page.locator('.tile:visible').all()) await expect(tile).toBeInViewport({ ratio: 1 })
  await expect
    .poll(() =>
      app
        .view('Dual domain')
        .getByText('maximiser', { exact: true })
        .evaluate((label) => parseFloat(getComputedStyle(label).fontSize)),
    )
    .toBeGreaterThan(16)
  await page.keyboard.press('PageDown')
  await expect(app.view('Lesson')).toContainText('Why it is hard')
})

test('an embed shows the chosen views and controls', async ({ app, page, origin }) => {
  await app.open('#lesson=weak.2')
  await app.button('Share').click()
  await page.getByRole('checkbox', { name: 'Verdict' }).uncheck()
  await page.getByRole('button', { name: 'Copy it as HTML' }).click()
  await expect(app.notices).toContainText('copied')
  const body = await page.evaluate(() => navigator.clipboard.readText())
  await page.route('**/course.html', (route) =>
    route.fulfill({ body: `<link rel="icon" href="data:,">${body}`, contentType: 'text/html' }),
  )
  await page.goto(`${origin}course.html`)
  const frame = page.frameLocator('iframe')
  await expect(frame.locator('.tile:visible h2')).toHaveText(['Dual domain', 'Lower bound'])
  await frame.getByRole('slider').press('End')
  await expect(frame.locator('[data-view=bound] .description')).toContainText('−5.2802')
  await expect(frame.locator('.toolbar, .verdict, .editor')).toHaveCount(0)
})

test('the single file works from disk with no network @3d', async ({ app, context, page }) => {
  await context.setOffline(true)
  const requests = []
  page.on('request', (request) => /^(file|http)/.test(request.url()) && requests.push(request.url()))
  await app.open(`${pathToFileURL(resolve('dist/dualscope.html'))}#example=duality-gap`)
  await expect(app.verdict).toContainText('Duality gap of 1.4331')
  await expect(app.view('Dual surface').locator('canvas')).toBeVisible()
  expect(requests).toHaveLength(1)
})

test('the site works under a sub-path @3d', async ({ app, page, origin }) => {
  await page.route('**/*', async (route) => {
    const url = route.request().url()
    if (url.startsWith(`${origin}a/b/`)) {
      await route.fulfill({ response: await route.fetch({ url: url.replace('a/b/', '') }) })
    } else await route.abort()
  })
  await app.open('a/b/')
  await expect(app.view('Dual surface').locator('canvas')).toBeVisible()
  await expect(app.verdict).toContainText('−5.3672')
})

test('with reduced motion, a descent arrives at once', async ({ app, page }) => {
  await page.emulateMedia({ reducedMotion: 'reduce' })
  await app.open('#lesson=hard.3')
  await app.button('Descend from here').click()
  expect(await app.address()).toContain('&s=')
  await expect(app.view('Primal landscape')).toContainText('Only a local minimum')
})

for (const theme of ['light', 'dark']) {
  test(`axe finds nothing in the ${theme} theme @3d`, async ({ app, page }) => {
    const check = async () =>
      expect(
        (await new AxeBuilder({ page }).analyze()).violations.map(({ id, nodes }) => [
          id,
          nodes.map((node) => node.html),
        ]),
      ).toEqual([])
    await app.open()
    if (theme === 'dark') await app.button('Dark theme').click()
    await check()
    await app.button('Theory').click()
    await app.button('Share').click()
    await check()
    await page.keyboard.press('Escape')
    await app.open('#lesson=gap.4')
    await app.toggleView('Gap map')
    await app.button('Problem').click()
    await app.settled()
    await check()
    await app.cell('λ').fill('-1')
    await app.paste('δ', '1 x')
    await check()
    await page.setViewportSize({ width: 390, height: 844 })
    await check()
  })
}
