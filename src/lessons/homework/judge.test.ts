import { expect, test } from 'vitest'
import { parseFormula } from '../../core/program/parseFormula.ts'
import { draftOf } from '../../scene/setup/draft/draft.ts'
import { oneQuestion, SQUARE_ON_INTERVAL } from '../../testing/lessons.js'
import { checkLesson } from '../check.ts'
import { setupFor } from '../format/staging.ts'
import { assumptionAbout, judge } from './judge.ts'
import { readingsOf } from './typedAnswer.ts'

/** An object is a change to the step's own screen. */
function judged(scene, question, given) {
  const lesson = checkLesson(oneQuestion(scene, question))
  const [step] = lesson.steps
  const answer = typeof given === 'object' ? { ...setupFor(step.staging, {}, ''), ...given } : given
  return judge({ lesson, step, variant: {} }, step.questions[0], answer)
}
const markOf = (...given) => judged(...given).mark

test.each([
  ...['σ=1.5', 'σ* = 3/2', '\\sigma^\\ast = \\frac32', 'x_1 ≈ 1,5', 'd(1) = 1.5.', '≈1.5', '~ 1.5', 'about 1.5'],
  ...['1.5 €', '€1.50', '$1.5', '$\\tfrac32$', '1,5 EUR per unit', '1 1/2', '1½', '１．５', '3/2 = 1.5', '2 -1/2'],
  'the price is 1.5',
])('%s is 1.5', (text) => expect(readingsOf(text).values).toEqual([1.5]))

test.each([
  ['1,414', [1.414, 1414]],
  ['1 414', [1414]],
  ['1.414,5', [1414.5]],
  ['1,414,000', [1_414_000]],
  ['−1 1/2', [-1.5]],
  ['4/3 ≈ 1.33', [4 / 3]],
  ['1.4 ≈ sqrt(2)', [Math.SQRT2]],
  ['0.(3)', [1 / 3]],
  ['50%', [0.5, 50]],
  ['(1.5)', [1.5, -1.5]],
  ['1 = 2', [1, 2]],
  ...[
    '2x',
    '2σ = 3',
    'σ^2 = 4',
    'sqrt(σ) = 2',
    '-σ = 1.5',
    '1.5 or 2',
    '1 2',
    '1.5 million',
    '2 k',
    'σ > 1.5',
    '±1.5',
    'σ =',
    '',
  ].map((text) => [text, []]),
])('%j has the readings %j', (text, readings) => expect(readingsOf(text).values).toEqual(readings))

test.each([
  ...['£2,480', '$2,480.00', '€2,480', '2,480 €', '2.480,00 €', '₹2,480', 'US$ 2,480', 'R$ 2.480,00', '2 480 zł'],
  ...[
    'CHF 2’480',
    '2480kr',
    '2,480 pounds',
    'Profit: £2,480',
    'a profit of £2,480 per week',
    'z = £2,480',
    '\\$2{,}480',
  ],
  ...['2480 tables', '2,480 tables.', 'up to 2480 units', 'at most 2480 hours', 'about 2480 extra chairs a day'],
  ...[
    'make 2480 tables in total',
    '2480 (tables)',
    '2480kg',
    '2480 units of wood',
    '£2480/table',
    '2480\\text{ tables}',
  ],
])('%s is 2480', (text) => expect(readingsOf(text).values).toEqual([2480]))

test.each([
  ...['20 thousand', '20 thousands', '20 thousnads', '20 thousand tables', '£20k', '£20m', '20 Mio', '20 millones'],
  ...['20 dozen', '20 pairs', '20 tenths', '20 per cent', '20 percent', '20 cents', '20p', '20 squared', '20 times'],
  ...['not 20', 'not about 20', 'it is not approximately 20', 'less than about 20', 'minus 20', 'over 20', 'not: 20'],
  ...['20 or more', '20 fewer tables', '20 tables and 5 chairs', 'a loss of £20', '20 upwards', 'at least 20'],
  ...['20 xy', '20 sigmas', '20/x', '20 tysięcy', '20 тысяч', '20万', '20 per', 'half of 20'],
])('%s is not read as 20, or as anything', (text) => expect(readingsOf(text).values).toEqual([]))

test.each([
  ['-£20', '', [-20]],
  ['₹1,20,000', '', [120_000]],
  ['20 Tische', 'Wie viele Tische?', [20]],
  ['1 table', 'How many tables?', [1]],
  ['at least 20', 'What is the least price?', [20]],
  ['2 hours', 'How many hours?', [2]],
  ['120 minutes', 'How many hours?', []],
  ['20 more', 'How many more?', []],
])('%s, to the question %j, has the readings %j', (text, question, readings) =>
  expect(readingsOf(text, question).values).toEqual(readings),
)

