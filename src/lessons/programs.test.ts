// Lessons of version 2, whose formulas are read as they are typed.
import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { finish } from '../core/solvers/ellipsoid/solve.ts'
import { withFormula } from '../scene/setup/draft/formula.ts'
import { list } from '../testing/problems.js'
import { checkLesson, reviewLesson } from './check.ts'
import { liveText } from './format/conditions.ts'
import { momentFor } from './format/solving.ts'
import { setupFor } from './format/staging.ts'
import { formatHandIn } from './homework/handIn.ts'
import { judge } from './homework/judge.ts'
import { markAll, marksOf } from './homework/marking.ts'
import { variantFor } from './homework/variants.ts'

const SOURCE = readFileSync('fixtures/lesson-v2.md', 'utf8')
const lesson = checkLesson(SOURCE)
const [price, typed] = lesson.steps
const quoted = (step, numbers, ...names) => {
  const moment = momentFor(setupFor(step.staging, numbers, ''), step.hide)
  return names.map((name) => liveText(name, { moment, numbers }))
}

test('a list that starts with a range keeps its other values', () => {
  const needs = list(60, (i) => variantFor(lesson, `student ${i}`).need)
  expect([...new Set(needs)].sort()).toEqual([4, 5, 6, 9])
})

test('one multiplier can be hidden, and asked for', () => {
  // The corner (1, 2) has 2σ₁ + σ₂ = 3 and σ₁ + σ₂ = 2.
  expect(quoted(price, { need: 4 }, 'V', 'bestSigma2', 'bestSigma1')).toEqual(['7', '1', '?'])
  const mark = (need, answer) => judge({ lesson, step: price, variant: { need } }, price.questions[0], answer).mark
  // For a need of 9 the first food alone is cheapest, at 3/2 a unit.
  expect([mark(4, '1'), mark(4, '1.5'), mark(9, '1.5')]).toEqual(['right', 'wrong', 'right'])
})

test('a scene picks its constraint, its pair of multipliers and its symbol', () => {
  expect(setupFor(price.staging, { need: 4 }, '')).toMatchObject({ picked: 1, letters: 'lambda' })
  expect(setupFor(typed.staging, {}, '')).toMatchObject({ pair: [1, 0], dualProbe: [1, null, null] })
})

test('a maximum stays a maximum, and two bounds stay two', () => {
  expect(quoted(typed, {}, 'V', 'hasGap')).toEqual(['4', '1'])
})

test('without “version: 2” the same scene has the one constraint that it always had', () => {
  const old = `---\ntitle: Old\n---\n\n## One\n\n\`\`\`scene\nformula: max x^2 s.t. -1 <= x <= 2\n\`\`\`\n\nWords.\n`
  const { lesson: read, findings } = reviewLesson(old)
  expect(quoted(read.steps[0], {}, 'V', 'hasGap')).toEqual(['−4', '0'])
  expect(findings.map(({ message }) => message).join()).toContain('version: 3')
})

test.each([
  ['max x^2 s.t. -1 <= x <= 3', 'right'],
  ['max x^2 s.t. -1 <= x <= 2.5', 'wrong'],
  ['max x^2 + 5 s.t. -1 <= x <= 2', 'wrong'],
])('a task that may change the constraints marks %s as %s, on screen and in a hand-in', (formula, mark) => {
  const start = setupFor(typed.staging, {}, '')
  const screen = { ...start, draft: withFormula(start.draft, formula) }
  expect(judge({ lesson, step: typed, variant: { need: 4 } }, typed.questions[0], screen).mark).toBe(mark)
  const student = 'Ada'
  const text = formatHandIn(lesson, student, variantFor(lesson, student), new Map([['widen', screen]]))
  expect(marksOf(finish(markAll(lesson, [{ name: 'a.json', text }]))[0])).toEqual([null, mark])
})
