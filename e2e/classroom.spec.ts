import { resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import AxeBuilder from '@axe-core/playwright'
import { expect, test } from './app.ts'

test('the theory follows the problem, and symbols explain themselves', async ({ app, page }) => {
  await app.open('#example=duality-gap')
  await page.locator('.editor .katex-html').getByText('λ').first().hover()
  await expect(page.getByRole('tooltip')).toContainText('Lambda')
  await app.view('Dual domain').locator('.plot-overlay [data-term="σ"]').first().hover()
  await expect(page.getByRole('tooltip')).toContainText('the multiplier of the constraint')
  await page.mouse.move(0, 0)
  await app.slider.press('Shift+Tab')
  await page.locator('.facts').first().focus()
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
  await expect(app.view('Lesson')).toContainText('The lowest point of a circle')
})

test('an embed shows the chosen views and controls', async ({ app, page, origin }) => {
  await app.open()
  await app.button('Share').click()
  await page.getByRole('checkbox', { name: 'Verdict' }).uncheck()
  await page.getByRole('button', { name: 'Copy it as HTML' }).click()
  const body = await app.copied()
  await page.route('**/course.html', (route) =>
    route.fulfill({ body: `<link rel="icon" href="data:,">${body}`, contentType: 'text/html' }),
  )
  await page.goto(`${origin}course.html`)
  const frame = page.frameLocator('iframe')
  await expect(frame.locator('.tile:visible h2')).toHaveCount(6)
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
  test(`axe finds nothing in the ${theme} theme${theme === 'light' ? ' @3d' : ''}`, async ({ app, page }) => {
    test.slow()
    // Only colours differ between the themes.
    const runOnly = theme === 'dark' ? ['color-contrast'] : undefined
    // The page has no frames, and describing each element that passes would take most of the time.
    const axe = () => new AxeBuilder({ page }).setLegacyMode().options({ runOnly, resultTypes: ['violations'] })
    const check = async () =>
      expect((await axe().analyze()).violations.map(({ id, nodes }) => [id, nodes.map((node) => node.html)])).toEqual(
        [],
      )
    await app.open()
    if (theme === 'dark') await app.button('Dark theme').click()
    await check()
    await app.button('Theory').click()
    await app.button('Share').click()
    await check()
    await page.keyboard.press('Escape')
    await app.open('#example=indefinite')
    await app.button('KKT').click()
    await check()
    await app.open('#lesson=gap.4')
    await app.toggleView('Gap map')
    await app.button('Problem').click()
    await app.settled()
    await check()
    await app.button('Matrices').click()
    await app.cell('λ').fill('-1')
    await app.paste('f entry 1', '1 x')
    await check()
    await page.setViewportSize({ width: 390, height: 844 })
    await check()
  })
}
