import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { finish } from '../../core/solvers/ellipsoid/solve.ts'
import { list } from '../../testing/problems.js'
import { parseLesson } from '../format/read.ts'
import { setupFor } from '../format/staging.ts'
import { formatHandIn, parseHandIn } from './handIn.ts'
import { markAll, marksOf, NO_RULINGS, remarksOf, unmatchedIn } from './marking.ts'
import { marksCsv } from './marksCsv.ts'
import { variantFor } from './variants.ts'

const lesson = parseLesson(readFileSync('fixtures/lesson-v1.md', 'utf8'))
const FIXTURE = readFileSync('fixtures/hand-in-v1.json', 'utf8')

/** V and D of the varied quartic, by looking along a fine grid. */
function byGrid({ a, w, s }) {
  const [P, k] = [(x) => x ** 4 - w * x ** 2 + a * x, (x) => (x + s) * (x - 3)]
  const xs = list(1601, (i) => i / 200 - 4)
  const least = (of, points) => Math.min(...points.map(of))
  const bounds = list(400, (i) => least((x) => P(x) + (i / 50) * k(x), xs))
  return {
    V: least(
      P,
      xs.filter((x) => k(x) <= 1e-9),
    ),
    D: Math.max(...bounds),
  }
}

function handIn(student, answers, { of = lesson, variant = variantFor(lesson, student) } = {}) {
  return formatHandIn(of, student, variant, new Map(Object.entries(answers)))
}
const mark = (files, rulings, key = lesson) =>
  finish(
    markAll(
      key,
      Object.entries(files).map(([name, text]) => ({ name, text })),
      rulings,
    ),
  ).map((row) => ({ ...row, marks: marksOf(row), said: remarksOf(row) }))

test('an identifier has the numbers that it had in version 1, however it is spaced or capitalised', () => {
  const { student, variant } = parseHandIn(FIXTURE)
  for (const typed of [student, ` ${student.toUpperCase()} `]) expect(variantFor(lesson, typed)).toEqual(variant)
})

test('students get different numbers, and each meets the condition', () => {
  const variants = list(20, (i) => variantFor(lesson, `s${i}`))
  expect(new Set(variants.map((one) => JSON.stringify(one))).size).toBeGreaterThan(12)
  for (const { V, D } of variants.map(byGrid)) expect(V - D).toBeGreaterThan(0.1)
})

test('a version 1 hand-in is marked whole', () =>
  expect(mark({ a: FIXTURE })).toMatchObject([{ marks: ['right', 'wrong', 'right'], said: [] }]))

test('each student is marked by their own numbers', () => {
  const [one, other] = ['s1', 's2'].map((student) => String(byGrid(variantFor(lesson, student)).V))
  const rows = mark({ a: handIn('s1', { minimum: one, 'has-gap': 2 }), b: handIn('s2', { minimum: one }) })
  expect(other).not.toBe(one)
  expect(rows.map(({ marks }) => marks)).toEqual([
    ['right', 'right', null],
    ['wrong', null, null],
  ])
})

test('a hand-in cannot bring its own marks, numbers or problem', () => {
  const easy = { a: 0, w: 0, s: 1 }
  const other = { ...setupFor(lesson.steps[0].staging, easy, ''), dualProbe: [0.01, 0] }
  const forged = JSON.parse(handIn('s1', { minimum: '0', bound: other }, { variant: easy }))
  const [row] = mark({ a: JSON.stringify({ ...forged, marks: [true, true, true] }) })
  expect(row).toMatchObject({
    marks: ['wrong', null, 'wrong'],
    said: [expect.stringContaining('other numbers than'), expect.stringContaining('the problem that the task gave')],
  })
})

test('duplicates, damaged files and another lesson’s are listed', () => {
  const rows = mark({
    'one.json': handIn('S1', {}),
    'cut.json': FIXTURE.slice(0, 90),
    'empty.json': '',
    'two.json': handIn('s1', {}),
    'newer.json': '{"handIn":2}',
    'other.json': handIn('s3', {}, { of: { ...lesson, id: 'week-2', title: 'Week 2' } }),
    'revised.json': handIn('s4', {}, { of: { ...lesson, source: 'older' } }),
    'old.md': lesson.source,
    folder: new Error('It is a folder.'),
  })
  expect(Object.fromEntries(rows.map(({ file, remarks }) => [file, remarks.join(' ')]))).toEqual({
    'one.json': 'Duplicate: this student has 2 hand-ins.',
    'two.json': 'Duplicate: this student has 2 hand-ins.',
    'revised.json': 'It was made with another revision of the lesson.',
    'cut.json': 'Not marked. It is damaged or cut short.',
    'empty.json': 'Not marked. It is empty.',
    'newer.json': 'Not marked. It is version 2, from a newer Dualscope.',
    'other.json': 'Not marked. It is for another lesson, “Week 2”.',
    'old.md': 'Not marked. It is a lesson or a page of notes, and not a hand-in.',
    folder: 'Not marked. It is a folder.',
  })
})

