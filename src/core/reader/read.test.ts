import { expect, test } from 'vitest'
import cases from '../../../fixtures/programs.json'
import { parseProgram } from '../library.ts'
import { ProblemError } from '../problem/problem.ts'
import { parseFormula } from '../program/parseFormula.ts'
import { readAny } from '../released/readAny.ts'

const meaningOf = (text) => {
  const { sense, q, well, constraints } = parseProgram(text)
  return { sense, q, well, constraints: constraints.map(({ k, isEquation }) => [k, isEquation]) }
}
const LP = 'max 3x + 5y s.t. x + 2y <= 14, 3x - y >= 0, x >= 0, y >= 0'
const QP = 'min x^2 + 2y^2 s.t. x + y = 3'
const r = String.raw

test('each constraint keeps its sign, its scale and its fractions', () =>
  expect(meaningOf('max x/3 s.t. 1 <= 0.1x <= 2, 2x^2 = x')).toEqual({
    sense: 'max',
    q: [
      ['0', '1/3'],
      ['1/3', '0'],
    ],
    constraints: [
      [
        [
          ['0', '-1/10'],
          ['-1/10', '2'],
        ],
        false,
      ],
      [
        [
          ['0', '1/10'],
          ['1/10', '-4'],
        ],
        false,
      ],
      [
        [
          ['4', '-1'],
          ['-1', '0'],
        ],
        true,
      ],
    ],
  }))

test.each([
  [LP, 'Maximize z = 3x_1 + 5x_2\nsubject to\n  x_1 + 2x_2 ≤ 14\n  3x_1 − x_2 ≥ 0\n  x_1, x_2 ≥ 0'],
  [LP, 'max 3x1 + 5x2 s.t. x1 + 2x2 <= 14; 3x1 - x2 >= 0; x_i >= 0'],
  [LP, 'max 3x1 + 5x2 s.t. x1 + 2x2 <= 14; 3x1 - x2 >= 0; x_j >= 0, j = 1, 2'],
  [LP, 'max 3x1 + 5x2 s.t. x1 + 2x2 <= 14, 3x1 - x2 >= 0 and x >= 0.'],
  [LP, 'Maximise P = 3x + 5y subject to the constraints x + 2y ≤ 14, 3x − y ≥ 0, x ≥ 0 and y ≥ 0.'],
  [LP, 'Max Z = 3X1 + 5X2\nS.T.\nX1 + 2X2 <= 14 (1)\n3X1 - X2 >= 0 (2)\nX1, X2 >= 0 (3)'],
  [
    LP,
    r`\begin{array}{rrcrcr} \max & 3x_1 & + & 5x_2 \\ \text{s.t.} & x_1 & + & 2x_2 & \le & 14 \\ & 3x_1 & - & x_2 & \ge & 0 \\ & \multicolumn{3}{r}{x_1, x_2} & \ge & 0 \end{array}`,
  ],
  [
    LP,
    r`\begin{align*} \text{maximize}\quad & 3x+5y \tag{P}\\ \text{subject to}\quad & x+2y \leqslant 14, \label{a} \\ & 3x-y \geqslant 0, \nonumber \\ & x,y \geqslant 0. \end{align*}`,
  ],
  [LP, 'Maximize[{3 x + 5 y, x + 2 y <= 14 && 3 x - y >= 0 && x >= 0 && y >= 0}, {x, y}]'],
  [LP, '𝑚𝑎𝑥 3𝑥₁ + 5𝑥₂ 𝑠.𝑡. 𝑥₁ + 2𝑥₂ ≤ 14, 3𝑥₁ − 𝑥₂ ≥ 0, 𝑥₁, 𝑥₂ ≥ 0'],
  [LP, '3x + 5y -> max\nx + 2y <= 14\n3x - y >= 0\nx, y >= 0'],
  [LP, 'max: 3x + 5y;\nc1: x + 2y <= 14;\nc2: 3x - y >= 0;\nx >= 0; y >= 0;'],
  [LP, r`\max \{ 3x + 5y : x + 2y \le 14,\ 3x - y \ge 0,\ x \ge 0,\ y \ge 0 \}`],
  [
    LP,
    r`\max_{x \in \mathbb{R}^2} \begin{bmatrix} 3 & 5 \end{bmatrix} x \text{ s.t. } \begin{bmatrix} 1 & 2 \\ -3 & 1 \end{bmatrix} x \le \begin{bmatrix} 14 \\ 0 \end{bmatrix}, x \ge 0`,
  ],
  [LP, r`\max\ 3x + 5y \quad \text{s.t.} \quad x + 2y \le 14 \quad 3x - y \ge 0 \quad x \ge 0 \quad y \ge 0`],
  [LP, 'Max. Z = 3x + 5y\nx + 2y ≤ 14 (labour)\n3x − y ≥ 0 (λ₂)\nx ≥ 0 y ≥ 0'],
  [LP, 'max c^T x s.t. Ax <= b, x >= 0, c = [3, 5], A = [1 2; -3 1], b = [14; 0]'],
  ['min x1 + x3 s.t. x1 >= 0, x2 >= 0, x3 >= 0', 'min x1 + x3 s.t. x1,...,x3 >= 0'],
  ['min x1^2 + x2^2 s.t. x1 + x2 = 1', r`p^\star = \inf \sum_{i=1}^2 x_i^2 : \sum_{i=1}^{2} x_i = 1`],
  [QP, 'Minimize $f(x,y) = x^2 + 2y^2$ subject to $g(x,y) = x + y = 3$.'],
  [QP, 'Find the minimum value of $x^2+2y^2$ subject to the constraint $x+y=3$.'],
  [QP, 'min f(x) s.t. h(x) = 0, where f(x) = x_1^2 + 2x_2^2 and h(x) = x_1 + x_2 - 3'],
  [QP, r`\min_{x_1, x_2} \; x^2_1 + 2 x^{2}_{2} \quad \mathrm{s.t.} \quad x_1 + x_2 = 3`],
  [QP, r`\underset{x,y}{\text{minimize}} & \quad x^{2}+2y^{2} \\ \textrm{subject to} & \quad x+y=3`],
  [QP, '$ min_(x, y) quad & x^2 + 2 y^2 \\ "s.t." quad & x + y = 3 $'],
  [QP, 'minimize x**2 + 2*y**2 subject to x + y == 3'],
  [QP, '(P)  min  x² + 2y²\n     s.t. x + y = 3,   x, y ∈ ℝ'],
  [QP, r`\min \frac12 x^T \begin{pmatrix} 2 & 0 \\ 0 & 4 \end{pmatrix} x \quad \text{s.t.}\quad x_1 + x_2 = 3`],
  [QP, 'Minimize x^2 + 2y^2 on the line x + y = 3'],
  ['min x1 + x2 s.t. x1^2 + x2^2 <= 1', r`\min_{x \in \mathbb R^2} x_1 + x_2 \text{ s.t. } \|x\|_2^2 \le 1`],
  ['min -x^2 s.t. 0 <= x, x <= 1', r`\min_{x \in [0, 1]} -x^2`],
  ['min -x^2 s.t. 0 <= x, x <= 1', r`\min_{0 \le x \le 1} -x^2`],
])('as it is printed (%#)', (plain, printed) => expect(meaningOf(printed)).toEqual(meaningOf(plain)))

