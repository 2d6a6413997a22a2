import { readFileSync } from 'node:fs'
import { fencedBlock, lessonText, SQUARE_ON_INTERVAL } from '../src/testing/lessons.js'
import { expect, test } from './app.ts'

const NOTES = lessonText(
  'title: The price $\\sigma$\nauthor: Someone',
  ['## Weak duality', fencedBlock('scene', SQUARE_ON_INTERVAL, 'views: curve', 'hide: maximiser')],
  'See [the end](#strong-duality). <!-- It is 1.5. --> The best is {{bestSigma}}.\n',
  `$${'\\kern-19em'.repeat(5)}\\colorbox{red}{\\rule{19em}{19em}}$\n`,
  fencedBlock('question', "number: What is #1's price: σ?", 'right: bestSigma'),
  '## Strong duality\n\\begin{equation}D=V\\end{equation}',
)

test('long notes get a wide column, and on a phone are read from their start', async ({ app, page }) => {
  const notes = `${NOTES}\n\n::: note\n${'Words. '.repeat(300)}\n:::\n\n|a|b|\n|-|-|\n|${'A long cell. '.repeat(9)}|Last|`
  await app.open()
  await app.button('Lessons').click()
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), app.button('Open a lesson').click()])
  await chooser.setFiles({ name: 'notes.md', mimeType: 'text/plain', buffer: Buffer.from(notes) })
  await app.button('Next').click()
  const card = app.view('Lesson')
  await expect.poll(async () => (await card.boundingBox()).width).toBeGreaterThan(600)
  await page.setViewportSize({ width: 390, height: 844 })
  await app.button('Previous step').click()
  await app.button('Next').click()
  await expect(card.getByRole('heading')).toBeInViewport()
  expect(await card.locator('table').evaluate((table) => table.scrollWidth - table.clientWidth)).toBe(0)
})

test('pasted notes get their ids and a picture, and are played and printed', async ({ app, page }) => {
  await app.open()
  await app.button('Lessons').click()
  await app.button('Write a lesson').click()
  await app.cell('The lesson’s Markdown').fill(NOTES)
  await expect(page.getByRole('button', { name: /Line \d: “author” is ignored/ })).toBeVisible()
  const dataTransfer = await page.evaluateHandle(
    (bytes) => {
      const transfer = new DataTransfer()
      transfer.items.add(new File([new Uint8Array(bytes)], 'A plot.png', { type: 'image/png' }))
      return transfer
    },
    [...readFileSync('docs/screenshot.png')],
  )
  const [clientX, clientY] = await app.centreOf(page.locator('.cm-line', { hasText: 'See [the end]' }))
  await app.cell('The lesson’s Markdown').dispatchEvent('drop', { dataTransfer, clientX, clientY })
  await expect(page.locator('.cm-line', { hasText: '![A plot]' })).toBeVisible()
  const saved = String((await app.download('Share the lesson', 'Save as a file')).bytes)
  expect(saved).toMatch(/^id: the-price-sigma$[^]*\{#weak-duality\}[^]*^id: weak-duality$[^]*\{#strong-duality\}/m)

  await app.button('Done').click()
  const card = app.view('Lesson')
  await card.getByRole('link', { name: 'the end' }).or(card.locator('.katex-display')).first().waitFor()
  if (await app.button('Previous step').isEnabled()) await app.button('Previous step').click()
  await page.reload()
  await app.settled()
  await expect(card.getByRole('img', { name: 'A plot' })).toHaveJSProperty('naturalWidth', 1366)
  expect((await app.address()).length).toBeLessThan(3000)
  await expect(card).toContainText("What is #1's price: σ?")
  await expect(card).not.toContainText('1.5')
  const inCard = await card.locator('.says').evaluate((says) => getComputedStyle(says).contain)
  expect(inCard).toContain('paint')

  await page.emulateMedia({ media: 'print' })
  await expect(page.locator('.worksheet')).toContainText(
    /Weak duality[^]*The best is \?[^]*price: σ\?[^]*Strong duality[^]*\(1\)/,
  )
  await expect(page.locator('.handout')).toHaveCount(0)
  await page.emulateMedia({ media: 'screen' })
  await card.getByRole('link', { name: 'the end' }).click()
  await expect(card.getByRole('heading')).toHaveText('Strong duality')
})