test('a name stays text in the CSV', () => {
  const csv = marksCsv(lesson, mark({ '@a.json': handIn('=SUM(1,"2")', { 'has-gap': 2 }) }))
  expect(csv.trim().split(/\r?\n/)).toEqual([
    'student,score,out of,"minimum","has-gap","bound",file,remarks,marked by hand',
    `"'=SUM(1,""2"")",1,3,,1,,"'@a.json","",""`,
  ])
})

test('what was not understood has no mark, and one damaged answer costs no other', () => {
  const data = JSON.parse(handIn('s1', { minimum: '2x', 'has-gap': 2 }))
  const rows = mark({ a: JSON.stringify({ ...data, answers: [...data.answers, ['bound', { version: 2 }]] }) })
  const [, expected] =
    /^"s1",1,3,,1,,"a","To mark by hand, “minimum”: “2x” was not read as a number\. The expected value is −(\S+)\. To mark by hand, “bound”: The answer is damaged\.",""$/.exec(
      marksCsv(lesson, rows).split('\r\n')[1],
    )
  expect(-expected).toBeCloseTo(byGrid(variantFor(lesson, 's1')).V, 2)
})

test('a spreadsheet gets each identifier that it would convert as text, and other programs get it plain', () => {
  const converted = ['00123456', '12E3456', '1234567890123456', '3-4', '1/2', '12:30', 'MAR1', '2 Sept', 'true', '1.50']
  const plain = ['20231234', 's2041', 'Eve', 'May', 'Ann 2']
  const cellFor = (student, isForSpreadsheet) =>
    marksCsv(lesson, [{ file: '', handIn: { student }, answers: null, remarks: [] }], { isForSpreadsheet }).split(
      /\r\n|,,/,
    )[1]
  expect(converted.map((id) => cellFor(id, true))).toEqual(converted.map((id) => `"=""${id}"""`))
  expect(plain.map((id) => cellFor(id, true))).toEqual(plain.map((id) => `"${id}"`))
  expect(cellFor('00123456', false)).toBe('"00123456"')
})

test.each(['an\u034fn', 'ann\ufe0f', 'ann\u3164', 'a\u{e0041}nn', 'an\x07n', 'ann\u2800'])(
  'the identifier %j is remarked on, and is a duplicate of its lookalike',
  (student) => {
    const rows = mark({ a: handIn('ann', {}), b: handIn(student, {}) })
    expect(rows.find(({ file }) => file === 'b').remarks.join(' ')).toMatch(/^Duplicate.*invisible characters/)
  },
)

test('a letter from another alphabet is remarked on, and a name in one is not', () => {
  const names = ['\u0430nn', 'Анна Lee', 'می\u200cنا']
  expect(names.map((name) => mark({ a: handIn(name, {}) })[0].remarks.length)).toEqual([1, 0, 0])
})

test('the lecturer says where a renamed lesson’s and a renamed question’s answers belong', () => {
  const renamed = parseLesson(lesson.source.replace('id: week-3', 'id: week-three').replace('{#minimum}', '{#least}'))
  const stepOf = (rulings) => {
    const rows = mark({ a: FIXTURE }, { ...NO_RULINGS, ...rulings }, renamed)
    return [rows[0].marks, unmatchedIn(renamed, rows)]
  }
  const lessons = [lesson.title]
  expect(stepOf({})).toEqual([null, { lessons: [[lesson.title, 1]], questions: [] }])
  expect(stepOf({ lessons })).toEqual([[null, 'wrong', 'right'], { lessons: [], questions: [['minimum', 1]] }])
  // It is right only by the numbers that the old id gave.
  expect(stepOf({ lessons, questions: new Map([['minimum', 'least']]) })).toEqual([
    ['right', 'wrong', 'right'],
    { lessons: [], questions: [] },
  ])
})
