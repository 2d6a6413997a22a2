import { expect, test } from 'vitest'
import { expectSound, gapHeights, gapMoments, palette, pictureOf } from '../../testing/figures.js'
import { fewer } from '../../testing/problems.js'
import { example, forAnyMoment, momentAt, sampled } from '../../testing/scenes.js'
import { boundFigure } from './figure.ts'
import { describeBound } from './words.ts'

const figureOf = (moment) => boundFigure(moment, sampled('scene/samples/slice', moment.solved), palette)

test('the figure of any problem is sound', () => forAnyMoment((moment) => expectSound(figureOf(moment)), 150))

test('the picture of a gap is as it was last looked at', () =>
  expect(pictureOf(figureOf(momentAt(example('duality-gap'), { mu: 1.2 })))).toMatchFileSnapshot('baseline.svg'))

test('a gap is drawn at least 12 pixels tall', () => {
  for (const moment of gapMoments(fewer(100))) {
    expect(Math.max(...gapHeights(figureOf(moment)))).toBeGreaterThanOrEqual(12)
  }
})

test('a bound that nearly touches is magnified, and one that touches is not', () => {
  const hasInset = (dualProbe) =>
    pictureOf(figureOf(momentAt(example('two-wells'), { dualProbe }))).includes('data-mark="inset"')
  expect([[0.84, 0.63], null].map(hasInset)).toEqual([true, false])
})

test('a bound below the frame has an arrow, and says that it is off the chart', () => {
  const picture = pictureOf(figureOf(momentAt(example('two-wells'), { dualProbe: [4, 1.57] })))
  expect(picture).toMatch(/rotate\(90\)" data-shape="none"[^]*−13\.2\d, off the chart/)
})

const captionOf = (text, setting) => {
  const moment = momentAt(text, { letters: 'textbook', ...setting })
  expectSound(figureOf(moment))
  return describeBound(moment, sampled('scene/samples/slice', moment.solved))
}

test('curves that cross are not said to touch', () =>
  expect(captionOf('min x^2 + 2y^2 + xy s.t. x + y = 3')).toBe(
    'L is lowest where it meets f, at the minimum. The minimum of f is 7.875.',
  ))

test('the caption says why a bound lies below all of L that is drawn, and only then', () => {
  // The slice runs from the optimum toward (3, 2), and these multipliers move the minimiser of L across it.
  expect(captionOf('min (x-3)^2 + (y-2)^2 s.t. x + y <= 3, x <= 2.5', { dualProbe: [0, 4, 0] })).toContain(
    'off this slice',
  )
  expect(captionOf('min x^2/100 - 2exp(-400(x - 3)^2) s.t. x <= 10 keeping -20 <= x <= 20')).not.toContain('outside')
})

test('L is drawn only over the kept set', () => {
  const figure = figureOf(momentAt('min x^3 s.t. x >= 1 keeping x >= 0'))
  const points = figure
    .marks(figure.axes.frame)
    .strokes.find(({ width }) => width === 3)
    .paths.flat()
  expect(points[0][0]).toBeCloseTo(0, 9)
  for (const [x, height] of points) expect(height).toBeCloseTo(x ** 3 + 3 * (1 - x), 4)
})
