import { expect, test } from 'vitest'
import { near, read } from '../../../../testing/general.js'
import { randomExpression } from '../../../../testing/generalPrograms.js'
import { fewer, list, randomSource } from '../../../../testing/problems.js'
import { compileProgram } from './compile.ts'

const compiled = (text) => compileProgram(read(text))

test('values agree with plain arithmetic, and derivatives with differences', () => {
  let checked = 0
  for (let seed = 0; seed < fewer(200); seed++) {
    const random = randomSource(seed)
    const { text, at } = randomExpression(random, ['x', 'y'], 2)
    const x = list(2, () => 2 * random.next() - 0.5)
    if (!(Math.abs(at(x)) < 100)) continue
    const { objective } = compiled(`max ${text} + 0*x + 0*y`)
    expect(objective.value(x), text).toEqual(near(at(x), 1e-10))
    const [gradient, hessian] = [objective.gradient(x), objective.hessian(x)]
    if (Math.max(...hessian.flat().map(Math.abs)) > 1e3) continue
    for (const i of [0, 1]) {
      const [left, right] = [-1e-6, 1e-6].map((step) => x.with(i, x[i] + step))
      expect(gradient[i], text).toEqual(near((at(right) - at(left)) / 2e-6, 1e-5))
      const change = list(2, (j) => (objective.gradient(right)[j] - objective.gradient(left)[j]) / 2e-6)
      expect(hessian[i], text).toEqual(change.map((entry) => near(entry, 1e-5)))
    }
    checked++
  }
  expect(checked).toBeGreaterThan(fewer(200) / 4)
})

test.each([
  ['x log(x)', 0, 0],
  ['(1 - x) log((1 - x)/0.3)', 1, 0],
  ['x log(1/x)', 0, 0],
  ['2x (log(x) - 1)', 0, 0],
  ['x^x', 0, 1],
  ['x log(x)', -1, NaN],
  ['x log(x) + log(x)', 0, NaN],
  ['x^(1/3)', -8, NaN],
  ['x^3', -2, -8],
  ['x/x', 0, NaN],
  ['sqrt(x)^2 - x', -1, NaN],
  ['sqrt(x^2 - 2x + 1)', -2, 3],
  ['log(1 + exp(x))', 1000, 1000],
])('%s at %d is %d', (text, x, value) => expect(compiled(`min ${text}`).objective.value([x])).toBe(value))

test('each k has the sign of the documentation, and all share one domain', () => {
  const { constraints, objective } = compiled('min x s.t. x >= 1, sqrt(x) <= 5, 2x = 3')
  expect(constraints.map(({ value, relation }) => [value([4]), relation])).toEqual([
    [-3, '≤'],
    [-3, '≤'],
    [5, '='],
  ])
  expect(objective.value([-1])).toBeNaN()
  expect(constraints.map((k) => k.near([4]).hessian)).toEqual([null, [[-1 / 32]], null])
})

test('the kept set has the domains, what is kept, what is strict and what is discrete', () => {
  const { isKept } = compiled('min log(x) + y s.t. x >= 9, y > 0 keeping x + y <= 5, y integer')
  const points = [
    [1, 2],
    [3, 2],
    [0, 2],
    [1, 0],
    [4, 2],
    [1, 1.5],
  ]
  expect(points.map((x) => isKept(x))).toEqual([true, true, false, false, false, false])
})

test('kinks and edges are told from other points', () => {
  const { isOnKink, isOnEdge, conditions } = compiled('min max(abs(x), y) + sqrt(4 - y) s.t. x > -3')
  expect(
    [
      [1, 1],
      [0, -1],
      [0, 1],
      [2, 1],
    ].map((x) => isOnKink(x)),
  ).toEqual([true, true, false, false])
  expect(
    [
      [0, 4],
      [-3, 0],
      [0, 3],
    ].map((x) => isOnEdge(x)),
  ).toEqual([true, true, false])
  expect(conditions.map(({ value }) => value([0, 5]))).toEqual([-3, 1])
})
