import { expect, test } from 'vitest'
import boxes from '../../../../fixtures/boxes.json'
import general from '../../../../fixtures/general.json'
import programs from '../../../../fixtures/programs.json'
import { expectAnswer, near, read, solved } from '../../../testing/general.js'
import { EXERCISES } from '../../../testing/generalExercises.js'
import { list } from '../../../testing/problems.js'
import { ProblemError } from '../../problem/problem.ts'
import { finish } from '../ellipsoid/solve.ts'
import { perturbedOptima } from './perturbation.ts'
import { solveGeneral, solvePrimal } from './solve.ts'

test.each([...general, ...boxes])('$id', (reference) => void expectAnswer(reference))

test.each(EXERCISES.filter(({ isSlow }) => !isSlow || import.meta.env.MODE === 'soak'))(
  '$text',
  (exercise) => void expectAnswer(exercise),
)

test.each(programs.filter(({ status, text }) => status && read(text).variables.length <= 2))(
  'without the quadratic solvers, $id has the same answers',
  (reference) => void expectAnswer(reference),
)

test.each([
  ['max log(x) + log(y) s.t. 2x + 3y = 12', 'convexity'],
  ['min sin(x) + x/10 s.t. x^2 <= 25', 'branch and bound'],
  ['min (x - 4)^2 s.t. x <= 3, x in {0, 2, 5}', 'enumeration'],
  ['min log(x) s.t. x <= 2', 'path'],
])('%s is proved by %s', (text, proof) => {
  const { value, bound, ...rest } = solved(text)
  expect(rest).toMatchObject({ certified: true, proof, dual: { isProved: true } })
  expect(bound).toEqual(near(value, 1e-7))
})

test('without a proof, the optimum is given a bracket', () => {
  // The infimum is 0, but far away the two terms cancel, and their intervals do not.
  const { value, bound, ...rest } = solved('min sqrt(x^2 + 1) - x')
  expect(rest).toMatchObject({ status: 'unattained', certified: false, proof: 'none' })
  expect([value, bound < -1e-3]).toEqual([near(0), true])
})

test.each([
  // A slope of 1e-9 is no rounding, however level it looks.
  'min exp(x - y) + y - x - 0.000000001y',
  'min abs(x - y) - 0.000000001x',
  'min x^4 - 0.000000000001x^5',
])('%s has no minimum to certify', (text) => expect(solved(text).status).toBe('unbounded'))

test('a problem that is neither solved nor ruled out is unknown', () =>
  expect(solved('min x s.t. 2x - 2y = 1, x integer, y integer')).toMatchObject({
    status: 'unknown',
    certified: false,
    hasGap: false,
  }))

test('decimals that agree as typed are not called contradictory', () =>
  expect(solved('min exp(x) s.t. x + 1000.1 >= 1000.2, 3x <= 0.3')).toMatchObject({ x: [near(0.1)] }))

test('an infeasible problem has multipliers that show the contradiction', () => {
  // eˣ + eʸ − 2 + t(1 − x − y) is least at x = y = log t.
  const [first, second] = solved('min x + y s.t. exp(x) + exp(y) <= 2, x + y >= 1').ray
  const t = second / first
  expect(2 * t - 2 + t * (1 - 2 * Math.log(t))).toBeGreaterThan(0)
})

test('an unbounded problem has its way off, and its best local optimum', () => {
  const { escape, local } = solved('max y^2 x s.t. x + y = 100')
  expect([escape.direction, escape.points[0][0] + escape.points[0][1]]).toEqual([[1, -1], near(100)])
  expect(local).toEqual({ x: [near(100 / 3), near(200 / 3)], value: near(4e6 / 27) })
  expect(solved('min x^3').local).toBeNull()
})

test('a value that is only approached has feasible points that approach it', () => {
  const [[first], [second]] = solved('min x^2 s.t. x > 1, x <= 5').escape.points
  expect([second > 1, second < first, second]).toEqual([true, true, near(1, 1e-3)])
})

test('no multiplier is claimed where the dual only approaches its supremum', () =>
  expect(solved('min x s.t. x^4 <= 0')).toMatchObject({ hasGap: false, dual: { multipliers: null } }))

test('at a gap, the Lagrangian is least on both sides of the constraint', () => {
  const { dual } = solved('min -x^2 s.t. 2x = 1 keeping 0 <= x <= 1')
  expect([dual.multipliers, dual.minimisers.toSorted()]).toEqual([[0.5], [[0], [1]]])
})

test('a parameter stands for its value', () =>
  expect(solved('max x^a y^(1 - a) s.t. x + y <= 8 where a = 1/4').x).toEqual([near(2), near(6)]))

test.each([
  ['min log(x) + sqrt(-1 - x)', /domain is empty.*log and sqrt/],
  ['min sqrt(-1 - x^2)', /domain is empty.*sqrt/],
  ['min exp(x) s.t. x >= 1000', /overflow/],
  ['max exp(x) s.t. x <= 1000', /overflow/],
  ['min x s.t. log(x) >= 1000', /overflow/],
  ['min (-2)^x', /positive base/],
  [`min ${list(21, (i) => `exp(x${i + 1})`).join(' + ')}`, /limit is 20 variables/],
])('%s is refused by name', (text, cause) => {
  expect(() => solved(text)).toThrow(cause)
  expect(() => solved(text)).toThrow(ProblemError)
})

