import { expect, test } from 'vitest'
import { TextError, withEdits } from '../expression/remarks.ts'
import { parseProgram } from '../library.ts'
import { attempt } from '../problem/problem.ts'
import { formatProgram } from '../program/print.ts'
import { readProgram } from './read.ts'

const r = String.raw
const onOneLine = (program) =>
  formatProgram(program)
    .replace(/\nvariables.*/, '')
    .replace(/\n +/g, ', ')
    .replaceAll('\n', ' ')
const meaningOf = (text) => onOneLine(readProgram(text).program)

test.each([
  ['max 5x+3y s.t. x+y<=10,2x+y<=16,x>=0,y>=0', 'max 5x + 3y s.t. x + y <= 10, 2x + y <= 16, x >= 0, y >= 0'],
  ['max 3x+2y s.t. 0<=0,5x+y<=4', 'max 3x + 2y s.t. 0 <= 0.5x + y, 0.5x + y <= 4'],
  ['max x+y\nx, y<=3', 'max x + y s.t. x <= 3, y <= 3'],
  ['max 3x+2y\ns.t.\n1.x+y<=4\n2.2x+y<=7', 'max 3x + 2y s.t. x + y <= 4, 2x + y <= 7'],
  ['max 3x+2y\ns.t.\n- x+y<=4\n2x+y<=7', 'max 3x + 2y s.t. -x + y <= 4, 2x + y <= 7'],
  ['Maximize profit P = $3x + $2y\nSubject to:\nMachine hours: 2x+y<=7', 'max 3x + 2y s.t. 2x + y <= 7'],
  [
    'F(x) = 3x1 + 2x2 → max\nпри ограничениях\nx1 + x2 ≤ 4\nx_j ≥ 0, j = 1, 2',
    'max 3x1 + 2x2 s.t. x1 + x2 <= 4, x1 >= 0, x2 >= 0',
  ],
  ['max z=3x+2y 满足 x+y≤4；x,y≥0且为整数', 'max 3x + 2y s.t. x + y <= 4, x >= 0, y >= 0 keeping x integer, y integer'],
  [r`max 10\% x + y s.t. x + y <= 12\,500, x <= 1,000,000`, 'max 0.1x + y s.t. x + y <= 12500, x <= 1000000'],
  ['max x0+x1 s.t. x0+2x1<=3, x>=0', 'max x0 + x1 s.t. x0 + 2x1 <= 3, x0 >= 0, x1 >= 0'],
  ['max x1+x2 s.t. x_i>=0,i=1,2,2x1+x2<=3', 'max x1 + x2 s.t. x1 >= 0, x2 >= 0, 2x1 + x2 <= 3'],
  ['max x(1)+2*x(2) s.t. x(1)+x(2)<=3', 'max x1 + 2x2 s.t. x1 + x2 <= 3'],
  ['max 2e1+3e2 s.t. e1+e2<=4', 'max 2 e1 + 3 e2 s.t. e1 + e2 <= 4'],
  ['min e^x + sin 2x + xlnx s.t. x >= 1', 'min exp(x) + sin(2x) + x*ln(x) s.t. x >= 1'],
  ['max KL s.t. wL+rK=100 where w=2, r=3', 'max K L s.t. w L + r K = 100 where w := 2, r = 3'],
  ['max u(c1)+u(c2) s.t. c1+c2=4 where u(c) = log(c)', 'max ln(c1) + ln(c2) s.t. c1 + c2 = 4'],
  [r`max \min\{x,2y\} s.t. x+y<=3, x > 0`, 'max min(x, 2y) s.t. x + y <= 3 keeping x > 0'],
  [r`min \|x\|_1 s.t. \sum_i x_i = 1, x \in \mathbb{R}^2`, 'min abs(x1) + abs(x2) s.t. x1 + x2 = 1'],
  ['max x+y s.t. x in [0, ∞), y<=inf, x+y<=3, y free', 'max x + y s.t. 0 <= x, x + y <= 3'],
  ['max x+y s.t. x+y<=4, all variables non-negative', 'max x + y s.t. x + y <= 4, x >= 0, y >= 0'],
  ['max x+y s.t. (x,y) in {(0,0),(1,2)}', 'max x + y keeping (x, y) in {(0, 0), (1, 2)}'],
  ['Find the maximum and minimum of f(x) = x on the disc x^2 <= 1', 'max and min x s.t. x^2 <= 1'],
])('%j is read without a question', (text, meaning) => {
  expect([meaningOf(text), readProgram(text).remarks]).toEqual([meaning, []])
})

