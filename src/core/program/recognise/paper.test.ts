import fc from 'fast-check'
import { expect, test, vi } from 'vitest'
import formulas from '../../../../fixtures/formulas.json'
import { cases, KINDS, list, peakOf, randomSource, seeded } from '../../../testing/problems.js'
import { feasibleMap, h, primal } from '../../../testing/reference.js'
import { parseProblem } from '../../problem/file/read.ts'
import { formatProblem } from '../../problem/file/write.ts'
import { formatFormula } from '../../problem/print.ts'
import { ProblemError } from '../../problem/problem.ts'
import { solve } from '../../solvers/ellipsoid/solve.ts'
import { parseFormula } from '../parseFormula.ts'

const near = (value, share) => ({ asymmetricMatch: (got) => Math.abs(got - value) <= share * (1 + Math.abs(value)) })

test.each(formulas)('$id', ({ text, minimum, dualSup, x, sigma }) => {
  if (minimum === null) return expect(() => parseFormula(text)).toThrow(ProblemError)
  const problem = parseFormula(text)
  expect(parseProblem(formatProblem(problem))).toEqual(problem)
  expect(solve(problem)).toMatchObject({
    certified: true,
    value: near(minimum, 1e-6),
    ...(x && { x: x.map((entry) => near(entry, 1e-4)) }),
    dual: { value: near(dualSup, 1e-5), ...(sigma !== undefined && { sigma: near(sigma, 1e-3) }) },
  })
})

const DISC = {
  rung: 'quadratic',
  Q: [
    [1, -1],
    [-1, 0],
  ],
  f: [0, -2],
  r: 3,
  B: [[0, 0]],
  lambda: 0,
  H: [
    [-2, 0],
    [0, -2],
  ],
  b: [0, 0],
  c: 4,
  delta: 0,
}

test.each([
  'min 0.5x^2 - xy + 2y + 3 s.t. x^2 + y^2 <= 4',
  'Minimize: f(x, y) = ½x² − x·y + 2y + 3, subject to g(x,y) = x² + y² − 4 ≤ 0.',
  'minimise x**2/2 - x*y + 2*y + 3 such that 4 >= x**2 + y**2',
  '0,5x^2 - xy + 2y + 3 → min\nx^2 + y^2 =< 4',
  'min 1/2 x^2 - y(x - 2) + 3; |x|^2 + yy <= 2^2',
  'max -(x^2/2 - xy + 2y + 3) st x^2 + y^2 <= 4',
  'min { x^2/2 - xy + 2y + 3 : x^2 + y^2 <= 4 }',
  'min x^2/2 - xy\n  + 2y + 3\ns.t. x^2 + y^2 <= 4, (x, y) ∈ ℝ²',
  'ｍｉｎ ｘ^2／2 − xy ＋ ２y + 3 s.t. x^2 + y^2 ≦ 4',
  'min 0.5 x.^2 - x.*y + np.sqrt(4)*y + 3 s.t. x^2 + y^2 <= 4',
  String.raw`\min_{x^2 + y^2 \le 4} \tfrac12 x^2 - xy + 2y + 3`,
  String.raw`$$\min_{(x,y) \in \mathbb{R}^2} \; \frac{x^2}{2} - x\,y + 2 \cdot y + 3 \quad \mathrm{s.t.} \quad x^{2} + y^{2} \leqslant 4$$`,
  String.raw`\begin{aligned} & \underset{x}{\text{minimize}} && \frac12 x^2 - xy + 2y + 3 \\ & \text{subject to} && x^2 + y^2 \leq 4. \end{aligned}`,
  String.raw`\[ \begin{array}{ll} \mbox{minimize} & x^2/2 - xy + 2y + 3 \\[2pt] \mbox{subject to} & 4 - x^2 \geq y^2 \end{array} \]`,
  String.raw`{\displaystyle \min \left\{ x^2/2 - xy + 2y + 3 \mid x^2 + y^2 \le 4 \right\}}`,
  '# Week 3\nmin x^2/2 - xy + 2y + 3 s.t. x^2 + y^2 <= 4\n',
])('reads %j', (text) => expect(parseFormula(text)).toEqual({ ...DISC, variables: ['x', 'y'] }))

