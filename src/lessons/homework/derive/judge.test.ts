import { describe, expect, test } from 'vitest'
import '../../../scene/oracle/general/install.ts'
import { oneQuestion } from '../../../testing/lessons.js'
import { list } from '../../../testing/problems.js'
import { checkLesson } from '../../check.ts'
import { judge } from '../judge.ts'
import { seeded } from '../values.ts'

const lessonOf = (formula, right) =>
  checkLesson(oneQuestion(`formula: ${formula}`, ['derive: Write it.', `right: ${right}`], 'version: 3\ntitle: T'))

function marker(formula, right) {
  let lesson
  return (answer) => {
    lesson ??= lessonOf(formula, right)
    const [step] = lesson.steps
    const { mark, feedback } = judge({ lesson, step, variant: {} }, step.questions[0], answer)
    return { mark, says: feedback.map(({ text }) => text).join('') }
  }
}

const WORKSHOP = 'max 5x1 + 4x2 s.t. x1 + 2x2 <= 10, 2x1 + x2 <= 8, x1 >= 0, x2 >= 0'

// Each right answer was worked out on paper.
describe.each([
  {
    problem: 'min x^2 + 1 s.t. (x-2)(x-4) <= 0',
    key: 'lagrangian',
    right: [
      'x^2 + 1 + lambda (x-2)(x-4)',
      'L(x, λ) = f + λg = (1+λ)x^2 - 6lambdax + 8λ + 1',
      '$x^2+1-\\mu(2-x)(x-4)$',
      'x² + 1 + mu(x² − 6x + 8)',
    ],
    wrong: ['x^2 + 1 - λ(x-2)(x-4)', 'x^2 + λ(x-2)(x-4)', 'x^2 + 1', '5'],
    unread: ['f + λg', 'no idea', 'x^2 + 1 + λ(x-2', 'x^2 + λ1 x + λ2', 'X^2 + 1 + λ(X-2)(X-4)'],
  },
  {
    problem: 'min x^2 + 1 s.t. (x-2)(x-4) <= 0',
    key: 'dualFunction',
    right: ['1 + 8λ - 9λ^2/(1+λ)', 'q(σ) = 10 - σ - \\frac{9}{1+σ}'],
    wrong: ['1 + 8λ - 9λ^2', 'x^2 + 1 + λ(x-2)(x-4)', '3λ/(1+λ)'],
    unread: ['10 - λ - 9/(1+λ) for λ >= 0', 'min_x x^2 + 1 + λ(x-2)(x-4)'],
  },
  { problem: 'min x s.t. x^2 <= 0', key: 'dualFunction', right: ['-1/(4λ)'], wrong: ['-λ/4'], unread: ['-1/4λ'] },
  {
    problem: 'min 3x^2/4 s.t. x >= 1',
    key: 'dualFunction',
    right: ['λ - λ^2/3'],
    wrong: ['λ - 0.25λ^2'],
    unread: ['λ - 0.333λ^2'],
  },
  {
    problem: 'max log x + log y s.t. 2x + 3y = 12',
    key: 'lagrangian',
    right: ['ln(xy) + λ(12 - 2x - 3y)', 'log x + log y + λ(2x + 3y - 12)'],
    wrong: ['xy + λ(12 - 2x - 3y)'],
  },
  {
    problem: 'max log x + log y s.t. 2x + 3y <= 12',
    key: 'dualFunction',
    right: ['12λ - 2 - ln(6λ^2)', '12λ - 2 - log(2λ) - log(3λ)'],
    wrong: ['12λ - ln(6λ^2)'],
  },
  {
    problem: 'min -x^2 s.t. 2x = 1 keeping 0 <= x <= 1',
    key: 'dualFunction',
    right: ['min(-λ, λ - 1)', '-1/2 - |λ - 1/2|'],
    wrong: ['λ - 1'],
  },
  {
    problem: 'min x^2 + y^2 s.t. x + y >= 2, x >= 0, y >= 0',
    key: 'dualFunction',
    right: ['2λ - λ^2/2', '2λ1 - (λ1+λ2)^2/4 - (λ1+λ3)^2/4'],
    wrong: ['2λ - λ^2/4'],
  },
  {
    problem: WORKSHOP,
    key: 'lagrangian',
    right: [
      '5x1 + 4x2 - λ1(x1 + 2x2 - 10) - λ2(2x1 + x2 - 8) + λ3 x1 + λ4 x2',
      '5x_1 + 4x_2 + v(10 - x_1 - 2x_2) + u(8 - 2x_1 - x_2)',
    ],
    wrong: ['5x1 + 4x2 + λ1(x1 + 2x2 - 10) + λ2(2x1 + x2 - 8)', '5x1 + 4x2 - λ(x1 + 2x2 - 10) - λ(2x1 + x2 - 8)'],
  },
  {
    problem: WORKSHOP,
    key: 'dualLp',
    right: [
      'min 10y1 + 8y2 s.t. y1 + 2y2 >= 5, 2y1 + y2 >= 4, y1, y2 >= 0',
      'minimise 8a + 10b\nsubject to 4 <= a + 2b\n4a + 2b >= 10\na >= 0\nb >= 0\na + b >= 1',
      'max -10u - 8v s.t. u + 2v - s = 5, 2u + v - t = 4, u, v, s, t >= 0',
      'min -10y1 - 8y2 s.t. y1 + 2y2 <= -5, 2y1 + y2 <= -4, y1 <= 0, y2 <= 0',
    ],
    wrong: [
      'max 10y1 + 8y2 s.t. y1 + 2y2 >= 5, 2y1 + y2 >= 4, y1, y2 >= 0',
      'min 10y1 + 8y2 s.t. y1 + 2y2 >= 5, 2y1 + y2 >= 4',
      'min 10y1 + 8y2 s.t. y1 + 2y2 >= 5, 2y1 + y2 >= 4, y1, y2 >= 0, y1 <= 5000',
      'min 10y1 + 8y2 s.t. y1 + 2y2 >= 5, 2y1 + y2 >= 4, y1, y2 >= 0, 1000y1 + 1000y2 >= 3001',
      'min 8y1 + 10y2 s.t. y1 + 2y2 >= 5, 2y1 + y2 >= 4, y1, y2 >= 0',
      'min 10y s.t. y >= 5',
    ],
    unread: [
      '10y1 + 8y2',
      'min y s.t. y >= 26',
      'min 10y1 + 4y2 s.t. y1 + y2 >= 5, 4y1 + y2 >= 8, y1, y2 >= 0',
      'min 10y1 + 8y2 s.t. y1 + 2y2 > 5, 2y1 + y2 > 4, y1, y2 >= 0',
    ],
  },
  {
    problem: 'min 2x + 3y s.t. x + y = 4, x - y <= 1, x >= 0',
    key: 'dualLp',
    right: ['max 4u + v s.t. u + v <= 2, u - v = 3, v <= 0', 'max 12 + 5v s.t. u + v <= 2, u - v = 3, v <= 0'],
    wrong: ['max 4u + v s.t. u + v <= 2, u - v <= 3, v <= 0', 'max 4u + v s.t. u + v <= 2, u - v = 3, v <= 0, u >= 0'],
  },
  {
    problem: 'max x + y s.t. x - y <= 1, y - x <= 2, x, y >= 0',
    key: 'dualLp',
    right: ['min u + 2v s.t. u - v >= 1, v - u >= 1, u, v >= 0'],
    unread: ['min u + 2v s.t. u >= 1, u <= 0, v >= 0'],
  },
  {
    problem: 'min x^2 s.t. x >= 1',
    key: 'max lambda - lambda^2/4 s.t. lambda >= 0',
    right: ['max u(4 - u)/4 s.t. u >= 0', 'min (λ-2)^2/4 - 1 s.t. 2λ >= 0'],
    wrong: ['max λ - λ^2/4', 'max λ - λ^2/2 s.t. λ >= 0'],
  },
  {
    problem: 'min x s.t. x >= 1',
    key: 'max u + v s.t. u^2 + v^2 <= 1',
    right: ['max a + b s.t. sqrt(a^2 + b^2) <= 1'],
    wrong: ['max u + v s.t. 100u^2 + 100v^2 <= 101'],
  },
  {
    problem: 'min x^2 + 1 s.t. (x-2)(x-4) <= 0',
    key: '3 lambda/(1 + lambda)',
    right: ['3 - 3/(1+λ)', 'x = 3u/(u+1)'],
    wrong: ['3λ'],
  },
])('$key of $problem', ({ problem, key, right, wrong = [], unread = [] }) => {
  const mark = marker(problem, key)
  const cases = Object.entries({ right, wrong, unread }).flatMap(([wanted, all]) => all.map((one) => [one, wanted]))
  test.each(cases)('%j is %s', (answer, wanted) => expect(mark(answer)).toMatchObject({ mark: wanted }))
})

