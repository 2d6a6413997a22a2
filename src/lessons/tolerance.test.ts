import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { finish } from '../core/solvers/ellipsoid/solve.ts'
import { fencedBlock, oneQuestion } from '../testing/lessons.js'
import { tolerancesFor } from './classroom/newQuestions.ts'
import { parseLesson } from './format/read.ts'
import { toleranceWarnings } from './tolerance.ts'

/** The profit is 20a + 2000. */
const profit = (vary, ...within) =>
  oneQuestion(
    'formula: max 20x + 50y s.t. x <= {{a}}, y <= 40, x, y >= 0',
    ['number: Profit?', 'right: optimum', ...within],
    `version: 2\ntitle: T\nvary:\n  ${vary}`,
  )
const warningsOf = (text) => finish(toleranceWarnings(parseLesson(text))).map(({ message }) => message)

test('a tolerance that admits another student’s answer is warned of, and the advice ends the warning', () => {
  const [warning] = warningsOf(profit('a: [21, 22, 40]'))
  expect(warning).toMatch(/(2420.*2440|2440.*2420).*tolerance is 1%.*“within: 5”/)
  expect(warningsOf(profit('a: [21, 22, 40]', 'within: 5'))).toEqual([])
})

test.each([
  ['answers far apart', profit('a: [10, 20, 30]')],
  ['the same answer', profit('a: [21]\n  unused: 1 to 3')],
  ['a close pair that no student gets', profit('a: [21, 22, 40]\nkeep: a != 22')],
  ['the template', readFileSync('public/lesson-template.md', 'utf8')],
])('there is no warning for %s', (_, text) => expect(warningsOf(text)).toEqual([]))

test('only a question that is added in the writer gets a tight tolerance, once the cursor has left it', () => {
  const editor = {}
  const old = profit('a: [21]')
  const longer = (...more) => old + fencedBlock('question', 'number: Tables?', 'right: best1', more)
  const inserted = (text, cursor = null) => tolerancesFor(editor, parseLesson(text), cursor)
  const line = old.split('\n').length
  expect(inserted(old)).toEqual([])
  expect(inserted(old.replace('{#q}', '{#renamed}'))).toEqual([])
  expect(inserted(longer(), line + 2)).toEqual([])
  expect(inserted(longer(), line + 4)).toEqual([{ line, text: '\nwithin: 0.1%' }])
  expect(inserted(longer())).toEqual([])
  expect(inserted(old)).toEqual([])
  expect(inserted(longer('id: own', 'within: 2'))).toEqual([])
})