test.each([
  ['max x+y s.t. x<=10,2y<=16', 'max x + y s.t. x <= 10, 2y <= 16', 'max x + y s.t. x <= 10.2y, 10.2y <= 16'],
  ['min x+y s.t.\n- x + y >= 4\n- x >= 3', 'min x + y s.t. x + y >= 4, x >= 3', 'min x + y s.t. -x + y >= 4, -x >= 3'],
  ['max XY s.t. X + Y = M', 'max X Y s.t. X + Y = M', 'max X Y s.t. X + Y = M where M = 1'],
  ['max x1 − x12 s.t. x1 ≤ 6', 'max x1 - x1^2 s.t. x1 <= 6', 'max x1 - x_{12} s.t. x1 <= 6'],
  ['min x^1/2 s.t. x >= 4', 'min (x^1)/2 s.t. x >= 4', 'min x^(1/2) s.t. x >= 4'],
  ['max x s.t. x <= 1,234', 'max x s.t. x <= 1234', 'max x s.t. x <= 1.234'],
  ['max 3X s.t. x <= 4, x >= 0', 'max 3x s.t. x <= 4, x >= 0', 'max 3X s.t. x <= 4, x >= 0'],
  ['min ln x/2 s.t. x >= 1', 'min ln(x)/2 s.t. x >= 1', 'min ln(x/2) s.t. x >= 1'],
])('%j gets a question, and each choice settles it', (text, ...meanings) => {
  const reading = attempt(() => readProgram(text))
  const [{ message, choices }] = reading.remarks ?? [reading]
  const settled = choices.map(({ edits }) => readProgram(withEdits(text, edits)))
  expect(settled.map(({ program }) => onOneLine(program))).toEqual(meanings)
  expect(settled.flatMap(({ remarks }) => remarks.map((remark) => remark.message))).not.toContain(message)
})

test.each([
  [
    '\\ A comment\nMaximize\n obj: 3 x1 + 2 xy\n  + z\nSubject To\n c1: x1 + xy < 4\n c2: x1\n - z >= -2\n c3: x1 >= -1\nBounds\n x1 <= 40\n -5 <= z <= 5\n xy free\nGeneral\n x1 z\nEnd',
    'max 3x1 + 2*xy + z s.t. x1 + xy <= 4, x1 - z >= -2, x1 >= -1, x1 <= 40, -5 <= z, z <= 5, x1 >= 0 keeping x1 integer, z integer',
  ],
  [
    'Minimize\n obj: x + [ 2 x^2 + 2 x * y ] / 2\nSubject To\n x + y >= 1\nBounds\n -inf <= x <= 5\nEnd',
    'min x + (2x^2 + 2x y)/2 s.t. x + y >= 1, x <= 5, y >= 0',
  ],
  [
    '/* lp_solve */\nmax: 3x + 2y;\nc1: y >= -1;\nx >= -2; // a bound\n3 x 2 y <= 20;\nint y;',
    'max 3x + 2y s.t. y >= -1, x >= -2, 3x + 2y <= 20, y >= 0 keeping y integer',
  ],
])('a file follows its own rules (%#)', (text, meaning) => expect(meaningOf(text)).toBe(meaning))

test.each([
  ['var x >= 0; maximize p: 3*x; subject to c: x <= 4;', 'var x >= 0;', 'AMPL'],
  ['@variable(m, x >= 0)\n@objective(m, Max, x)', '@variable', 'JuMP'],
  ['prob = LpProblem("a", LpMaximize)', 'LpProblem', 'PuLP'],
  ['x = cp.Variable(2)', 'cp.Variable', 'cvxpy'],
  ['min x + (0.1+0.2-0.3)^(-1) s.t. x >= 0', '(0.1+0.2-0.3)^(-1)', 'divides by zero'],
  ['min x/(0.1+0.2-0.3) s.t. x >= 0', 'x/(0.1+0.2-0.3)', 'divides by zero'],
  ['min erf(x) s.t. x >= 0', 'erf', 'The functions are'],
  ['max x s.t. x <= 4 thousand, x >= 0', 'thousand', 'not understood'],
  ['max x s.t. x <= 4 or x >= 7', 'or', 'not understood'],
  ['max x s.t. x >= inf', 'x >= inf', 'no number'],
])('%j is refused at %j', (text, piece, cause) => {
  const refusal = attempt(() => readProgram(text))
  expect(refusal).toBeInstanceOf(TextError)
  expect([text.slice(refusal.span.from, refusal.span.to), refusal.message]).toEqual([
    piece,
    expect.stringContaining(cause),
  ])
})

test('a bound on one variable does not count toward the 20 constraints', () => {
  const lines = (count) => Array.from({ length: count }, (_, i) => `x + ${i + 1}y <= 50`).join(', ')
  expect(parseProgram(`max x + y s.t. ${lines(20)}, 0 <= x <= 9, 0 <= y <= 9`).constraints).toHaveLength(24)
  expect(() => parseProgram(`max x + y s.t. ${lines(21)}`)).toThrow('limit is 20 constraints')
})
