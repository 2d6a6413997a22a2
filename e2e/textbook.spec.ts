// Problems typed as they are printed, and the pictures that courses draw of them.
import { bruteForce } from '../src/testing/reference.js'
import { expect, numbersIn, test } from './app.ts'

const titles = (page) => page.locator('.tile:visible h2')

test('a formula is typed from a blank, and the screen fits its rung', async ({ app, page }) => {
  await app.open()
  await app.choose('My problems', 'New problem')
  await page.keyboard.type('min t^2 + 1 s.t. (t-2)(t-')
  await expect(page.getByRole('alert')).toHaveCount(0)
  await page.keyboard.type('4) <= 0')
  await expect(app.verdict).toContainText(/Strong duality: the dual reaches the minimum, 5\.\s*t\* 2 λ 2 /)
  await expect(app.verdict).toContainText('checked exactly')
  await expect(app.slider).toHaveCount(0)
  await expect(titles(page)).toContainText(['Dual function', 'Supporting line', 'Worked solution'])
  await expect(page.locator('.stage')).not.toContainText(/[μς]/)

  await app.cell('Formula').fill('min erf(t) s.t. t^2 <= 1')
  await expect(page.getByRole('alert')).toContainText('erf')
  await expect(page.locator('.culprit')).toContainText('erf')
  await expect(app.verdict).toContainText(/minimum, 5[^]*Out of date[^]*/)
  await app.type('max x + y s.t. x² + y² ≤ 2')
  await expect(page.locator('.reading .label')).toHaveText(['max', '(1)', 'over'])
  expect(await app.fact('whole', 'p*')).toEqual([2])
})

test('the formula and the matrices follow each other, and a number in the formula is scrubbed', async ({
  app,
  page,
}) => {
  await app.open('#example=active')
  await app.drag(page.locator('.mirror .number').first(), 100, 0)
  await expect(app.cell('Formula')).toHaveValue('min x^2 + 2\ns.t. (x-2)(x-4) <= 0')
  await expect(app.verdict).toContainText('minimum, 6.')
  await app.button('Matrices').click()
  await expect(app.cell('r')).toHaveValue('2')
  await app.cell('Q row 1 column 1').fill('sqrt(16)')
  await expect(app.verdict).toContainText('minimum, 10.')
  await app.button('Formula').click()
  await expect(app.cell('Formula')).toHaveValue(/^min 2x\^2 \+ 2/)
})

test('the ellipse and the tilt are shaped by hand, and the numbers follow', async ({ app }) => {
  await app.open('#example=indefinite')
  await app.button('Shape').click()
  const seen = new Set([await app.cell('Formula').inputValue()])
  for (const handle of ['Centre of the ellipse', 'First axis of the ellipse', 'The tilt f']) {
    await app.drag(app.button(handle), -15, 12)
    await app.settled()
    seen.add(await app.cell('Formula').inputValue())
  }
  expect(seen.size).toBe(4)
  const problem = JSON.parse((await app.download('My problems', 'Save as a file')).bytes)
  const wanted = bruteForce({ B: [[0, 0]], lambda: 0, delta: 0, ...problem }, 1)
  expect(await app.fact('whole', 'V')).toEqual([expect.closeTo(wanted, 3)])
})

test('the supporting line is tilted by hand, and is the probe of the other views', async ({ app }) => {
  await app.open('#example=active')
  await app.drag(app.button('Tilt of the line'), 0, 25)
  const [sigma, bound] = numbersIn(await app.description('Dual function').textContent())
  expect(Math.abs(sigma - 2)).toBeGreaterThan(0.2)
  expect(bound).toBeCloseTo(1 + 8 * sigma - (9 * sigma ** 2) / (1 + sigma), 2)
  await expect(app.description('Supporting line')).toContainText(String(bound))
})

test('a shallow gap is drawn tall, and the line can be levelled and tilted back', async ({ app }) => {
  await app.open('#v=2&example=gap-by-hand')
  for (const name of ['Lower bound', 'Supporting line']) {
    const height = await app
      .view(name)
      .locator('[data-mark=gap]')
      .evaluate((mark) => mark.getBBox().height)
    expect(height).toBeGreaterThanOrEqual(12)
  }
  await expect(app.button('Level')).toHaveAttribute('aria-pressed', 'true')
  await app.button('Level').click()
  await expect(app.view('Supporting line')).not.toContainText('above the best line')
})

test('a KKT point in the table is found in the landscape, where all four conditions hold', async ({ app, page }) => {
  await app.open('#example=indefinite')
  await app.button('KKT').click()
  const failing = page.getByRole('list', { name: 'KKT conditions' }).locator('[data-holds=false]')
  await app.clickAt('Primal landscape', [0, 0.3])
  // ∇P = (1, 2.6) and ∇k = (0, 0.6) there, so the best σ is negative, and only feasibility holds.
  await expect(failing).toHaveCount(3)
  await app.button('Show KKT point 2').click()
  await expect(failing).toHaveCount(0)
  await expect(app.view('KKT points').locator('[aria-current]')).toContainText(/local[^]*−\s?\+/)
  await expect(app.view('Lower bound')).toContainText('turns over')
})

test('zooming resamples the landscape', async ({ app, page }) => {
  await app.open()
  const key = () => app.view('Primal landscape').locator('.plot-overlay').textContent()
  const before = await key()
  await page.mouse.move(...(await app.centreOf(app.button('Primal probe'))))
  for (let i = 0; i < 12; i++) await page.mouse.wheel(0, -100)
  await expect.poll(async () => Math.max(...numbersIn(await key()))).toBeLessThan(Math.max(...numbersIn(before)) / 2)
})

test('the minimum is called exact only once it is checked, and has a worked solution', async ({ app }) => {
  await app.open('#example=blackboard-gap')
  await expect(app.verdict).toContainText('checked exactly')
  await app.drag(app.page.locator('.mirror .number').first(), 20, 0, () =>
    expect(app.verdict).toContainText('in floating point'),
  )
  await app.button('Undo').click()
  await app.toggleView('Worked solution')
  await expect(app.view('Worked solution')).toContainText('-15.25')
  expect(JSON.parse((await app.download('Share', 'Exact certificate')).bytes)).toMatchObject({ x: ['-1'] })
  await app.open('#example=no-slater')
  await expect(app.verdict).toContainText('in floating point')
})
