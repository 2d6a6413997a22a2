import fc from 'fast-check'
import Fraction from 'fraction.js'
import { expect, test } from 'vitest'
import byHand from '../../../fixtures/certificate-v1.json'
import stored from '../../../fixtures/certificate-v2.json'
import cases from '../../../fixtures/programs.json'
import { fewer } from '../../testing/problems.js'
import { programs, searched, textOf } from '../../testing/programs.js'
import { example } from '../../testing/scenes.js'
import { parseFormula, parseProgram } from '../parse.ts'
import { parseProblem } from '../problem/file/read.ts'
import { formatProblem } from '../problem/file/write.ts'
import { exactProgram } from '../program/coefficients.ts'
import { readAny } from '../released/readAny.ts'
import { finish } from '../solvers/ellipsoid/solve.ts'
import { isConvexQp } from '../solvers/quadratic/convex.ts'
import { solveProgram, solveProgram } from '../solvers/quadratic/solve.ts'
import { fractionsOf } from '../words/fractions.ts'
import { certify, checkedBounds } from './certify.ts'
import { exactAnswerOfProgram } from './certifyProgram.ts'
import { verify } from './verify.ts'

const proved = (given) => verify(given, JSON.parse(JSON.stringify(certify(given))))
const numberOf = (text) => (/Inf/.test(text) ? Number(text) : new Fraction(text).valueOf())

test.each([
  ['min (x-271828183)^2 s.t. (x-271828183)^2 <= 1000', '0'],
  ['min x/3 s.t. (x-3)(x-6) <= 0', '1'],
  ['min (x^2 - 3)^2/7 + 0.1 s.t. x^2 <= 1', '47/70'],
])('%s is proved as it was typed, also through a file', (text, minimum) => {
  for (const given of [parseFormula(text), parseProblem(formatProblem(parseFormula(text))), parseProgram(text)]) {
    const { lowerBound, upperBound } = proved(given)
    expect([new Fraction(lowerBound).lte(minimum), new Fraction(upperBound).gte(minimum)]).toEqual([true, true])
    expect(numberOf(upperBound) - numberOf(lowerBound)).toBeLessThan(1e-6)
  }
})

test('a number that is changed afterwards is not proved by the fractions that it had', () =>
  expect(numberOf(proved({ ...parseFormula('min x/3 s.t. (x-3)(x-6) <= 0'), f: [-1] }).lowerBound)).toBeCloseTo(3, 6))

test.each([
  [parseFormula, 'min x/3 s.t. (x-3)(x-6) <= 0', ['1', '1']],
  [parseProgram, 'max xy s.t. x + y = 1', [-Infinity, '-1/4']],
  [parseProgram, 'min x s.t. x^2 <= 1, x >= 2', [Infinity, Infinity]],
  // Slater's condition fails, so there is no certificate.
  [parseFormula, 'min x s.t. x^2 <= 0', [-Infinity, Infinity]],
])('either kind of problem has checked bounds, as one to minimise (%#)', (read, text, bounds) => {
  const { lower, upper } = finish(checkedBounds(read(text)))
  expect([lower, upper].map((bound) => bound.toFraction?.() ?? bound)).toEqual(bounds)
})

test('irrational data is said to be rounded', () => {
  for (const read of [parseFormula, parseProgram]) {
    expect(proved(read('min sqrt(2)x s.t. x^2 <= 1')).isRounded).toBe(true)
    expect(proved(read('min sqrt(4)x s.t. x^2 <= 1')).isRounded).toBeUndefined()
  }
})

test('verify says which μ was proved, and a caller can insist', () => {
  const problem = example('gap-by-hand')
  expect(verify(problem, byHand)).toMatchObject({ lowerBound: '7/8', mu: '1' })
  expect(verify(problem, byHand, { mu: 1 }).mu).toBe('1')
  expect(() => verify(problem, byHand, { mu: null })).toThrow('not the whole problem')
  expect(() => verify(problem, byHand, { mu: 2 })).toThrow('μ = 2')
})

test.each(stored)('a stored certificate of version 2 verifies: $formula', ({ formula, certificate, bounds }) => {
  const { lowerBound, upperBound } = verify(
    readAny(formula, () => {}),
    certificate,
  )
  expect([lowerBound, upperBound]).toEqual(bounds)
})

test('a version 1 certificate about the rounded numbers proves nothing false of the typed ones', () => {
  const typed = parseFormula('min (x-271828183)^2 s.t. (x-271828183)^2 <= 1000')
  const old = certify({ ...typed, exact: undefined })
  expect([old.version, numberOf(old.lowerBound) > 0.5]).toEqual([1, true])
  expect(() => verify(typed, old)).toThrow('rounded')
})

test('the reference’s programs are checked to their dual and to their minimum', () => {
  const isNear = (text, want) =>
    numberOf(text) === Number(want) || Math.abs(numberOf(text) - want) < 1e-5 * (1 + Math.abs(want))
  const unchecked = cases.flatMap(({ id, text, status, value, dual }) => {
    if (!status) return []
    const program = parseProgram(text)
    const { lowerBound, upperBound } = proved(program)
    const [bound, reached] = program.sense === 'max' ? [upperBound, lowerBound] : [lowerBound, upperBound]
    if (isConvexQp(exactProgram(program))) expect(lowerBound).toBe(upperBound)
    return isNear(reached, value) && (isNear(bound, dual) || isNear(bound, value)) ? [] : [id]
  })
  // These run off along a curve, or have no rational feasible point, so only their bound is checked.
  expect(unchecked).toEqual([
    'hard/never-reached',
    'hard/never-reached-no-gap',
    'hard/parabola-down',
    'random/gap-1',
    'random/no-gap-2',
    'random/unbounded-1',
    'random/unbounded-3',
  ])
})

test('no certificate contradicts a plain search', () =>
  fc.assert(
    fc.property(programs(), ({ seed, data }) => {
      const [program, found] = [parseProgram(textOf(data)), searched(data, seed, 300)]
      fc.pre(!!found && !!solveProgram(program).dual.multipliers)
      const { lowerBound, upperBound } = proved(program)
      const room = data.sense === 'max' ? numberOf(upperBound) - found.value : found.value - numberOf(lowerBound)
      expect(room).toBeGreaterThan(-1e-5)
    }),
    { seed: 22, numRuns: fewer(80) },
  ))

test.each([
  ['min x^2 + y^2 s.t. x + 2y >= 4', { x: '(4/5, 8/5)', value: '16/5', multipliers: '8/5' }],
  [
    'min -x^2 + y^2 + 2x s.t. x^2 + y^2 <= 4, (x-2)^2 + y^2 <= 4',
    { value: '0', dualValue: '−2', multipliers: '(1/2, 1/2)' },
  ],
  ['min x + y s.t. x^2 + y^2 <= 1', { x: undefined, value: undefined }],
  // These are within 1e-12 of a third, and are not one.
  ['min x s.t. x^2 <= 1/9 + 10^-13', { x: undefined, value: undefined, dualValue: undefined }],
  ['min (x - 0.3333333333333)^2 s.t. x^2 <= 1', { x: undefined }],
])('a fraction is shown only if it is the answer: %s', (text, shown) => {
  const program = parseProgram(text)
  expect(fractionsOf(exactAnswerOfProgram(program, solveProgram(program)))).toMatchObject(shown)
})
