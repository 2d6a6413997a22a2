// Lines, equations and several constraints, from the first screen to a saved file.
import { expect, numbersIn, test } from './app.ts'

const LP = 'max 3x + 2y s.t. x + y <= 4, 2x + y <= 7, x, y >= 0'

for (const size of [
  { width: 1366, height: 768 },
  { width: 390, height: 844 },
]) {
  test(`at a width of ${size.width}, two doors are in sight, and a new problem is an empty line`, async ({
    app,
    page,
  }) => {
    await page.setViewportSize(size)
    await app.open()
    expect((await page.locator('.toolbar').boundingBox()).height).toBeLessThan(size.height / 10)
    await expect(app.button('Start the course')).toBeInViewport({ ratio: 1 })
    await app.button('Type your own problem').click()
    await expect(app.cell('Formula')).toBeFocused()
    await expect(page.locator('[aria-busy=true], .verdict')).toHaveCount(0)
    await app.button(LP).click()
    await expect(app.verdict).toContainText('the dual reaches the maximum, 11.')
    await app.button('Start the course').click()
    await expect(app.view('Lesson').getByRole('heading')).toHaveText('The lowest point of a circle')
  })
}

test('a linear program is priced, reshaped by hand, and kept in a link and a file', async ({ app, page }) => {
  await app.open()
  await app.type(LP)
  await expect(app.verdict).toContainText('Maximum checked exactly')
  expect(await app.fact('whole', '(λ₁, λ₂)')).toEqual([1, 1])
  await app.clickAt('Dual domain', [2, 1.5])
  const [first, second, , , bound] = numbersIn(await app.description('Dual domain').textContent())
  expect(bound).toBeCloseTo(4 * first + 7 * second, 1)

  await app.button('Shape').click()
  await app.drag(app.button('Edge of constraint 1'), 6, -6)
  await app.settled()
  const typed = await app.cell('Formula').inputValue()
  const level = Number(/x \+ y <= ([\d.]+), 2x \+ y <= 7, x, y >= 0/.exec(typed)[1])
  // The corner stays on the same two lines, so the gain is the first price, 1, for each unit.
  expect(level).toBeGreaterThan(4)
  await expect.poll(() => app.fact('whole', 'p*').then(([top, bottom = 1]) => top / bottom)).toBeCloseTo(7 + level, 4)

  const { bytes } = await app.download('My problems', 'Save as a file')
  expect(JSON.parse(bytes)).toMatchObject({ version: 3, formula: typed })
  const address = await app.address()
  await page.goto('about:blank')
  await app.open(address)
  await expect(app.cell('Formula')).toHaveValue(typed)
})

test('the pickers choose a constraint and a pair of multipliers, and σ can be written λ', async ({ app, page }) => {
  await app.open('#v=2&example=lp')
  await app.view('Supporting line').getByRole('combobox').selectOption({ index: 1 })
  await expect(app.view('Supporting line')).toContainText('u = k₂')
  await page.getByLabel('Multiplier up').selectOption({ index: 2 })
  await expect(app.view('Dual domain')).toContainText('σ₃, for k₃')
  await app.toggleView('Write λ for σ')
  await expect(app.view('Dual domain')).toContainText('λ₃, for k₃')
  expect(await page.locator('.stage').innerText()).not.toContain('σ')
})

test('two bounds give no floor, and their product closes the gap', async ({ app }) => {
  await app.open('#v=2&example=interval')
  await expect(app.verdict).toContainText('No bound at all')
  await expect(app.view('Statement')).toContainText('everywhere')
  await app.button('Multiply the two bounds into one').click()
  await expect(app.verdict).toContainText('the dual reaches the minimum, −1.')
  await app.toggleView('Saddle')
  await expect(app.view('Saddle').locator('.shapelayer path').first()).toBeAttached()
})

test('a program’s problem is exported as LaTeX, a certificate and a picture', async ({ app }) => {
  await app.open('#v=2&example=two-discs')
  await expect(app.verdict).toContainText('Duality gap of 2')
  expect(String((await app.download('Share', 'LaTeX')).bytes)).toContain('(x-2)^{2}+y^{2}\\le 4')
  expect(JSON.parse((await app.download('Share', 'Exact certificate')).bytes)).toMatchObject({ version: 2 })
  expect(String((await app.download('Export Dual domain', 'SVG')).bytes)).toContain('maximiser')
})
