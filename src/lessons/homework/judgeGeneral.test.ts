// Questions about problems that are not quadratic, and answers of every kind.
import { expect, test } from 'vitest'
import '../../scene/oracle/general/install.ts'
import { withFormula } from '../../scene/setup/draft/formula.ts'
import { oneQuestion } from '../../testing/lessons.js'
import { parseLesson } from '../format/read.ts'
import { momentFor } from '../format/solving.ts'
import { setupFor } from '../format/staging.ts'
import { doubtAbout, judge } from './judge.ts'
import { tieOf } from './ties.ts'

function asked(formula, question, version = 3) {
  const lesson = parseLesson(oneQuestion(`formula: ${formula}`, question, `version: ${version}\ntitle: T`))
  const [step] = lesson.steps
  const [playing, start] = [{ lesson, step, variant: {} }, setupFor(step.staging, {}, '')]
  const judged = (answer) => judge(playing, step.questions[0], answer)
  return {
    start,
    judged,
    edited: (text) => judged({ ...start, draft: withFormula(start.draft, text) }),
    doubt: (text) => doubtAbout(playing, step.questions[0], text),
  }
}
const saidBy = ({ feedback }) => feedback.map(({ text }) => text).join('')

const GOAL = 'min exp(x) + y^2'
const GIVEN = `${GOAL} s.t. x >= 1, y >= 2 keeping x <= 9`

test.each([
  ['probe', GIVEN, ''],
  ['probe', 'min y y + e^x s.t. 1 <= x, y - 2 >= 0 keeping 9 >= x', ''],
  ['probe', GIVEN.replace('min', 'max'), 'not the problem'],
  ['objective', GIVEN.replace('y^2', 'y^2 + z^2'), 'not the problem'],
  ['objective', GIVEN.replace('y^2', 'y^4'), ''],
  ['constraints', GIVEN.replace('y^2', 'y^4'), 'change the objective'],
  ['constraints', `${GOAL} s.t. x + y >= 3`, ''],
  ['objective', GIVEN.replace('y >= 2', 'y >= 3'), 'change the constraints'],
  ['objective', GIVEN.replace('x <= 9', 'x = 9'), 'change the constraints'],
  ['objective', `${GIVEN}, y <= 9`, 'change the constraints'],
  ['objective', `${GOAL} s.t. x >= 1, y >= 2`, 'change the constraints'],
  ['objective', `${GIVEN}, y integer`, 'change the constraints'],
  ['objective', `${GOAL} s.t. y >= 2, x >= 1 keeping x <= 9`, 'reorder'],
  ['objective', `${GOAL} s.t. x >= 1, y >= 2, x <= 9 keeping x <= 9`, 'reorder'],
  ['objective', `${GOAL} s.t. x >= 1, y >= 2 keeping x <= 9, x >= 1`, 'reorder'],
  ['keeping', `${GOAL} s.t. x >= 1 keeping y >= 2, x <= 9`, ''],
])('a task that frees the %s takes %s', (edit, formula, objection) => {
  const task = ['do: Change it.', ...(edit === 'probe' ? [] : [`edit: ${edit}`]), 'right: optimum > 0']
  const { mark, remark = '' } = asked(GIVEN, task).edited(formula)
  expect(mark).toBe(objection ? 'wrong' : 'right')
  expect(remark).toContain(objection)
})

test('an objective that has a value at few points is still recognised as unchanged', () => {
  const [goal, task] = ['min sqrt(x - 1000)', ['do: Raise it.', 'edit: constraints', 'right: optimum > 2']]
  expect(asked(`${goal} s.t. x >= 1001`, task).edited(`${goal} s.t. x >= 1009`).mark).toBe('right')
})

test('a quadratic program’s constraints may be kept where the task says so', () => {
  const { edited } = asked('min x^2 s.t. x >= 1, x <= 3', ['do: Keep one.', 'edit: keeping', 'right: optimum > 0'])
  const marks = ['min x^2 s.t. x >= 1 keeping x <= 3', 'min x^2 s.t. x >= 1 keeping x <= 4'].map(edited)
  expect(marks.map(({ mark }) => mark)).toEqual(['right', 'wrong'])
  expect(edited('min x^2 s.t. x <= 3, x >= 1').mark).toBe('right')
})

