import { expect, test } from 'vitest'
import { frameAround, holds, padded, widthOf } from '../../core/plane/frame.ts'
import { expectSound, gapMoments, palette, pictureOf } from '../../testing/figures.js'
import { fewer } from '../../testing/problems.js'
import { dual } from '../../testing/reference.js'
import { example, forAnyMoment, momentAt, sampled, solvedOf } from '../../testing/scenes.js'
import { domainFigure } from './figure.ts'

const figureOf = (moment) =>
  domainFigure(
    moment,
    { surface: sampled('scene/samples/mesh', moment.solved, undefined, 0), patch: null, kktPoints: [] },
    palette,
  )

test('the figure of any problem is sound', () =>
  forAnyMoment((moment) => expectSound(figureOf(moment)), 150, ['well', 'fraction']))

test('the picture of a gap is as it was last looked at', () =>
  expect(pictureOf(figureOf(momentAt(example('duality-gap'), { mu: 1.2 })))).toMatchFileSnapshot('baseline.svg'))

test('on a gap, the maximiser is clear of the frame’s edges, and its boundary is no speck', () => {
  for (const moment of gapMoments(fewer(100))) {
    const figure = figureOf(moment)
    const { frame } = figure.axes
    const [sigma, varsigma] = moment.probe.prices
    const { x, y } = frameAround(figure.marks(frame).avoid[0])
    expect(holds({ x: padded(frame.x, -0.05), y: padded(frame.y, -0.05) }, [varsigma, sigma])).toBe(true)
    expect(Math.hypot(widthOf(x) / widthOf(frame.x), widthOf(y) / widthOf(frame.y))).toBeGreaterThan(0.25)
  }
})

test('on steep-rim, whose maximiser has σ = 3, the frame ends within a few times that', () =>
  expect(figureOf(gapMoments(1)[0]).axes.frame.y[1]).toBeLessThan(15))

test('a zoom has level curves of its own, at the dual’s heights', () => {
  const problem = example('two-wells')
  const { bands } = sampled('views/domain', solvedOf(problem, 2), { zoom: { x: [0.9, 0.91], y: [2, 2.01] } })
  expect(bands.length).toBeGreaterThan(3)
  for (const { level, rings } of bands) {
    const inner = rings.flat().filter((point) => holds({ x: [0.9, 0.91], y: [2, 2.01] }, point))
    for (const [varsigma, sigma] of inner) expect(dual(problem, 2, { varsigma, sigma }).value).toBeCloseTo(level, 6)
  }
})

test('an LP’s dual polygon is labelled with its constraints', () => {
  const moment = momentAt('max 3x - 2y s.t. x - y <= 4, 2x + y <= 7, x, y >= 0')
  const surface = sampled('scene/samples/mesh', moment.solved, moment.pair)
  const { marks, axes } = domainFigure(moment, { surface, patch: null, kktPoints: [] }, palette)
  expect(marks(axes.frame).spots.map(({ label }) => label)).toEqual(
    expect.arrayContaining(['λ₁ + 2λ₂ ≥ 3', '−λ₁ + λ₂ ≥ −2']),
  )
})

test('while the maximiser is hidden, the probe’s number is that of the picture under it', () => {
  const { probe, pair } = momentAt('min x^2 + y^2 s.t. x + y >= 2, x - y >= 1, y >= 0', {}, { hidden: ['maximiser'] })
  // With y ≥ 0 at its best, x = (a + b)/2 and y is (a − b)/2 or 0.
  const [a, b] = probe.prices
  expect([pair, probe.value]).toEqual([
    [0, 1],
    expect.closeTo(2 * a + b - (a + b) ** 2 / 4 - Math.max(0, a - b) ** 2 / 4, 5),
  ])
})