test('a sketch follows the last answer, and claims no proof', () => {
  const textOf = (limit) => `min x^2/100 - 2exp(-400(x - 3)^2) s.t. x <= ${limit} keeping -20 <= x <= 20`
  expect(solved(textOf(9), { isSketch: true, previous: solved(textOf(10)) })).toMatchObject({
    value: near(-1.910001125),
    dual: { value: near(-1.910001125), isProved: false },
    certified: false,
    proof: 'none',
    bound: -Infinity,
  })
  expect(solved('min x s.t. exp(x) <= 0', { isSketch: true }).status).toBe('unknown')
})

test('the primal alone can start from a known point', () => {
  const program = read('max x^2 + y^2 + z^2 - 2x - 2y - 2z s.t. 0 <= x <= 4, 0 <= y <= 2, 0 <= z <= 3')
  const solution = finish(solvePrimal(program, { starts: [[0, 0, 0]] }))
  expect(solution).toMatchObject({ value: 11, certified: true })
  expect(solution.minimisers.toSorted()).toEqual([
    [4, 0, 3],
    [4, 2, 3],
  ])
})

test('a long search yields often, and two that are interleaved do not disturb each other', () => {
  const program = read('min sin(5x + y) cos(3y - x) + sin(x y)/10 s.t. x + y <= 1 keeping -4 <= x <= 4, -4 <= y <= 4')
  const [one, other] = [solveGeneral(program), solveGeneral(program)]
  let [step, count] = [one.next(), 0]
  for (; !step.done; step = one.next()) if (count++ % 2) other.next()
  expect(count).toBeGreaterThan(3)
  expect(step.value).toEqual(finish(solveGeneral({ ...program })))
})

test.each([
  [
    'max log(x) + log(y) s.t. 2x + 3y = 12',
    (u) => (u > -12 ? Math.log((12 + u) ** 2 / 24) : -Infinity),
    [-13, -6, 0, 6],
  ],
  ['min -x^2 s.t. 2x - 1 = 0 keeping 0 <= x <= 1', (u) => (u > 1 ? Infinity : -(((1 + u) / 2) ** 2)), [-0.5, 0, 1, 2]],
  ['min x^3 - 3x s.t. x >= 1.5 keeping -3 <= x <= 3', (u) => (u < 4 ? -2 : -8.125), [1, 3, 4]],
  ['max 3x + 5y s.t. 2x + 3y <= 4, x binary, y binary', (u) => [3, 5, 5, 8][u + 2], [-2, -1, 0, 1]],
])('%s has its optimum with the constraint moved', (text, optimumAt, shifts) =>
  expect(finish(perturbedOptima(read(text), 0, shifts)).map(({ value }) => value)).toEqual(
    shifts.map((u) => near(optimumAt(u))),
  ),
)

test('a low point that turns up at the last moment does not end the search for the multipliers', () => {
  const { dual } = solved(
    'min -sqrt(y^2 + 2) + 3x y s.t. 3x/(1 + y^2) + 3y/(1 + x^2) <= -3.15, 4sqrt(y^2 + 1) >= 5.55 keeping -2 <= x <= 1, -2 <= y <= 1',
  )
  // From a linear program over a grid of 301 × 301 points.
  expect(dual).toMatchObject({ value: near(-7.38346, 1e-5), isProved: true })
})

test.each(['max sqrt(x) sqrt(y)', 'max sqrt(x y)'])('%s is not proved to be greatest at the origin', (goal) =>
  expect(solved(`${goal} s.t. x + y <= 2 keeping x >= 0, y >= 0`, { starts: [[0, 0]] }).value).toEqual(near(1)),
)

test.each([
  // Far away, 1 + x and 1 + x² stay clear of 0 even in the directions along which x does not grow.
  ['min x^4 + y^4 - 4y + log(1 + x) s.t. x y <= 1 keeping x >= 0, y >= 0', -3],
  ['min x^4 + y^4 - 4y/(1 + x^2) s.t. x + y <= 2', -3],
  ['min x^4 + y^4 + 4abs(x - y) + x^2 - 4exp(x/2) s.t. y^2 - sqrt(x^2 + 1) <= -0.95', -Infinity],
])('the tails of %s are proved', (text, value) =>
  expect(solved(text)).toMatchObject({ value: near(value), certified: true }),
)

test('a curve of minimisers does not draw endless descents', () => {
  const text = 'min 4(x y)^0.7 - 3sqrt(x y) s.t. max(x, y) >= 1.8 keeping 0 <= x <= 3, 0 <= y <= 3'
  const { value, minimisers } = finish(solvePrimal(read(text)))
  // With u = x·y, the slope vanishes where u^0.2 = 15/28.
  expect(value).toEqual(near(4 * (15 / 28) ** 3.5 - 3 * (15 / 28) ** 2.5))
  expect(minimisers.length).toBeLessThan(200)
})
