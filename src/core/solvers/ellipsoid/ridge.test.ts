import fc from 'fast-check'
import { expect, test } from 'vitest'
import { cases, list, seeded } from '../../../testing/problems.js'
import { h, levelOf, primal } from '../../../testing/reference.js'
import { parseFormula } from '../../program/parseFormula.ts'
import { DualFunction } from './dual.ts'
import { modelOf } from './model.ts'
import { poleOf, ridgeAt, touchingPoints } from './ridge.ts'
import { solve } from './solve.ts'

const lagrangian = (problem, mu, sigma, x) => primal(problem, x, mu) + sigma * (levelOf(problem, mu) - h(problem, x))

test('the ridge is the least value of the ordinary Lagrangian', () =>
  fc.assert(
    fc.property(
      cases(['gaussian', 'smallIntegers', 'quadratic', 'well'], 1),
      fc.integer({ min: 0, max: 12 }),
      ({ problem, mu = 1 }, step) => {
        const [model, sigma] = [modelOf(problem), step / 2 + 0.1]
        const ridge = ridgeAt(new DualFunction(model, mu), sigma)
        expect(ridge === null).toBe(sigma <= poleOf(model))
        const at = (x) => lagrangian(problem, mu, sigma, [x])
        if (!ridge) return void expect(Math.min(at(1e6), at(-1e6))).toBeLessThan(at(0) + 1e-3)
        let best = 0
        for (let reach = 1000; reach > 1e-6; reach /= 100) {
          const places = list(2001, (i) => best + reach * (i / 1000 - 1))
          const values = places.map(at)
          best = places[values.indexOf(Math.min(...values))]
        }
        expect(ridge.value).toBeLessThanOrEqual(at(best) + 1e-9 * (1 + Math.abs(at(best))))
        // The coarse scan may settle in the wrong one of two dips, and so only ever errs upward.
        expect(ridge.value).toBeCloseTo(Math.min(at(best), ...list(40_001, (i) => at(i / 1000 - 20))), 2)
      },
    ),
    seeded(120),
  ))

test('on a gap the Lagrangian is least at two points, one feasible and one not', () =>
  fc.assert(
    fc.property(
      cases(['gaussian', 'smallIntegers', 'symmetric', 'well'], 4),
      ({ problem, mu = problem.rung ? 1 : 1 / problem.delta }) => {
        const { hasGap, dual: maximiser } = solve(problem, { mu })
        fc.pre(hasGap)
        const points = touchingPoints(modelOf(problem), mu, maximiser.varsigma)
        expect(points.map((x) => h(problem, x) > levelOf(problem, mu))).toEqual([true, false])
        for (const x of points) expect(lagrangian(problem, mu, maximiser.sigma, x)).toBeCloseTo(maximiser.value, 4)
      },
    ),
    seeded(200),
  ))

test('the blackboard gap touches at ±√2.5', () => {
  const problem = parseFormula('min x^4 - 8x^2 + 6x s.t. (x+1)(x-3) <= 0')
  const { varsigma, value } = ridgeAt(new DualFunction(modelOf(problem), 1), 3)
  expect([value, ...touchingPoints(modelOf(problem), 1, varsigma).flat()]).toEqual(
    [-15.25, Math.sqrt(2.5), -Math.sqrt(2.5)].map((wanted) => expect.closeTo(wanted, 8)),
  )
})
