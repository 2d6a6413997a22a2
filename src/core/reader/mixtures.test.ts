// Each typed form is set beside a plain one that has the same meaning, and the two are compared at a point.
import { expect, test } from 'vitest'
import { evaluate } from '../expression/evaluate.ts'
import { withEdits } from '../expression/remarks.ts'
import { ProblemError } from '../problem/problem.ts'
import { violationOf, withValuesPutIn } from '../program/program.ts'
import { readProgram } from './read.ts'

const r = String.raw

function meaningOf(text) {
  const { sense, variables, objective, constraints, discrete } = withValuesPutIn(readProgram(text).program)
  const valueOf = (name) => (name === 'π' ? undefined : Math.sqrt(2 + 3 * variables.indexOf(name)))
  const values = [objective, ...constraints.map(violationOf)].map((node) => evaluate(node, '', valueOf).toPrecision(12))
  return { sense, variables, values, discrete: discrete.map((set) => set.variable ?? set.variables) }
}

const LP = 'max 3x + 2y s.t. x + y <= 4, x >= 0, y >= 0'
const SIMPLEX = 'min x1^2 + x2^2 s.t. x1 + x2 = 1'

test.each([
  [r`\max 3x + 2y \text{ s.t. } x + y \le 4 \quad x, y \ge 0`, LP],
  [r`$ max & 3 x + 2 times y \ "s.t." & x + y <= 4 \ & x, y >= 0 $`, LP],
  ['max 3x + 2y s.t. x + y <= 4, x & y >= 0', LP],
  ['z = 3x + 2y (max)\nx + y <= 4\nx, y >= 0', LP],
  ['[max] z = 3x + 2y\nx + y <= 4\nx, y >= 0', LP],
  [r`Z_{\max} = 3x + 2y s.t. x + y <= 4, x, y >= 0`, LP],
  ['/* plan */ max: 3x + 2y; x + y <= 4; x >= 0; y >= 0;', LP],
  ['max 3x + 2y s.a. x + y <= 4, x, y >= 0 y enteros', `${LP}, x, y integer`],
  ['max x s.t. x <= 10 y, y binary', 'max x s.t. x <= 10*y, y binary'],
  [r`\min x^T x \text{ s.t. } \mathbf 1^\top x = 1, x \in \mathbb R^2`, SIMPLEX],
  [r`\min \sum_{i=1}^n x_i^2 s.t. \sum_{i=1}^n x_i = 1 where n = 2`, SIMPLEX],
  [r`\min \sum_{t=1}^2 x_t^2 s.t. x_t \ge 1`, 'min x1^2 + x2^2 s.t. x1 >= 1, x2 >= 1'],
  [r`\min \sum_{i=1}^10 x_i`, r`\min \sum_{i=1}^{10} x_i`],
  [r`\max \prod_{i=1}^3 x_i s.t. x_i \le x_{i+1}, i = 1, 2`, 'max x1 x2 x3 s.t. x1 <= x2, x2 <= x3'],
  [
    r`\min \sum_{i=1}^2 \sum_{j=1}^2 c_{ij} x_{ij} s.t. \sum_{j=1}^2 x_{ij} = 1, i = 1, 2 where c = [3 4; 5 6]`,
    'min 3x11 + 4x12 + 5x21 + 6x22 s.t. x11 + x12 = 1, x21 + x22 = 1',
  ],
  ['min x1 + x2 + x3 s.t. x_i integer for i = 1, 3', 'min x1 + x2 + x3 s.t. x1, x3 integer'],
  ['max x_k s.t. x_k + x_l <= 4, x_k integer', 'max x_k s.t. x_k + x_l <= 4 keeping x_k in Z'],
  ["min c'x s.t. x >= 1, c = (2,3)", 'min 2x1 + 3x2 s.t. x1 >= 1, x2 >= 1'],
  ['max x y s.t. x + y = b where a = 2, b = 3a', 'max x y s.t. x + y = 6'],
  ['min pow(x,2) + frac(1,2) root(3, y) s.t. x + y = 1', 'min x^2 + 0.5y^(1/3) s.t. x + y = 1'],
  [r`min \|x\|_3 + norm(x, 1) s.t. x1 + x2 = 1`, 'min (x1^3 + x2^3)^(1/3) + x1 + x2 s.t. x1 + x2 = 1'],
  ['max log2 x + log_e y s.t. x + y = 1', 'max ln(x)/ln(2) + ln(y) s.t. x + y = 1'],
  ['min x s.t. x^3 >= y^2', 'min x s.t. y^2 <= x^3'],
])('%s is read without a question', (text, plain) => {
  expect(meaningOf(text)).toEqual(meaningOf(plain))
  expect(readProgram(text).remarks).toEqual([])
})

test('a variable with the index k is no running index', () =>
  expect(readProgram('max x_k s.t. x_k + x_l <= 4, x_k integer').program).toMatchObject({
    constraints: [{ sign: '≤' }],
    discrete: [{ variable: 'x_k' }],
  }))

test.each([
  ['max 3x + 2y s.t. x + y <= 4 x, y >= 0', LP, 'max 3x + 2y s.t. x + y <= 4x, y >= 0'],
  ['max x + y s.t. y <= 4 x, y >= 0', 'max x + y s.t. y <= 4x, y >= 0', 'max x + y s.t. y <= 4, x >= 0, y >= 0'],
  ['max sin 2(x + 1)', 'max sin(2) (x + 1)', 'max sin(2x + 2)'],
  [r`max \ln 2\sqrt x`, 'max ln(2) sqrt(x)', 'max ln(2 sqrt(x))'],
  ['min 1/(x + 1)(y + 1)', 'min (y + 1)/(x + 1)', 'min 1/((x + 1)(y + 1))'],
  ['min x^2/2y', 'min 0.5x^2 y', 'min x^2/(2y)'],
  ['min 2^3x', 'min 8x', 'min 8^x'],
])('%s is a question, and each answer settles it', (text, first, second) => {
  const [{ choices }] = readProgram(text).remarks
  const answers = choices.map(({ edits }) => withEdits(text, edits))
  expect([text, ...answers].map(meaningOf)).toEqual([first, first, second].map(meaningOf))
  expect(answers.flatMap((answer) => readProgram(answer).remarks)).toEqual([])
})

test('a parameter that lacks its “where” is pointed out', () =>
  expect(readProgram('max x^a s.t. x <= 4, a = 0.5').remarks[0].message).toContain('where a'))

test.each(['max x + y s.t. y <= 3x10^2, x <= 1', 'min x1 + x2 s.t. x_i <= x_{i+1}'])('%s is refused', (text) =>
  expect(() => readProgram(text)).toThrow(ProblemError),
)
