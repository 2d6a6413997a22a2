import { expect, test } from 'vitest'
import { parseFormula } from '../../core/parse.ts'
import { RUNGS } from '../../core/problem/problem.ts'
import { expectSound, gapHeights, gapMoments, palette, pictureOf } from '../../testing/figures.js'
import { fewer, randomSource } from '../../testing/problems.js'
import { feasibleMap, levelOf, primal } from '../../testing/reference.js'
import { example, forAnyMoment, momentAt, sampled, solvedOf } from '../../testing/scenes.js'
import { supportFigure } from './figure.ts'
import { lineFor, tiltedTo } from './line.ts'
import { needsLevelling, planeFor } from './shear.ts'

const figureOf = (moment, shear) => {
  const set = sampled('scene/samples/values', moment.solved, { zoom: null, at: 0 }, 0)
  return supportFigure(moment, set, shear ?? Number(needsLevelling(moment, set)), palette)
}

test('the figure of any problem is sound', () => forAnyMoment((moment) => expectSound(figureOf(moment)), 100))

test('the picture of a gap is as it was last looked at', () =>
  expect(pictureOf(figureOf(momentAt(example('duality-gap'), { mu: 1.2 })))).toMatchFileSnapshot('baseline.svg'))

test('a gap is at least 12 pixels tall: by the frame as the view starts, and by an inset if it is kept upright', () => {
  for (const moment of gapMoments(fewer(100))) {
    expect(pictureOf(figureOf(moment))).not.toContain('data-mark="inset"')
    for (const shear of [undefined, 0]) {
      expect(Math.max(...gapHeights(figureOf(moment, shear)))).toBeGreaterThanOrEqual(12)
    }
  }
})

test('the edges hold every value, and the line rests against the set', () =>
  forAnyMoment(
    ({ solved, mu }) => {
      const { problem } = solved.model
      const level = levelOf(problem, mu)
      const { dual: best, tolerance } = solved.fixed.solution
      const { edges, span, depth } = sampled('scene/samples/values', solved, { zoom: null, at: 0 }, 0)
      const slack = 1e-6 * depth + 100 * tolerance
      const inView = edges.filter(({ u }) => u <= span[1])
      const random = randomSource(1)
      for (const { u, low, high } of inView.filter((_, i) => i % 5 === 1)) {
        const x = feasibleMap(problem, level - u)(problem.f.map(() => 1e6 * random.normal()))
        const noise = slack + 1e-6 * Math.abs(primal(problem, x, mu))
        expect(low <= primal(problem, x, mu) + noise && !(high < primal(problem, x, mu) - noise)).toBe(true)
      }
      const above = inView.map(({ u, low }) => low + best.sigma * u - best.value)
      if (best.sigma !== null) expect(Math.abs(Math.min(...above))).toBeLessThan(slack)
    },
    60,
    RUNGS,
    ['gaussian', 'smallIntegers', 'symmetric', 'quadratic', 'well', 'shifted'],
  ))

test('on the blackboard gap, the edge is the objective at x = 1 ± √(4 + u)', () => {
  const at = (x) => x ** 4 - 8 * x ** 2 + 6 * x
  for (const { u, low, high } of sampled('scene/samples/values', solvedOf(example('blackboard-gap')), {
    zoom: null,
    at: 0,
  }).edges) {
    const values = [1, -1].map((sign) => at(1 + sign * Math.sqrt(Math.max(0, 4 + u))))
    expect([low, high]).toEqual([Math.min(...values), Math.max(...values)].map((value) => expect.closeTo(value, 6)))
  }
})

test('past two variables, the lower edge is right where it rises too', () => {
  // On the sphere of radius √(1 + u), the least of this is on the positive x axis.
  const problem = parseFormula('min x^2 + 2y^2 + 3z^2 - x s.t. x^2 + y^2 + z^2 <= 1')
  for (const { u, low } of sampled('scene/samples/values', solvedOf(problem), { zoom: null, at: 0 }).edges) {
    expect(low).toBeCloseTo(1 + u - Math.sqrt(Math.max(0, 1 + u)), 6)
  }
})

test('dragging the handle down steepens the line by as much, and its intercept is d(σ)', () => {
  const moment = momentAt(example('active'))
  const plane = planeFor(moment, sampled('scene/samples/values', moment.solved, { zoom: null, at: 0 }), 0)
  const sigma = tiltedTo(moment, plane, [0.5, 5 - 3 * 0.5], 0.1)
  const { bound } = lineFor(momentAt(example('active'), { dualProbe: [sigma, 0] }))
  expect([sigma, bound]).toEqual([expect.closeTo(3, 7), expect.closeTo(1 + 8 * 3 - (9 * 9) / 4, 7)])
})
