import fc from 'fast-check'
import { expect, test } from 'vitest'
import cases from '../../../fixtures/sensitivity.json'
import { fewer, list, randomSource } from '../../testing/problems.js'
import { parseProgram, solveProgram } from '../library.ts'
import { namesOf } from '../words/names.ts'
import { statedOf } from '../words/stated.ts'
import { analyseLp, sensitivity } from './analysis.ts'
import { lpTables } from './tables.ts'

const near = (want) => {
  if (typeof want === 'number') return expect.closeTo(want, 6)
  if (typeof want === 'string') return Number(want)
  return Array.isArray(want)
    ? want.map(near)
    : want && Object.fromEntries(Object.entries(want).map(([key, part]) => [key, near(part)]))
}

test.each(cases)('$id', ({ text, constraints, costs }) =>
  expect(sensitivity(parseProgram(text))).toEqual(near({ constraints, costs })),
)

test('with equations and free variables too, each price is what solving again gives, to the end of its range and no further', () =>
  fc.assert(
    fc.property(fc.nat(), (seed) => {
      const { integer } = randomSource(seed)
      const row = () => ['x', 'y', 'z'].map((name) => `${integer(-2, 2)}*${name}`).join(' + ')
      const [goal, rows] = [
        `${seed % 2 ? 'max' : 'min'} ${row()}`,
        list(5, () => [`${row()} ${['<=', '<=', '>=', '='][integer(0, 3)]}`, integer(-1, 2)]),
      ]
      const moved = (at, t) =>
        parseProgram(
          `${goal} s.t. ${rows.map(([left, right], i) => `${left} ${right + (i === at ? t : 0)}`).join(', ')}`,
        )
      const { status, value } = solveProgram(moved())
      fc.pre(status === 'optimal')
      sensitivity(moved()).constraints.forEach(({ rates, range }, i) =>
        [-1, 1].forEach((way, side) => {
          const missAt = (t) => Math.abs(solveProgram(moved(i, t)).value - value - rates[side] * t)
          if (rates[side] !== null) expect(missAt(way * Math.min(50, 0.999 * Math.abs(range[side])))).toBeLessThan(1e-9)
          if (Number.isFinite(range[side])) {
            expect(missAt(range[side] + way * 0.01)).toBeGreaterThan(rates[side] === null ? 1e9 : 1e-6)
          }
        }),
      )
    }),
    { seed: 24, numRuns: fewer(25) },
  ))

test.each([
  ['min x^2 s.t. x >= 1', 'linear programs'],
  ['min x s.t. x <= 1', 'unbounded'],
  ['min x s.t. x <= 1, x >= 2', 'infeasible'],
])('%s is refused', (text, cause) =>
  expect(() => sensitivity(parseProgram(text))).toThrow(
    expect.objectContaining({ name: 'ProblemError', message: expect.stringContaining(cause) }),
  ),
)

function tablesOf(text) {
  const program = parseProgram(text)
  return lpTables(analyseLp(statedOf(program)), statedOf(program), namesOf(program, 'textbook'))
}

test('a degenerate vertex has both prices, and the dual has all its solutions', () => {
  // By hand: λ₁ + λ₂ = 2 and λ₁ + 2λ₂ + λ₃ = 3.
  const [constraints, , dual] = tablesOf('max 2x+3y s.t. x+y<=4, x+2y<=6, y<=2, x,y>=0')
  expect(constraints.rows[1]).toEqual(['x + 2y ≤ 6', '0', '1', '0', '2', '∞'])
  expect(dual.notes[1]).toContain('1 ≤ λ₁ ≤ 2, 0 ≤ λ₂ ≤ 1, 0 ≤ λ₃ ≤ 1')
})

test('a variable that is not worth its cost has a reduced cost', () =>
  // The equation's price is 3/2, and z is in no other constraint.
  expect(tablesOf('min 2x+3y+9z s.t. x+y+z=4, x+3y>=6, x,y,z>=0')[1].rows[2]).toEqual([
    'z',
    '0',
    '15/2',
    '9',
    '15/2',
    '∞',
  ]))

test.each([
  ['max x s.t. 3x+4y<=6, y>=2, x>=1, x<=9', ['1', '4', '3'], '0 ≤ −5', 'unbounded'],
  ['min x + y s.t. x - y >= 1, 2y - 2x >= 1', ['2', '1'], '0 ≤ −3', 'infeasible'],
])('the contradiction in %s is in whole numbers', (text, factors, sum, dualStatus) => {
  const [contradiction, dual] = tablesOf(text)
  expect([contradiction.rows.map((row) => row[1]), contradiction.notes[0], dual.notes]).toEqual([
    factors,
    expect.stringContaining(sum),
    [`The dual is ${dualStatus}.`],
  ])
})
