import { expect, test } from 'vitest'
import { momentAt } from '../../testing/scenes.js'

test('across a gap, the Lagrangian’s minimiser is not the optimum', () => {
  // Only λ = 0 gives a bound, and then L is least at the origin, which is not feasible.
  const { probe } = momentAt('min x^2 + y^2 s.t. (x - 1)^3 - y^2 = 0')
  expect([probe.minimiser, probe.isFeasible]).toEqual([[expect.closeTo(0), expect.closeTo(0)], false])
})

test('a variable called p or d does not share its name with an optimal value', () => {
  const { names } = momentAt('max ln(p) + ln(d) s.t. p + d <= 2')
  expect([names.star, names.optimum, names.dualOptimum]).toEqual(['(d*, p*)', 'f*', 'q*'])
})

test('exactly on a pole there is no bound', () => {
  // At λ = 1 the Lagrangian is −x − 2.
  expect(momentAt('min -x^2 s.t. (x+1)(x-2) <= 0', { dualProbe: [1, 0] }).probe.value).toBeNull()
})
