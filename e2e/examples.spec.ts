import { FRACTIONS } from '../src/scene/setup/gallery/fractions.ts'
import { bruteForce } from '../src/testing/reference.js'
import { expect, reference, test } from './app.ts'

const near = (value) => [expect.closeTo(value, 3)]
const HEADLINES = {
  'duality-gap': 'Duality gap of 1.4331',
  'gap-by-hand': 'Duality gap of 1.9102',
  'curved-boundary': 'Duality gap of 1.0672',
  'twin-minimisers': 'Maximiser on the singular boundary, but no gap: both values are −2.8, at twin minimisers.',
  'single-point': 'A single feasible point',
}

test('two-wells opens first, and fits the screen @3d', async ({ app, page }) => {
  await app.open()
  await expect(app.verdict).toContainText('Perfect duality: the dual reaches the minimum, −5.3672.')
  for (const name of ['Dual surface', 'Dual domain', 'μ-profile', 'Primal landscape', 'Lower bound']) {
    await expect(app.view(name)).toBeInViewport({ ratio: 1 })
  }
  await expect(app.cell('δ')).toBeInViewport()
  await expect(page.getByRole('dialog')).toHaveCount(0)
})

test('each example shows the reference’s numbers @3d', async ({ app }) => {
  test.slow()
  await app.open('#example=wall')
  for (const { id, problem } of FRACTIONS) {
    await app.choose('Examples', problem.name)
    await app.settled()
    // The five-dimensional example has no reference case, so a plain search stands in.
    const { minimum = bruteForce(problem), dualSup = minimum, x } = reference(id) ?? {}
    await expect(app.verdict).toContainText(HEADLINES[id] ?? 'Perfect duality')
    expect(await app.fact('whole', 'min P₀')).toEqual(near(minimum))
    expect(await app.fact('whole', 'min D')).toEqual(near(dualSup))
    if (x) {
      expect((await app.fact('whole', 'x*')).map(Math.abs)).toEqual(
        x.map((entry) => expect.closeTo(Math.abs(entry), 2)),
      )
    }
    for (const name of ['Dual domain', 'Primal landscape', 'Lower bound']) {
      await expect(app.view(name).locator('.shapelayer path').first()).toBeAttached()
    }
    await expect(app.view('Dual surface').locator('canvas')).toBeVisible()

    const mid = reference(`${id}-mid`)
    if (!mid) continue
    await app.cell('Value of μ').fill(String(mid.mu))
    await app.settled()
    expect(await app.fact('fixed', 'V')).toEqual(near(mid.minimum))
    expect(await app.fact('fixed', 'D')).toEqual(near(mid.dualSup))
  }
})

test('the star over the 3-D scene is where Plotly draws the maximiser @3d', async ({ app }) => {
  await app.open()
  await app.drag(app.view('Dual surface').locator('.plot'), 50, 20)
  const miss = () =>
    app.view('Dual surface').evaluate((view) => {
      const plot = view.querySelector('.js-plotly-plot')
      const { glplot, dataScale } = plot._fullLayout.scene._scene
      const { model, view: eye, projection } = glplot.cameraParams
      const apply = (v, m) => [0, 1, 2, 3].map((j) => v.reduce((sum, entry, i) => sum + m[4 * i + j] * entry, 0))
      const maximum = [...['x', 'y', 'z'].map((axis, i) => plot.data[0][axis][0] * dataScale[i]), 1]
      const [x, y, , w] = [model, eye, projection].reduce(apply, maximum)
      const { e, f } = view.querySelector('[data-shape=star]').transform.baseVal.consolidate().matrix
      return Math.hypot(e - ((1 + x / w) * plot.layout.width) / 2, f - ((1 - y / w) * plot.layout.height) / 2)
    })
  await expect.poll(miss).toBeLessThan(1)
})