test.each(['x1', 'x_1', 'x₁', 'x_{1}', 'x[1]'])('%s is the first variable', (first) => {
  const second = first.replace('1', '2').replace('₁', '₂')
  expect(
    parseFormula(`min 2${second} - ${second}${first} + ${first}^2/2 + 3 s.t. ${second}^2 + ${first}^2 <= 4`),
  ).toEqual(DISC)
})

test.each(['-1 <= t <= 3', '3 ≥ t ≥ −1', 't >= -1, t <= 3', 't ≥ -1 and 2t ≤ 6', 't in [-1, 3]', '|t - 1| <= 2'])(
  '%s is (t + 1)(t − 3) ≤ 0',
  (bounds) => expect(parseFormula(`min t s.t. ${bounds}`)).toEqual(parseFormula('min t s.t. (t+1)(t-3) <= 0')),
)

test('a typed square keeps its λ, and a quartic that is multiplied out has none', () => {
  expect(parseFormula('min (2 - x^2/2)^2/2 s.t. x^2 <= 9')).toMatchObject({ B: [[1]], lambda: 2, Q: [[0]] })
  expect(parseFormula('min x^4/8 - x^2 + 2 s.t. x^2 <= 9')).toMatchObject({ B: [[1]], lambda: 0, Q: [[-2]], r: 2 })
})

test('with a fraction too, σ is the multiplier of the constraint as typed', () => {
  const sigmaFor = (constraint) =>
    solve(parseFormula(`min -9x + (x^4 - 2x^2 + 1)/(4 - x^2) s.t. ${constraint}`)).dual.sigma
  // At x = 1 the fraction is level, so the slope −9 is balanced by σ·k′ alone.
  expect(['x^2 <= 1', '3x^2 <= 3'].map(sigmaFor)).toEqual([expect.closeTo(4.5, 7), expect.closeTo(1.5, 7)])
})

test('max is turned round with a notice', () => {
  const onWarning = vi.fn()
  expect(solve(parseFormula('max 2x s.t. x^2 <= 4', onWarning)).value).toBeCloseTo(-4, 9)
  expect(onWarning.mock.calls).toEqual([[expect.stringContaining('turned round')]])
})

function refusalOf(text) {
  try {
    parseFormula(text)
  } catch (error) {
    expect(error).toBeInstanceOf(ProblemError)
    return error
  }
}

test.each([
  ['min x + 2x³ s.t. x^2 <= 1', '2x³', 'is cubic'],
  ['min x + sin(x) s.t. x^2 <= 1', 'sin(x)', 'not a polynomial'],
  ['min e^x s.t. x^2 <= 1', 'e^x', 'not a polynomial'],
  ['min x^2 + y^2 s.t. x + y >= 1', 'x + y >= 1', 'a half-plane, not an ellipse'],
  ['min x s.t. x^2 + y^2 >= 1', 'x^2 + y^2 >= 1', 'the outside of an ellipse'],
  ['min x s.t. xy <= 1', 'xy <= 1', 'hyperbola'],
  ['min x s.t. x^2 <= y', 'x^2 <= y', 'parabola'],
  ['min ax s.t. x^2 <= 1', 'a', 'looks like a constant'],
  ['min ux s.t. x^2 <= 1', 'x^2 <= 1', 'If u is a constant'],
  ['min x s.t. x^2 <= -1', 'x^2 <= -1', 'no point'],
  ['min x s.t. 3 <= x <= 1', '3 <= x <= 1', 'no point'],
  ['min x s.t. x^2 + y^2 <= 1, y >= 0', 'y >= 0', 'only one'],
  ['min x s.t. x^2 = 1', 'x^2 = 1', 'an equation'],
  ['min x s.t. x^2 < 1', 'x^2 < 1', 'strict'],
  ['min x s.t. sqrt(x^2 + y^2) <= 1', 'sqrt(x^2 + y^2)', 'Square it'],
  ['min x + x^4 + y^4 s.t. x^2 + y^2 <= 1', 'x^4', 'not the square'],
  ['min x - x^4 s.t. x^2 <= 1', 'x^4', 'negative'],
  ['min ((x-1)^2 - 1)^2 s.t. x^2 <= 1', '((x-1)^2 - 1)^2', 'centred on the origin'],
  ['min x + 1/x s.t. 1 <= x <= 2', '1/x', 'denominator ≥ a positive number'],
  ['min x^4/(1 - x^2) s.t. x^2 <= 1', 'x^4/(1 - x^2)', 'divides by zero'],
  ['min x^2/(2 - x^2) s.t. x^2 <= 1', 'x^2/(2 - x^2)', 'must be a square'],
  ['min alert(1) s.t. x^2 <= 1', 'alert', 'not understood'],
  ['min (x+y)^1000000 s.t. x^2 + y^2 <= 1', '(x+y)^1000000', 'the limit is 4'],
])('%j is refused at %j', (text, term, cause) => {
  const { message, span, isUnfinished } = refusalOf(text)
  expect([text.slice(span.from, span.to), message, isUnfinished]).toEqual([term, expect.stringContaining(cause), false])
})