// The reference file also refuses what is not quadratic, and the general solver takes those.
const IS_GENERAL = /cubic|exponential|quartic|two-wells|integer/

test.each(cases.filter(({ status, id }) => !status && !IS_GENERAL.test(id)))('$id is refused', ({ text }) =>
  expect(() => parseProgram(text)).toThrow(ProblemError),
)

test.each([
  ['min ax^2 s.t. x >= 1', 'looks like a constant'],
  ['min x2 + y2 s.t. x + y = 1', 'Write x^2'],
  ['min x s.t. x >= 1 y >= 1', 'Put a comma'],
  ['min x2 s.t. x >= 1', 'Write x^2'],
])('%s is refused for its true obstacle', (text, cause) => expect(() => parseProgram(text)).toThrow(cause))

test('what was always read as the paper’s problem still is, with a warning, unless it is asked for as typed', () => {
  for (const [text, warning] of [
    ['min -x^2 s.t. 0 <= x <= 1', 'one constraint'],
    ['max x s.t. x^2 <= 1', 'negative'],
  ]) {
    const warnings = []
    expect(readAny(text, (one) => warnings.push(one))).toEqual(parseFormula(text))
    expect(warnings.join()).toContain(warning)
    expect(readAny(text, () => {}, true)).toEqual(parseProgram(text))
  }
})

test('a bare e is not taken for a number in silence', () =>
  expect(() => parseProgram('max x s.t. x <= e')).toThrow(/Euler’s number or a variable/))

test.each(['...(1)', '… (1)', '. . . (1)', '--- (1)'])('the leader of the equation’s number %s is left out', (tag) =>
  expect(parseProgram(`max x + y s.t. 2x + y <= 100 ${tag}\nx, y >= 0`)).toEqual(
    parseProgram('max x + y s.t. 2x + y <= 100, x, y >= 0'),
  ),
)

test('TeX’s spaces may stand in a list of variables', () =>
  expect(
    parseProgram(String.raw`\max x + y \text{ s.t. } x + 2y \le 6 \; , \; x \, , \, y \ge 0`).constraints,
  ).toHaveLength(3))
