// What version 3 adds, and what the versions before it keep.
import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { finish } from '../core/solvers/ellipsoid/solve.ts'
import '../scene/oracle/general/install.ts'
import { shows } from '../scene/setup/secrets.ts'
import { VIEWS } from '../scene/setup/views.ts'
import { fencedBlock, lessonText } from '../testing/lessons.js'
import { list } from '../testing/problems.js'
import { checkLesson } from './check.ts'
import { liveText } from './format/conditions.ts'
import { parseLesson } from './format/read.ts'
import { setupFor } from './format/staging.ts'
import { formatHandIn } from './homework/handIn.ts'
import { askedScope, judge, secretsOf } from './homework/judge.ts'
import { markAll, marksOf, remarksOf } from './homework/marking.ts'
import { variantFor } from './homework/variants.ts'

const fixture = (version) => readFileSync(`fixtures/lesson-v${version}.md`, 'utf8')
const withScene = (front, ...scene) => lessonText(`title: T\n${front}`, '## S', fencedBlock('scene', scene))

test('a general problem is quoted and marked', () => {
  const lesson = checkLesson(fixture(3), 1)
  const playing = { lesson, step: lesson.steps[0], variant: { m: 12 } }
  // Half of the budget goes on each good, and L is greatest at x = 1/(2λ), y = 1/(3λ).
  const quoted = ['optimum', 'bound'].map((name) => Number(liveText(name, askedScope(playing))))
  expect(quoted).toEqual([expect.closeTo(Math.log(6), 4), expect.closeTo(Math.log(2 / 3) - 2 + 6, 4)])
  const marks = ['1/6', '0.17'].map((answer) => judge(playing, playing.step.questions[0], answer).mark)
  expect(marks).toEqual(['right', 'wrong'])
})

test('derivations are marked from hand-ins, each with its student’s numbers', () => {
  const lesson = parseLesson(fixture(3))
  const dual = (m) => `max ${m}u + 3v\ns.t. 2u + v <= 3\nu + v <= 2\nu, v >= 0`
  const files = Object.entries({ Ada: dual, Bo: (m) => dual(m + 1), Cy: () => 'see my notes' }).map(
    ([name, answer]) => {
      const variant = variantFor(lesson, name)
      return { name, text: formatHandIn(lesson, name, variant, new Map([['dual', answer(variant.m)]])) }
    },
  )
  const rows = finish(markAll(lesson, files))
  expect(rows.map((row) => marksOf(row)[1])).toEqual(['right', 'wrong', 'unread'])
  expect(remarksOf(rows[2]).join()).toContain(`The expected value is max ${variantFor(lesson, 'Cy').m}λ1 + 3λ2 s.t.`)
})

test('while a derivation is asked for, no view writes the dual out', () => {
  const lesson = parseLesson(fixture(3))
  const isStated = (step) =>
    shows({ hidden: secretsOf({ lesson, step }) }, ...VIEWS.find(({ id }) => id === 'statement').tells)
  expect(lesson.steps.map(isStated)).toEqual([true, true, false])
})

test.each([
  [1, 0, 'paper', 'overview'],
  [2, 0, 'lambda', 'overview'],
  [3, 0, 'textbook', 'exercise'],
  [3, 1, 'paper', 'overview'],
])('in version %i, step %i has the letters “%s” and the layout “%s”', (version, at, letters, layout) => {
  const lesson = parseLesson(fixture(version))
  expect(setupFor(lesson.steps[at].staging, variantFor(lesson, 'Ada'), '')).toMatchObject({ letters, layout })
})

test('version 2 passes over a draw that is not quadratic, and version 3 takes it', () => {
  const powers = (version) => {
    const lesson = parseLesson(withScene(`version: ${version}\nvary:\n  p: [2, 6]`, 'formula: min x^{{p}} s.t. x >= 1'))
    return [...new Set(list(20, (i) => variantFor(lesson, `s${i}`).p))].sort()
  }
  expect([powers(2), powers(3)]).toEqual([[2], [2, 6]])
})

test('version 2 still takes a nonconvex quadratic in three variables', () => {
  const lesson = checkLesson(withScene('version: 2', 'example: cut'))
  // Two of three signs must agree, so the best sum is 1 − 1 − 1.
  expect(liveText('V', askedScope({ lesson, step: lesson.steps[0], variant: {} }))).toBe('−1')
})

test.each([['formula: min exp(x) s.t. x >= 1'], ['example: half-line\nlambda: 1']])(
  'version 2 refuses %j, and says how to have it',
  (scene) => expect(() => checkLesson(withScene('version: 2', scene))).toThrow('version: 3'),
)