test('an amount is not marked wrong if its separator, read the other way, would make it right', () => {
  const marks = (right) =>
    ['£2,480', '2.480 €'].map((text) => markOf(SQUARE_ON_INTERVAL, ['number: What?', `right: ${right}`], text))
  expect([2480, 2.48, 7].map(marks)).toEqual([
    ['right', 'unread'],
    ['unread', 'right'],
    ['wrong', 'wrong'],
  ])
})

test('an amount that is right either way is right', () =>
  expect(markOf(SQUARE_ON_INTERVAL, ['number: What?', 'right: 1000', 'within: 2000'], '£2,480')).toBe('right'))

test('a student is told when a comma was taken to separate thousands', () =>
  expect(['£2,480', '£2.480', '2,5'].map((text) => assumptionAbout({ ask: [] }, text))).toEqual([
    'This is read as 2480.',
    null,
    null,
  ]))

test.each([
  [SQUARE_ON_INTERVAL, 'V', expect.closeTo(9, 9)],
  [SQUARE_ON_INTERVAL, '1e-14', 0],
])('the lecturer is given the expected value (%#)', (scene, right, expected) =>
  expect(judged(scene, ['number: What?', `right: ${right}`], 'many').expected).toEqual(expected),
)

test('there is no expected value where a student’s numbers give none', () => {
  const lesson = checkLesson(
    oneQuestion(SQUARE_ON_INTERVAL, ['number: What?', 'right: 1/a'], 'title: T\nvary:\n  a: [1]'),
  )
  const [step] = lesson.steps
  expect(judge({ lesson, step, variant: { a: 0 } }, step.questions[0], 'many').expected).toBeUndefined()
})

test('what has two readings or none is not wrong, and the lecturer is told which would be right', () => {
  const root = ['number: What?', 'right: sqrt(2)']
  expect(judged(SQUARE_ON_INTERVAL, root, '1,414')).toMatchObject({
    mark: 'unread',
    remark: '“1,414” could be 1.414 (right) or 1414 (wrong).',
  })
  expect([markOf(SQUARE_ON_INTERVAL, root, '2x'), markOf(SQUARE_ON_INTERVAL, root, 2)]).toEqual(['unread', 'unread'])
  expect(markOf(SQUARE_ON_INTERVAL, ['predict: What?', 'options: [a, b]', 'right: 1'], 3)).toBe('unread')
})

test('under hide, a question is about the probe that the screen shows', () => {
  // The probe starts at σ = 5, where L = 6x² − 30x + 41 is least at 3.5. At the maximiser it would be 5.
  const marks = ['3.5', '5'].map((text) =>
    markOf(['example: active', 'hide: maximiser'], ['number: What?', 'right: bound'], text),
  )
  expect(marks).toEqual(['right', 'wrong'])
})

test('under hide, a probe that was never moved does not pass a task', () =>
  expect(markOf([SQUARE_ON_INTERVAL, 'hide: maximiser'], ['do: Climb.', 'right: bound > 8.9'], {})).toBe('wrong'))

test.each([
  ['min x^4 s.t. (x-1)^2 <= 4', 'best1'],
  ['min x^4 + 1 s.t. (x-100)^2 <= 40000', 'best1'],
  ['min x^4 + 1 s.t. (x-100)^2 <= 40000', 'bestVarsigma'],
  ['min x^4 + (y-1)^2 s.t. (x-1)^2 + y^2 <= 9', 'best1'],
  ['min (x+y)^4 + (x-y-2)^2 s.t. (x-1)^2 + y^2 <= 9', 'best1 + best2'],
  ['min 1e9(x-2.1)^2 s.t. x^2 <= 9', 'V'],
  ['min 1e9(x-0.7)^2 + 1e9(y-1.3)^2 s.t. (x-0.1)^2 + y^2 <= 9', 'V'],
])('for %s, %s is 0', (formula, right) => {
  const marks = ['0', '0.001'].map((text) => markOf(`formula: ${formula}`, ['number: What?', `right: ${right}`], text))
  expect(marks).toEqual(['right', 'wrong'])
})

test('a small answer is not 0', () =>
  expect(markOf('formula: min (x - 0.00001)^2 + 1 s.t. x^2 <= 4', ['number: What?', 'right: best1'], '0')).toBe(
    'wrong',
  ))

test.each([
  [[], '1.514', '1.516'],
  [['within: 5%'], '1.574', '1.576'],
  [['within: 0.2'], '1.31', '1.29'],
])('with %j, %s is near enough and %s is not', (within, ...texts) =>
  expect(
    texts.map((text) => markOf(SQUARE_ON_INTERVAL, ['number: What?', 'right: bestSigma', ...within], text)),
  ).toEqual(['right', 'wrong']),
)

