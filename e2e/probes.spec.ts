import { dual, primal } from '../src/testing/reference.js'
import { expect, numbersIn, reference, test } from './app.ts'

const { problem } = reference('two-wells')
/** A version 1 link keeps the views that it had, among them Three terms. */
const WITH_TERMS = '#v=1&example=two-wells'
const cameraOf = (app) =>
  app
    .view('Dual surface')
    .locator('.js-plotly-plot')
    .evaluate((plot) => plot._fullLayout.scene._scene.getCamera().eye)

test('every view follows the dual probe, and one click sends it back @3d', async ({ app }) => {
  await app.open(WITH_TERMS)
  await app.cell('Value of μ').fill('2')
  await app.settled()
  await app.drag(app.button('Dual probe'), 30, -40)
  const [varsigma, sigma, bound] = numbersIn(await app.description('Dual domain').textContent())
  expect(bound).toBeCloseTo(dual(problem, 2, { varsigma, sigma }).value, 2)
  const label = String(Number(bound.toPrecision(3)))
    .replace('-', '−')
    .slice(0, 4)
  for (const name of ['Dual surface', 'Lower bound']) {
    await expect(app.view(name).locator('.plot-overlay')).toContainText(label)
  }
  await expect(app.view('Primal landscape')).toContainText('x̂, feasible')
  await expect(app.view('μ-profile')).toContainText('probe’s bound')

  await app.drag(app.button('Dual probe'), -130, 20)
  await expect(app.view('Three terms')).toContainText('G has a negative eigenvalue')
  await expect(app.view('Lower bound')).toContainText('Ξ turns over')
  await app.drag(app.button('Dual probe'), 200, 90)
  await expect(app.view('Dual domain')).toContainText('No bound: σ < 0')
  await app.button('To the maximiser').click()
  await expect(app.view('Lower bound')).toContainText('Ξ is lowest where it meets')
})

test('the three terms add up as the probes move by keyboard', async ({ app }) => {
  await app.open(WITH_TERMS)
  await app.button('Dual probe').press('Shift+ArrowUp')
  await app.button('Primal probe').press('Shift+ArrowLeft')
  const [total] = numbersIn(await app.view('Three terms').locator('.total b').innerText())
  const terms = numbersIn((await app.view('Three terms').locator('.number').allInnerTexts()).join(' '))
  const [x1, x2] = numbersIn((await app.description('Primal landscape').textContent()).split('At x')[1])
  const bound = numbersIn(await app.description('Dual domain').textContent())[2]
  expect(Math.min(...terms)).toBeGreaterThan(0)
  expect(terms[0] + terms[1] + terms[2]).toBeCloseTo(total, 2)
  expect(total).toBeCloseTo(primal(problem, [x1, x2], 2.0649) - bound, 0)
})

test('descent sticks in the local well, whose own dual point is outside', async ({ app }) => {
  await app.open(WITH_TERMS)
  await app.drag(app.button('Primal probe'), -110, -70)
  await app.button('Descend from here').click()
  await expect(app.view('Three terms')).toContainText(/−2\.9289, a merely local minimum.*is outside/)
  await expect(app.view('Dual domain')).toContainText('x’s own (ς,σ)')
})

test('the solver’s iterates and splits can be stepped and played', async ({ app }) => {
  await app.open('#example=duality-gap')
  await app.toggleView('Solver steps')
  const current = app.view('Solver steps').locator('[aria-current=step]')
  await app.button('Show step 1').click()
  const [, ...row] = numbersIn((await current.locator('> *').allInnerTexts()).join(' '))
  expect(numbersIn(await app.description('Dual domain').textContent()).slice(0, 2)).toEqual(row.slice(0, 2))
  await app.button('Step forward').click()
  await expect(current.getByRole('button')).toHaveText('2')
  await app.button('Splits').click()
  await expect(app.view('Primal landscape')).toContainText('proved bound 0.02461')
  await app.button('Play the steps').click()
  await expect(app.view('Primal landscape')).toContainText('proved bound 1.4577')
})

test('the profile sets μ by click, drag and key, on either axis, and play sweeps it', async ({ app }) => {
  await app.open()
  const mu = async () => Number(await app.slider.inputValue())
  const clickTick = async (label) => {
    const [x, y] = await app.centreOf(app.view('μ-profile').locator('.xtick').getByText(label, { exact: true }))
    await app.page.mouse.click(x, y - 60)
  }
  await clickTick('3')
  expect(await mu()).toBeCloseTo(3, 1)
  await app.drag(app.button('Profile handle'), 300, 0)
  expect(await mu()).toBe(4)
  await app.settled()
  await app.button('Profile handle').press('ArrowLeft')
  expect(await mu()).toBeLessThan(4)
  await app.button('Plot against 1/μ').click()
  await clickTick('1')
  expect(await mu()).toBeCloseTo(1, 1)
  await app.button('Play a sweep of μ').click()
  await expect.poll(mu).toBe(4)
  await app.button('Undo').click()
  expect(await mu()).toBeCloseTo(1, 1)
})

test('zoom and camera survive updates, even in mid-rotation @3d', async ({ app, page }) => {
  await app.open()
  const framed = await app.ticks('Dual domain')
  await page.mouse.move(...(await app.centreOf(app.button('Dual probe'))))
  for (let i = 0; i < 4; i++) await page.mouse.wheel(0, -100)
  await expect(app.button('Reset zoom')).toBeVisible()
  const home = await cameraOf(app)
  let turned
  await app.drag(app.view('Dual surface').locator('.plot'), 60, 0, async () => {
    const angle = ({ x, y }) => Math.atan2(y, x)
    await expect.poll(async () => angle(home) - angle(await cameraOf(app))).toBeCloseTo(0.5, 3)
    turned = await cameraOf(app)
    const zoomed = await app.ticks('Dual domain')
    expect(zoomed).not.toEqual(framed)
    await app.cell('f entry 1').fill('2')
    await app.settled()
    expect(await app.ticks('Dual domain')).toEqual(zoomed)
  })
  expect(await cameraOf(app)).toEqual({
    x: expect.closeTo(turned.x, 5),
    y: expect.closeTo(turned.y, 5),
    z: expect.closeTo(turned.z, 5),
  })
})
