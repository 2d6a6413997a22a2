// Questions about a program's multipliers and constraints.
import { expect, test } from 'vitest'
import { withFormula } from '../../scene/setup/draft/formula.ts'
import { reviewLesson } from '../check.ts'
import { liveText } from '../format/conditions.ts'
import { setupFor } from '../format/staging.ts'
import { askedScope, judge } from './judge.ts'

/** A lesson of one scene and one question. */
function asked(scene, question) {
  const { lesson, findings } = reviewLesson(
    `---\nversion: 2\ntitle: T\n---\n\n## One\n\n\`\`\`scene\n${scene}\n\`\`\`\n\n\`\`\`question\n${question}\n\`\`\`\n`,
  )
  const step = lesson?.steps[0]
  const start = step && setupFor(step.staging, {}, '')
  const mark = (answer) => judge({ lesson, step, variant: {} }, step.questions[0], answer).mark
  return {
    quote: (name) => liveText(name, askedScope({ lesson, step, variant: {} })),
    mark,
    start,
    markFormula: (formula) => mark({ ...start, draft: withFormula(start.draft, formula) }),
    said: findings.map(({ message }) => message).join(),
  }
}
const plants = (hours) => `max 3x + 5y s.t. x <= 4, 2y <= 12, 3x + 2y <= ${hours}, x, y >= 0`

test('at a degenerate vertex every best multiplier is right, and the lecturer is told', () => {
  // At (4, 6), σ₁ + 3σ₃ = 3 and 2σ₂ + 2σ₃ = 5 leave σ₃ anywhere from 0 to 1.
  const tied = asked(`formula: ${plants(24)}`, 'number: Price?\nright: bestSigma3')
  expect(['0', '0.4', '1', '1.005'].map(tied.mark)).toEqual(Array(4).fill('right'))
  expect(['-0.1', '1.1', '3'].map(tied.mark)).toEqual(Array(3).fill('wrong'))
  expect(tied.said).toContain('more than one best value')

  const single = asked(`formula: ${plants(18)}`, 'number: Price?\nright: bestSigma3')
  expect(['0', '0.9', '1', '$1 per hour'].map(single.mark)).toEqual(['wrong', 'wrong', 'right', 'right'])
  expect(single.said).toBe('')
})

test.each([
  // σ₁ + σ₃ = 1000 and σ₂ + σ₃ = 1, which is a narrow range.
  ['max 1000x + y s.t. x <= 1, y <= 1, x + y <= 2', ['999', '1000'], '998'],
  // On this gap the first disc is inactive at the minimiser, and its two copies share the multiplier 3/8.
  ['min -x^2 + y^2 + 2.5x s.t. x^2 + y^2 <= 4, (x-2)^2 + y^2 <= 4, y^2 + x^2 <= 4', ['0.1', '0.3'], '0.4'],
  // There is no minimiser.
  ['min x^2 s.t. xy = 1', ['0'], '1'],
])('in %s just the best multipliers are right', (formula, right, wrong) => {
  const { mark } = asked(`formula: ${formula}`, 'number: Price?\nright: bestSigma1\nwithin: 0.001')
  expect([...right, wrong].map(mark)).toEqual([...right.map(() => 'right'), 'wrong'])
})

test('a smooth dual has one best multiplier, however near another comes', () => {
  const { mark } = asked('formula: min x^2 s.t. x >= 1', 'number: Price?\nright: bestSigma\nwithin: 0.000001')
  expect(['2', '2.00001'].map(mark)).toEqual(['right', 'wrong'])
})

test('Lagrange’s multiplier can be asked for where it gives no bound, and the probe does not start on it', () => {
  const { quote, mark } = asked('formula: max xy s.t. x + 2y = 28\nhide: sigma1', 'number: λ?\nright: bestSigma1')
  expect(['7', '-7'].map(mark)).toEqual(['right', 'wrong'])
  expect(['sigma', 'bestSigma1'].map(quote)).toEqual(['0', '?'])
})

test.each([
  [plants(30), 'right'],
  [`${plants(30)}, x <= 99`, 'right'],
  ['max 3x + 5y s.t. x <= 4, 2y <= 12, x + y <= 18, x, y >= 0', 'right'],
  [plants(21), 'wrong'],
  ['max 3x + 5y s.t. 3x + 2y <= 21, 2y <= 12, x <= 4, x, y >= 0', 'unread'],
  ['max 3x + 5y s.t. 3x + 2y <= 30, x <= 4, 2y <= 12, x, y >= 0', 'unread'],
  ['max 3x + 5y s.t. x <= 4, 2y <= 12, x, y >= 0', 'unread'],
  ['max 3x + 5y s.t. x <= 4, 2y <= 12', 'unread'],
])('a task about the third constraint takes %s as %s', (formula, mark) => {
  const { markFormula } = asked(`formula: ${plants(18)}`, 'do: Make it free.\nedit: constraints\nright: bestSigma3 = 0')
  expect(markFormula(formula)).toBe(mark)
})

