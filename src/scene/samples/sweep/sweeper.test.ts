import { expect, test } from 'vitest'
import { sampled, solvedOf } from '../../../testing/scenes.js'

const sweepOf = (text, name, range) => sampled('scene/samples/sweep', solvedOf(text), { name, range })

test('the optimum and the dual’s bound follow a budget', () => {
  const { at, minimum, dual, isProved } = sweepOf('max ln(x) + ln(y) s.t. x + y <= m where m = 2', 'm', [1, 8])
  // Half of the budget goes to each good.
  const wanted = at.map((m) => expect.closeTo(-2 * Math.log(m / 2), 5))
  expect([minimum, dual, isProved]).toEqual([wanted, wanted, true])
})

test('an integer optimum is broken at each jump, and its bound is not', () => {
  const { at, minimum, dual } = sweepOf('max x s.t. x <= c keeping x in {0, 1, 2, 3} where c = 1.5', 'c', [0.3, 2.7])
  expect(dual).toEqual(at.map((c) => expect.closeTo(-c, 5)))
  expect(at.filter((_, i) => Number.isNaN(minimum[i]))).toEqual([expect.closeTo(1, 2), expect.closeTo(2, 2)])
  at.forEach((c, i) => Number.isNaN(minimum[i]) || expect(minimum[i]).toBeCloseTo(-Math.floor(c + 1e-9)))
})