test.each([
  ['x + '.repeat(30_000), 'limit of 100,000 characters'],
  [`min ${'('.repeat(5000)}x s.t. x^2 <= 1`, 'limit of 32 levels'],
  [`min ${'2^'.repeat(5000)}x s.t. x^2 <= 1`, 'limit of 32 levels'],
  [
    `min (${list(100, (i) => `x${i}`).join('+')})^4 s.t. ${list(100, (i) => `x${i}^2`).join('+')} <= 1`,
    'too long to multiply out',
  ],
  [`min ${list(101, (i) => `x${i}`).join('+')} s.t. x1^2 <= 1`, 'limit of 100 variables'],
])('a limit is named (%#)', (text, cause) => expect(() => parseFormula(text)).toThrow(cause))

test.each(['min x^2 + 1 s.t. (x-2)(x-4) <= 0', 'minimize sqrt(2)x + y/3 subject to x^2 + y^2 <= 0.25'])(
  'no start of %j is an error',
  (text) => {
    const errors = list(text.length, (length) => text.slice(0, length)).filter(
      (start) => refusalOf(start)?.isUnfinished === false,
    )
    expect(errors).toEqual([])
  },
)

test('a random problem, printed and read back, is the same function on the same set', () =>
  fc.assert(
    fc.property(cases(Object.keys(KINDS), 5), ({ problem, seed }) => {
      const read = parseFormula(formatFormula(problem))
      const random = randomSource(seed)
      const toX = feasibleMap(problem, (problem.delta + peakOf(problem)) / 2)
      const points = list(8, () => toX(problem.f.map(() => random.normal())))
      for (const part of [primal, (p, x) => h(p, x) - p.delta]) {
        const size = Math.max(...points.map((x) => Math.abs(part(problem, x))), part === primal ? 0 : peakOf(problem))
        for (const x of points) expect(Math.abs(part(read, x) - part(problem, x))).toBeLessThanOrEqual(1e-9 * size)
      }
    }),
    seeded(1500),
  ))

test('any text is read as a valid problem, or refused in one line', () => {
  const pieces = [
    ...'xxyz0123+-*/^()[]{}|,.²₁ \n\\_=<e',
    'min ',
    ' s.t. ',
    '<=',
    '>=',
    'x^2',
    'y^2',
    '\\frac',
    'sqrt',
    '1e300',
    '^4',
  ]
  const noise = fc.array(fc.constantFrom(...pieces), { maxLength: 6 }).map((parts) => parts.join(''))
  fc.assert(
    fc.property(
      fc.constantFrom(...formulas),
      fc.nat(),
      fc.nat(5),
      fc.oneof(noise, fc.string({ unit: 'binary' })),
      ({ text }, at, length, inserted) => {
        const cut = at % text.length
        const damaged = text.slice(0, cut) + inserted + text.slice(cut + length)
        const refusal = refusalOf(damaged)
        if (refusal) expect(refusal.message).toMatch(/^.+$/)
        else expect(solve(parseFormula(damaged)).value).not.toBeNaN()
      },
    ),
    seeded(8000),
  )
})
