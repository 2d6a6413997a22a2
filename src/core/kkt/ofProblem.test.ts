import fc from 'fast-check'
import { expect, test } from 'vitest'
import references from '../../../fixtures/kkt.json'
import { cases, grid, KINDS, list, seeded } from '../../testing/problems.js'
import { feasibleMap, h, levelOf, primal } from '../../testing/reference.js'
import { kktPoints } from '../library.ts'
import { distance } from '../linear/vectors.ts'
import { parseFormula } from '../program/parseFormula.ts'
import { solve } from '../solvers/ellipsoid/solve.ts'

test.each(references)('$id', ({ problem, mu, points }) => {
  const near = (value) => ({ asymmetricMatch: (got) => Math.abs(got - value) <= 1e-5 * (1 + Math.abs(value)) })
  expect(kktPoints(problem, { mu })).toMatchObject(
    points.map(({ x, value, varsigma, sigma, isLocalMinimum }) => ({
      x: x.map(near),
      value: near(value),
      varsigma: near(varsigma),
      sigma: near(sigma),
      isLocalMinimum,
    })),
  )
})

const summary = (text) =>
  kktPoints(parseFormula(text)).map(({ value, kind, family }) =>
    [Number(value.toFixed(6)) + 0, kind, family?.shape].filter((part) => part !== undefined).join(' '),
  )

test.each([
  ['min (x^2 + y^2 - 1)^2 s.t. x^2 + y^2 <= 4', ['0 minimum ring', '1 maximum']],
  ['min (x^2 + 9y^2 - 1)^2 s.t. x^2 + y^2 <= 10000', ['0 minimum ring', '1 maximum']],
  ['min -x^2 - y^2 s.t. x^2 + y^2 <= 1', ['-1 minimum ring', '0 maximum']],
  ['min (x^2 + y^2 - 4)^2 s.t. (x - 2)^2 + y^2 <= 1', ['0 minimum curve']],
  ['min (x^2 - 1)^2 s.t. x^2 + y^2 <= 4', ['0 minimum curve', '0 minimum curve', '1 maximum curve']],
  ['min x^2 s.t. x^2 + y^2 <= 1', ['0 minimum curve']],
  ['min 3 s.t. x^2 + y^2 <= 1', ['3 minimum region']],
  ['min (x^2 + y^2)^2 s.t. x^2 + y^2 <= 1', ['0 minimum']],
  ['min x^4 + y^2 s.t. (x - 1)^2 + y^2 <= 4', ['0 minimum']],
  ['min x^4 - y^2 s.t. x^2 + y^2 <= 1', ['-1 minimum', '-1 minimum', '0 saddle']],
  ['min -x^2 + y^2 + 3.6y s.t. x^2 + y^2 <= 1', ['-2.62 minimum', '-2.62 minimum', '-2.6 saddle']],
  ['min -x^2 s.t. 0 <= x <= 1', ['-1 minimum', '0 maximum']],
  ['min x s.t. x^2 <= 0', []],
  ['min x^2 s.t. x^2 <= 0', ['0 minimum']],
  ['min -x^2 + y^2 + z^2 s.t. x^2 + y^2 + z^2 <= 1', ['-1 minimum', '-1 minimum', '0 saddle']],
])('%s', (text, wanted) => expect(summary(text)).toEqual(wanted))

const gradientOf = (at, x, step) =>
  x.map((_, i) => (at(x.with(i, x[i] + step)) - at(x.with(i, x[i] - step))) / (2 * step))

/** Stationary points by another method: sign changes along the rim, and cells of a grid round which the gradient winds. */
function scanned(problem, mu) {
  const toX = feasibleMap(problem, levelOf(problem, mu))
  const at = (u) => primal(problem, toX(u), mu)
  const onRim = (turn, radius = 1) => at([radius * Math.cos(turn), radius * Math.sin(turn)])
  const heights = list(1440, (k) => onRim((k * Math.PI) / 720))
  const spread = Math.max(...heights) - Math.min(...heights)
  const rim = heights.flatMap((height, k) => {
    const [turn, before, after] = [(k * Math.PI) / 720, heights.at(k - 1), heights[(k + 1) % 1440]]
    const isTurning = (height - before) * (after - height) < 0 && spread > 1e-9
    return isTurning && onRim(turn, 0.9999) - height > 1e-5 * spread ? [[Math.cos(turn), Math.sin(turn)]] : []
  })
  const cells = grid(40, 40, (i, j) => [i, j].map((k) => (k - 19.37) / 20))
    .flat()
    .filter((u) => Math.hypot(...u) < 0.9)
  const inner = cells.filter(([a, b]) => {
    const turns = [
      [1, 1],
      [0, 1],
      [-1, 1],
      [-1, 0],
      [-1, -1],
      [0, -1],
      [1, -1],
      [1, 0],
    ].map(([s, t]) => Math.atan2(...gradientOf(at, [a + s / 40, b + t / 40], 1e-6)))
    const steps = turns.map((turn, k) => ((turn - turns.at(k - 1) + 3 * Math.PI) % (2 * Math.PI)) - Math.PI)
    return steps.every((step) => Math.abs(step) < 2.5) && Math.abs(steps.reduce((sum, step) => sum + step)) > 1
  })
  return {
    points: [...rim, ...inner].map(toX),
    size: Math.max(
      ...[
        [1, 0],
        [0, 1],
      ].map((u) => distance(toX(u), toX([0, 0]))),
    ),
  }
}

test(
  'every point listed is a KKT point, none that a scan finds is missing, and the first is the minimum',
  { timeout: 900_000 },
  () =>
    fc.assert(
      fc.property(
        cases(['gaussian', 'smallIntegers', 'symmetric', 'quadratic', 'well', 'shifted'], 2),
        ({ problem, n, mu = problem.rung ? 1 : 1 / problem.delta }) => {
          const points = kktPoints(problem, { mu })
          const { value, hasGap, tolerance } = solve(problem, { mu })
          expect(Math.abs(points[0].value - value)).toBeLessThanOrEqual(10 * tolerance)
          expect(points.some(({ signs }) => signs[0] >= 0)).toBe(!hasGap)
          for (const { x, sigma, value: height } of points) {
            const slack = h(problem, x) - levelOf(problem, mu)
            const residual = gradientOf((near) => primal(problem, near, mu) - sigma * h(problem, near), x, 1e-6)
            expect(Math.hypot(...residual, sigma * slack, Math.min(0, slack, sigma))).toBeLessThan(
              1e-5 * (1 + Math.abs(height) + sigma),
            )
          }
          if (n === 1) return
          const listed = points.flatMap(({ x, family }) => [x, ...(family?.points ?? [])])
          const { points: seen, size } = scanned(problem, mu)
          if (points[0].family?.shape !== 'region') {
            expect(seen.filter((x) => listed.every((other) => distance(x, other) > 0.1 * size))).toEqual([])
          }
        },
      ),
      seeded(import.meta.env.MODE === 'soak' ? 4000 : 200),
    ),
)

test('on awkward problems too, the lowest KKT point is the minimum', { timeout: 900_000 }, () =>
  fc.assert(
    fc.property(cases(Object.keys(KINDS), 3), ({ problem, mu }) => {
      const solution = solve(problem, { mu })
      const fixed = solve(problem, { mu: solution.mu })
      fc.pre(fixed.dual.place !== 'unattained')
      expect(Math.abs(kktPoints(problem, { mu })[0].value - fixed.value)).toBeLessThanOrEqual(10 * fixed.tolerance)
    }),
    seeded(import.meta.env.MODE === 'soak' ? 10_000 : 600),
  ),
)
