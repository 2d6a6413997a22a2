import fc from 'fast-check'
import { expect, test } from 'vitest'
import { fewer } from '../../testing/problems.js'
import { lagrangianOf, missesOf, programs, textOf } from '../../testing/programs.js'
import { kktPoints, parseProgram } from '../library.ts'
import { parseFormula } from '../program/parseFormula.ts'
import { findKktPoints } from './find.ts'
import { programKktList, undeterminedAt } from './ofProgram.ts'

const listOf = (text) => programKktList(parseProgram(text))

test('saddles are found in three variables, whichever solver has the problem', () => {
  const text = 'min (x^2+y^2+z^2-4)^2 + x + y^2/2 + z^2 s.t. (x-2)^2 + y^2 + z^2 <= 6'
  // By hand. On the x axis: two roots of 4x(x² − 4) + 1, and one end of the ball. Off it, one of y and z is 0, and each x
  // has two points: 1 and 1/2 inside the ball, and 13/31 and 11/30 on it, where |x|² = 2 + 4x.
  const wanted = [1.96799, 0.06256, 2 - Math.sqrt(6), ...[1, 1 / 2, 13 / 31, 11 / 30].flatMap((x) => [x, x])].sort()
  for (const given of [parseFormula(text), parseProgram(text), parseProgram(`${text}, x <= 100`)]) {
    const points = kktPoints(given)
    expect(points.map(({ x }) => x[0]).sort()).toEqual(wanted.map((x) => expect.closeTo(x, 4)))
    expect(points.filter(({ kind }) => kind === 'minimum')).toHaveLength(3)
  }
})

test('the nearest and the farthest point of a conic section are both found', () =>
  // With x = y, z = ±√2·x and x + z = 1.
  expect(listOf('min x^2 + y^2 + z^2 s.t. z^2 = x^2 + y^2, x + y + 2z = 2').points.map(({ value }) => value)).toEqual(
    [1, -1].map((sign) => expect.closeTo(4 / (1 + sign * Math.SQRT2) ** 2, 8)),
  ))

test('points that are only nearly stationary, far along an asymptote, are not listed', () =>
  // By hand: ∂y gives σ = −1 or x = z. The first leaves ∂z = 1, and the second breaks the constraint unless x = z = −1.
  expect(listOf('min -x^2 + xy - yz s.t. xy - yz - z = 1').points.filter(({ x }) => Math.abs(x[0] + 1) > 1e-6)).toEqual(
    [],
  ))

test('in three variables every point listed meets the conditions', () =>
  fc.assert(
    fc.property(programs(3), ({ data }) => {
      for (const { x, multipliers } of listOf(textOf(data)).points) {
        const at = (i, step) => lagrangianOf(data, x.with(i, x[i] + step), multipliers)
        const slope = x.map((_, i) => (at(i, 1e-5) - at(i, -1e-5)) / 2e-5)
        const misses = missesOf(data, x)
        const faults = [
          ...slope,
          ...misses.map((miss) => Math.max(0, miss)),
          ...misses.map((miss, i) => miss * multipliers[i]),
        ]
        expect(Math.hypot(...faults)).toBeLessThan(1e-5 * (1 + Math.hypot(...x, ...multipliers) ** 2))
      }
    }),
    { seed: 23, numRuns: fewer(60) },
  ))

test.each([
  ['min x^2 - y^2 s.t. x^2 + y^2 <= 1', true],
  ['min x^2 + y^2 + z^2 s.t. x + y + z >= 3', true],
  ['max xy + yz s.t. x^2 + y^2 + z^2 <= 1', false],
])('the list for %s says whether it is complete', (text, isComplete) =>
  expect(listOf(text).isComplete).toBe(isComplete),
)

test.each([
  ['min y s.t. x^2 + y^2 <= 1, (x - 2)^2 + y^2 <= 1', [1, 0]],
  ['min z s.t. x^2 + 2y^2 + z^2 <= 0', [0, 0, 0]],
])('the minimiser of %s has no multipliers, and is reported as irregular', (text, x) =>
  expect(listOf(text)).toMatchObject({ points: [], irregular: [{ x: x.map((entry) => expect.closeTo(entry, 5)) }] }),
)

test.each([
  ['min xy s.t. x = 0', 'minimum curve'],
  ['min (x - y)^4 s.t. x^2 + y^2 <= 1', 'minimum curve'],
  ['min x^4 + y^2 s.t. x >= -1', 'minimum'],
  // Along the first constraint the objective curves up, and along the second, which touches it and is not feasible, down.
  ['min y - x^2 s.t. y >= 2x^2, y >= 0', 'minimum'],
  ['min x^2 - y^2 s.t. xy = 0', 'saddle'],
])('%s has one entry, a %s', (text, wanted) =>
  expect(listOf(text).points.map(({ kind, family }) => `${kind} ${family?.shape ?? ''}`.trim())).toEqual([wanted]),
)

test.each([
  ['max 2x + 3y s.t. x + y <= 4, x + 2y <= 6, y <= 2, x >= 0', [2, 2], [true, true, true, false]],
  // Three lines meet, but the gradient lies along the outermost normal, so nothing can be traded.
  ['max y s.t. x + y <= 4, x + 2y <= 6, y <= 2', [2, 2], [false, false, false]],
  ['min x^2 + y^2 s.t. x = 1, 2x = 2, y >= 1', [1, 1], [true, true, false]],
  ['min x^2 s.t. x^2 <= 0', [0], [true]],
  ['min x^2 s.t. x >= 1', [1], [false]],
])('in %s, which multipliers have other values', (text, x, wanted) =>
  expect(undeterminedAt(parseProgram(text), x)).toEqual(wanted),
)

test('the finder takes any smooth functions, with no candidates', () => {
  // Minimise −log x − log y on 2x + 3y = 12.
  const sizes = { valueSize: 10, gradientSize: 1 }
  const objective = ([x, y]) => ({
    value: -Math.log(x) - Math.log(y),
    gradient: [-1 / x, -1 / y],
    hessian: [
      [x ** -2, 0],
      [0, y ** -2],
    ],
    ...sizes,
  })
  const k = ([x, y]) => ({ value: 2 * x + 3 * y - 12, gradient: [2, 3], hessian: null, ...sizes })
  const { points } = findKktPoints(
    { n: 2, objective, constraints: [{ k, isEquation: true }], lengthAt: () => 1 },
    [],
    false,
  )
  expect(points).toMatchObject([
    { x: [expect.closeTo(3, 9), expect.closeTo(2, 9)], multipliers: [expect.closeTo(1 / 6, 9)], kind: 'minimum' },
  ])
})