const DISC = ['formula: min x + y s.t. x^2 + y^2 <= 1', 'x: [0, 0]']
const problem = (text) => ({ draft: draftOf(parseFormula(text)), primalProbe: [-1, -1] })

test.each([
  [{ primalProbe: [] }, 'does not belong'],
  [{ primalProbe: [-1, -1, 0] }, 'does not belong'],
  [
    { draft: { ...problem(DISC[0].slice(9)).draft, cells: { ...problem(DISC[0].slice(9)).draft.cells, c: [['-1']] } } },
    'not valid',
  ],
  [{ primalProbe: null }, 'solver’s own answer'],
  [problem('min 2x + y s.t. x^2 + y^2 <= 1'), 'change f'],
  [problem('min x + y + x^4 s.t. x^2 + y^2 <= 1'), 'the problem that the task gave'],
  [problem('min x + y + z s.t. x^2 + y^2 + z^2 <= 1'), 'the problem that the task gave'],
  [{ draft: { ...problem(DISC[0].slice(9)).draft, formula: 'min' }, primalProbe: [-1, -1] }, 'not valid'],
])('a forged screen is wrong, with a remark (%#)', (change, cause) =>
  expect(judged(DISC, ['do: Go.', 'right: height < V + 0.001'], change)).toMatchObject({
    mark: 'wrong',
    remark: expect.stringContaining(cause),
  }),
)

test('a screen cannot choose another objective for its task', () => {
  // P₀ goes down to −5.367, and P_μ at this μ only to about −5.
  const scene = ['example: two-wells', 'mu: 1', 'objective: fixed', 'x: [1, 1]']
  expect(markOf(scene, ['do: Go.', 'right: descent < -5.3'], { objective: 'whole' })).toBe('wrong')
})

test.each([
  [['hide: mu'], 'hasBound and V < -5.35', [], 'wrong'],
  [['hide: mu'], 'hasBound and V < -5.35', ['edit: mu'], 'right'],
  [['hide: mu', 'views: profile'], 'hasBound and V < -5.35', [], 'right'],
  [['hide: mu'], 'hasBound and mu > 1.9', [], 'right'],
  [['hide: mu'], 'V < -5.35', [], 'right'],
  [['hide: mu'], 'V < -5.35', ['edit: f'], 'wrong'],
  [[], 'hasBound and V < -5.35', [], 'right'],
])('with %j and the task %s %j, changing μ alone is %s', (scene, right, edit, mark) =>
  expect(markOf(['example: two-wells', 'mu: 0.7', ...scene], ['do: Go.', `right: ${right}`, ...edit], { mu: 2 })).toBe(
    mark,
  ),
)

test('an honest screen is right, with what its task lets it edit', () => {
  expect(markOf(DISC, ['do: Go.', 'right: height < V + 0.001'], { primalProbe: [-0.7071, -0.7071] })).toBe('right')
  expect(markOf(DISC, ['do: Go.', 'right: V < -2', 'edit: f'], problem('min 2x + y s.t. x^2 + y^2 <= 1'))).toBe('right')
})

test('a hidden μ that was moved costs nothing if the task is met without it, and is not blamed if it is not met at all', () => {
  const at = (x) =>
    judged(['example: two-wells', 'mu: 0.7', 'hide: mu', 'x: [0, 1]'], ['do: Go.', 'right: x1 > 0.5'], {
      mu: 2,
      primalProbe: [x, 1],
    })
  expect([at(1), at(0)].map(({ mark, remark }) => [mark, remark])).toEqual([
    ['right', undefined],
    ['wrong', undefined],
  ])
})

test('a wrong answer gets the first feedback whose condition holds', () => {
  const question = ['number: What?', 'right: V', 'wrong:', '  - if: answer < 0', '    say: Low', '  - Else']
  expect(['-1', '1'].map((text) => judged(SQUARE_ON_INTERVAL, question, text).feedback[0].text)).toEqual([
    'Low',
    'Else',
  ])
})

test.each([
  [
    ['do: Go.', 'right: V < 0'],
    ['1', 1],
  ],
  [
    ['number: What?', 'right: 1'],
    [1, {}],
  ],
  [
    ['predict: Which?', 'options: [a, b]', 'right: 1'],
    ['1', {}],
  ],
])('an answer of another kind than %j is not marked', (question, answers) => {
  for (const answer of answers) {
    expect(judged(SQUARE_ON_INTERVAL, question, answer).remark).toBe(
      'This answer was given to another kind of question.',
    )
  }
})