test.each([
  [`formula: ${plants(18)}\nhide: minimum`, 'number: Profit?\nright: V', 'Hide “dualOptimum” too'],
  [`formula: ${plants(18)}\nhide: sigma2`, 'do: Find it.\nright: sigma2 = bestSigma2', 'Allow a margin'],
  ['formula: max x^2 s.t. -1 <= x <= 1', 'number: Where?\nright: best1', 'more than one maximiser'],
  [`formula: ${plants(18)}`, 'number: Profit?\nright: maximum', 'write “optimum”'],
  [`formula: ${plants(18)}\nhide: maximum`, 'number: Profit?\nright: V', 'write “optimum”'],
])('the lecturer is warned of a question that would mark badly (%#)', (scene, question, advice) =>
  expect(asked(scene, question).said).toContain(advice),
)

test('under max, the optimum and the dual’s have names that fit', () => {
  // The corner (2, 6) earns 36.
  const quotes = (hide) =>
    ['optimum', 'dualOptimum', 'optimiser'].map(
      asked(`formula: ${plants(18)}\nhide: ${hide}`, 'number: Profit?\nright: optimum').quote,
    )
  expect(quotes('verdict')).toEqual(['36', '36', '(2, 6)'])
  expect(quotes('optimum')).toEqual(quotes('minimum'))
  expect(quotes('optimum')[0]).toBe('?')
  expect(quotes('dualOptimum')).toEqual(['36', '?', '(2, 6)'])
})

test.each(['optimum', 'optimiser'])('a varied number that is called %s keeps its meaning', (name) => {
  const { lesson } = reviewLesson(
    `---\ntitle: T\nvary:\n  ${name}: [7]\n---\n\`\`\`scene\nexample: active\nhide: minimum\n\`\`\``,
  )
  expect(liveText(name, askedScope({ lesson, step: lesson.steps[0], variant: { [name]: 7 } }))).toBe('7')
})

test('of two like constraints, one may be changed in its place', () => {
  const { markFormula } = asked(
    'formula: min x s.t. x >= 1, x >= 0',
    'do: Halve it.\nedit: constraints\nright: bestSigma1 = 1/2',
  )
  expect(markFormula('min x s.t. 2x >= 1, x >= 0')).toBe('right')
})

const LINE = 'min x^2 + y^2 s.t. x + y >= 2'
const DISC = 'min x + y s.t. x^2 + y^2 <= 2'
test.each([
  [LINE, 'objective', 'min 9x^2 + 9y^2 s.t. x + y >= 2', 'right'],
  [LINE, 'constraints', 'min 9x^2 + 9y^2 s.t. x + y >= 2', 'wrong'],
  [LINE, 'constraints', 'min x^2 + y^2 s.t. x + y >= 6', 'right'],
  [LINE, 'objective', 'min x^2 + y^2 s.t. x + y >= 6', 'wrong'],
  ['min x s.t. x <= 9, x >= 1', 'constraints', 'min x s.t. x >= 6', 'right'],
  [LINE, 'objective', 'max 9 - x^2 - y^2 s.t. x + y >= 2', 'wrong'],
  // One of the two is in the paper's form, and the other is not.
  [LINE, 'constraints', 'min x^2 + y^2 s.t. (x - 9)^2 + y^2 <= 1', 'right'],
  [DISC, 'constraints', 'min x + y s.t. x + y >= 6', 'right'],
  [DISC, 'objective', 'min x + y s.t. x + y >= 6', 'wrong'],
])('%s, with its %s free, takes %s as %s', (given, edit, formula, mark) =>
  expect(asked(`formula: ${given}`, `do: Raise it.\nedit: ${edit}\nright: V > 5`).markFormula(formula)).toBe(mark),
)

test('multipliers that are all left at their best are the solver’s answer', () => {
  const { mark, start } = asked(`formula: ${plants(18)}\nsigma: [4, 4]\nx: [0, 0]`, 'do: Lower it.\nright: bound < 37')
  const markAt = (...sigma) => mark({ ...start, dualProbe: [...sigma, null, null, null, null] })
  expect([markAt(0, 1.5), markAt(null, null)]).toEqual(['right', 'wrong'])

  const primal = asked(`formula: ${plants(18)}\nx: [0, 0]`, 'do: Climb.\nright: height > 20')
  expect(primal.mark({ ...primal.start, primalProbe: [2, 5], dualProbe: Array(6).fill(null) })).toBe('right')
})

test('a prediction is marked by its option', () => {
  const { mark } = asked('formula: min 2x s.t. x >= 1', 'predict: Which?\noptions: [a, b]\nright: 2')
  expect([1, 2].map(mark)).toEqual(['wrong', 'right'])
})

test('a matrix that has lost a row has been changed', () => {
  const { mark, start } = asked('example: two-wells', 'do: Tilt it.\nedit: f\nright: f1 > 2')
  const { cells } = start.draft
  const markWith = (B) => mark({ ...start, draft: { ...start.draft, cells: { ...cells, f: [['3'], ['2']], B } } })
  expect([cells.B, cells.B.slice(0, 1)].map(markWith)).toEqual(['right', 'wrong'])
})

test('the lecturer is told which variable a number means, if the objective has them in another order', () => {
  const said = (objective, [a, b], right) =>
    asked(`formula: max ${objective} s.t. ${a} <= 4, ${b} <= 6`, `number: How many?\nright: ${right}`).said
  expect(said('7T + 5C', 'TC', 'best1')).toMatch(/“best1” is the best value of C, .*: C, T\./)
  expect(said('7T + 5C', 'TC', 'optimum')).toBe('')
  expect(said('5C + 7T', 'TC', 'best1')).toBe('')
  expect(said('7x_2 + 5x_1', ['x_1', 'x_2'], 'best1')).toBe('')
})