test.each([2, 3, 4, 6, 8])(
  'the transposed form of an LP of size %i is right in any order, and is wrong if one number is off',
  (n) => {
    const entry = (...seed) => 1 + Math.floor(9 * seeded(n, ...seed))
    const [A, b, c] = [
      list(n, (i) => list(n, (j) => entry(i, j) + 20 * Number(i === j))),
      list(n, (i) => entry(i)),
      list(n, (j) => entry(-1, j)),
    ]
    const sum = (row, letter) => row.map((value, i) => `${value}${letter}${i + 1}`).join(' + ')
    const signs = (letter) => list(n, (i) => `${letter}${i + 1} >= 0`)
    const primal = `max ${sum(c, 'x')} s.t. ${[...A.map((row, i) => `${sum(row, 'x')} <= ${b[i]}`), ...signs('x')].join(', ')}`
    const dual = (costs) => {
      const rows = costs.map((cost, j) => `${sum(A.map((row) => row[j]).reverse(), 'y')} >= ${cost}`)
      return `min ${sum(b.toReversed(), 'y')} s.t. ${[...signs('y'), ...rows].join(', ')}`
    }
    const mark = marker(primal, 'dualLp')
    expect([c, c.with(0, c[0] + 10)].map((costs) => mark(dual(costs)).mark)).toEqual(['right', 'wrong'])
  },
)

test('feedback gives a point at which the answer really differs', () => {
  const { says } = marker('min x^2 s.t. x >= 1', 'dualFunction')('u - u^2')
  const [u, value] = /^At u = (\S+), your formula is (\S+), which is too low/
    .exec(says.replaceAll('−', '-'))
    .slice(1)
    .map(Number)
  expect([value, value < u - u ** 2 / 4]).toEqual([u - u ** 2, true])

  const loose = marker(WORKSHOP, 'dualLp')('min 10a + 8b s.t. a + 2b >= 5, a >= 0, b >= 0').says
  const [a, b] = /allow a = (\S+), b = (\S+), but/.exec(loose).slice(1).map(Number)
  expect([a + 2 * b >= 5, 2 * a + b >= 4]).toEqual([true, false])
})

test.each([
  ['min x^2 s.t. x >= 1', 'dualLp', 'needs a linear program'],
  ['max xy s.t. x + y = 1', 'dualFunction', 'too few points'],
  ['min x^2 s.t. x >= 1', 'lagrangean', 'lagrangean'],
])('for %s, the key “%s” is refused', (problem, key, cause) => expect(() => lessonOf(problem, key)).toThrow(cause))