test('a lesson of version 2 takes no answer that is not quadratic', () => {
  const { edited } = asked('min x^2 s.t. x >= 1', ['do: Raise it.', 'edit: objective', 'right: V > 2'], 2)
  expect(edited('min exp(x) s.t. x >= 1')).toMatchObject({
    mark: 'wrong',
    remark: expect.stringContaining('quadratic'),
  })
})

test.each([
  [`${GOAL} s.t. x >= 1, y >= 3`, 'right'],
  [`${GOAL} s.t. y >= 3, x >= 1`, 'unread'],
  [`${GOAL} s.t. x >= 1, sqrt(y - 1000) >= 3`, 'right'],
])('a task about the second multiplier takes %s as %s', (formula, mark) => {
  const task = ['do: Raise it.', 'edit: constraints', 'right: bestSigma2 > 5']
  expect(asked(`${GOAL} s.t. x >= 1, y >= 2`, task).edited(formula).mark).toBe(mark)
})

test('every best multiplier of a general problem is right', () => {
  const marks = (constraints, answers) => {
    const { judged } = asked(`min exp(x) s.t. ${constraints}`, ['number: Price?', 'right: bestSigma1'])
    return answers.map((answer) => judged(answer).mark)
  }
  // At x = 0, stationarity is 1 = λ₁ + 2λ₂.
  expect(marks('x >= 0, 2x >= 0', ['0.2', '0.9', '1.1'])).toEqual(['right', 'right', 'wrong'])
  expect(marks('x >= 0, x <= 5', ['0.9', '1', '1.1'])).toEqual(['wrong', 'right', 'wrong'])
})

test('a derivation is marked from text, and a screen by the task that it once was', () => {
  const question = ['derive: Write L.', 'right: lagrangian']
  const { judged, doubt, start } = asked('min x^2 s.t. x >= 1', [...question, 'formerly: bound > 0.9'])
  expect([doubt('x^2 + λ(1 - x)'), doubt('x^2 + (')]).toEqual([null, expect.any(String)])
  const [right, wrong, unread] = ['x^2 + λ(1 - x)', 'x^2 + λx', 'x^2 + ('].map(judged)
  expect([right.mark, wrong.mark, unread.mark]).toEqual(['right', 'wrong', 'unread'])
  expect([saidBy(right), saidBy(wrong)]).toEqual(['', expect.stringMatching(/\d.*\. $/)])
  expect(unread.remark).toContain('x^2 + (')
  // q(λ) = λ − λ²/4.
  const marks = [{ ...start, dualProbe: [2, 0] }, { ...start, dualProbe: [1, 0] }, 1].map(judged)
  expect(marks.map(({ mark }) => mark)).toEqual(['right', 'wrong', 'unread'])
  expect(asked('min x^2 s.t. x >= 1', question).judged(start).mark).toBe('unread')
})

test('where the optimum is unproved the lecturer decides, and is told if the answer was not even read', () => {
  const { judged } = asked('min sin(x) + sin(sqrt(2) x) + sin(x y)', ['number: Least?', 'right: optimum'])
  expect(judged('-3')).toMatchObject({ mark: 'unread', remark: expect.stringContaining('has not proved') })
  expect(judged('dunno').remark).toContain('was not read as a number')
})

test.each([
  ['min x + y^2 s.t. x >= 1, x + 0.000000001y >= 0', 'x + 0.000000001y >= 0, x >= 1', 'unread'],
  ['min x + y s.t. ln(x) >= 0, ln(y) >= 1', 'ln(y) >= 1, ln(x) >= 0', 'unread'],
  [`${GOAL} s.t. x >= 1, y >= 2`, '2x >= 2, sqrt(y - 1000) >= 3', 'right'],
])('in %s, the constraints are told apart from %s', (given, constraints, mark) => {
  const { edited } = asked(given, ['do: Raise it.', 'edit: constraints', 'right: bestSigma2 > 5'])
  expect(edited(given.replace(/s\.t\..*/, `s.t. ${constraints}`)).mark).toBe(mark)
})

test('a range of best multipliers is not claimed from a search alone', () => {
  const tieIn = (terms) => {
    const { start } = asked(`min z + ${terms} s.t. z >= 0, 2z >= 0`, ['number: Price?', 'right: bestSigma1'])
    const moment = momentFor(start)
    expect(moment.answer.dual.prices).not.toBeNull()
    return tieOf('bestSigma1', moment)
  }
  expect(tieIn('cosh(x)')(0.5)).toBe(true)
  expect(tieIn('sin(x)^2 + cos(x)^2 + sin(x)')).toBeNull()
})
