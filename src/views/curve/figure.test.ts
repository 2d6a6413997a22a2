import { expect, test } from 'vitest'
import { expectSound, palette, pictureOf } from '../../testing/figures.js'
import { example, forAnyMoment, momentAt, sampled, solvedOf } from '../../testing/scenes.js'
import { curveFigure } from './figure.ts'

const figureOf = (moment) =>
  curveFigure(
    moment,
    sampled('scene/samples/curve', moment.solved, { zoom: null, at: 0 }, 0),
    sampled('scene/samples/kkt', moment.solved),
    palette,
  )

test('the figure of any problem is sound', () => forAnyMoment((moment) => expectSound(figureOf(moment)), 100))

test('the picture of a pole is as it was last looked at', () =>
  expect(pictureOf(figureOf(momentAt(example('indefinite'))))).toMatchFileSnapshot('baseline.svg'))

test('the curve is the textbook’s dual function, right of its pole', () => {
  const {
    points,
    beyond,
    finite: [pole],
  } = sampled('scene/samples/curve', solvedOf(example('active')), { zoom: null, at: 0 })
  expect([pole, points.length > 100]).toEqual([expect.closeTo(-1, 12), true])
  for (const [sigma, value] of [...points, ...beyond.flat()].filter(([at]) => at > -0.99)) {
    expect(value).toBeCloseTo(1 + 8 * sigma - (9 * sigma ** 2) / (1 + sigma), 8)
  }
})
