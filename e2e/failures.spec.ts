import { expect, test } from './app.ts'

test('without WebGL the surface says so, and the rest works', async ({ app }) => {
  await app.open('#example=duality-gap')
  await expect(app.view('Dual surface')).toContainText('no WebGL')
  await app.drag(app.button('Dual probe'), 0, -30)
  await expect(app.view('Lower bound')).toContainText('too low')
})

test('a view that fails leaves the others and the data standing, and can be brought back @3d', async ({ app }) => {
  await app.open()
  await app
    .view('Dual surface')
    .locator('canvas')
    .evaluate((canvas) => canvas.getContext('webgl').getExtension('WEBGL_lose_context').loseContext())
  await expect(app.view('Dual surface')).toContainText('could not be drawn')
  await app.cell('δ').fill('2')
  await expect(app.view('Dual domain')).toContainText('σ → ∞')
  await app.button('Try again').click()
  await app.settled()
  await expect(app.view('Dual surface')).toContainText('tends to −2')
  // React logs the failure, and Plotly may stumble once over the scene that was taken from it.
  expect(app.faults.splice(0).filter((fault) => !fault.includes("reading 'gl'"))).toEqual([
    expect.stringContaining('took back its WebGL context'),
  ])
})

for (const [how, death] of [
  ['with an error', 'self.onmessage = () => { throw new Error("Out of memory") }'],
  ['in silence', 'self.close()'],
]) {
  test(`a worker that dies ${how} is replaced`, async ({ app, page }) => {
    await app.open()
    await page.workers()[0].evaluate(`${death}; 0`)
    await app.cell('δ').fill('2')
    await expect(app.verdict).toContainText('A single feasible point: its value is −2')
    await expect(app.cell('δ')).toHaveValue('2')
    // The browser itself reports an error that escapes a worker.
    expect(app.faults.splice(0).filter((fault) => !fault.includes('Out of memory'))).toEqual([])
  })
}

test('a large problem shows progress, takes input meanwhile, and is abandoned for a new one', async ({ app, page }) => {
  await app.open()
  await app.cell('n, number of variables').fill('100')
  await page.keyboard.press('Enter')
  await expect(page.getByRole('progressbar', { name: 'Progress' })).toBeVisible()
  await app.choose('Examples', 'A duality gap')
  await app.settled()
  await expect(app.verdict).toContainText('Duality gap of 1.4331')
  await app.button('Undo').click()
  await app.settled()
  // The 98 new variables are uncoupled, and best left at 0.
  await expect(app.verdict).toContainText('Perfect duality: the dual reaches the minimum, −5.3672.')
  await expect(app.view('Primal landscape')).toContainText('a plane through x*')
})
