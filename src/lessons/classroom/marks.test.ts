// A lecturer marks by hand, reloads, and marks a later download.
import { expect, test, vi } from 'vitest'
import storedV1 from '../../../fixtures/marking-storage-v1.json'
import { oneQuestion } from '../../testing/lessons.js'
import { fakeStorage, openPage } from '../../testing/page.js'
import { list } from '../../testing/problems.js'
import { parseLesson } from '../format/read.ts'
import { formatHandIn } from '../homework/handIn.ts'
import { marksCsv } from '../homework/marksCsv.ts'
import { variantFor } from '../homework/variants.ts'

const text = oneQuestion(
  'formula: max x s.t. x <= {{a}}',
  ['number: How many?', 'right: optimum'],
  'version: 2\nid: week\ntitle: Week\nvary:\n  a: [20, 30]',
)
const lesson = parseLesson(text)
const studentsWith = (a) => list(20, (i) => `s${i}`).filter((student) => variantFor(lesson, student).a === a)
const [[ann, bo, late], [other]] = [20, 30].map(studentsWith)

const handIn = (student, answer, of = lesson, id = 'q') =>
  formatHandIn(of, student, variantFor(lesson, student), new Map([[id, answer]]))

async function markInNewPage(storage, ...handIns) {
  vi.stubGlobal('matchMedia', () => ({ matches: false }))
  const page = await openPage(['lessons/classroom/marks'], { storage })
  await page.markInPage([text, ...handIns].map((content, i) => ({ name: `${handIns.length}-${i}`, text: content })))
  const state = () => page.useMarks.getState()
  const rowOf = (student) => state().rows.find((row) => row.handIn.student === student)
  return {
    state,
    decide: (student, mark) => page.decide(rowOf(student).answers[0].decisionKey, mark),
    /** The score, the question's cell and the last cell. */
    cells(student) {
      const cells = marksCsv(lesson, [rowOf(student)], state())
        .split('\r\n')[1]
        .split(',')
      return [cells[1], cells[3], cells.at(-1)].join()
    },
  }
}

test('a decision covers the same answer to the same numbers, through a reload and a later download', async () => {
  const storage = fakeStorage()
  const first = [handIn(ann, 'twenty'), handIn(bo, ' Twenty'), handIn(other, 'twenty')]
  const page = await markInNewPage(storage, ...first)
  page.decide(ann, 'right')
  expect([ann, bo, other].map(page.cells)).toEqual(['1,1,"q"', '1,1,"q"', '0,,""'])
  page.decide(other, 'wrong')

  const next = await markInNewPage(storage, handIn(late, 'twenty'), ...first.slice(1), handIn(ann, 'thirty'))
  expect([late, bo, other, ann].map(next.cells)).toEqual(['1,1,"q"', '1,1,"q"', '0,0,"q"', '0,,""'])
  next.decide(bo, null)
  expect(next.cells(late)).toBe('0,,""')
})

test('two tabs keep each other’s decisions, and an automatic mark can be changed', async () => {
  const storage = fakeStorage()
  const files = [handIn(ann, '20.1'), handIn(bo, 'twenty')]
  const [one, two] = [await markInNewPage(storage, ...files), await markInNewPage(storage, ...files)]
  expect(one.cells(ann)).toBe('1,1,""')
  one.decide(ann, 'wrong')
  two.decide(bo, 'right')
  expect([ann, bo].map(two.cells)).toEqual(['0,0,"q"', '1,1,"q"'])
})

test('version 1 of the stored decisions opens whole', async () => {
  const renamed = { ...lesson, id: 'last-year', title: 'Old title' }
  const page = await markInNewPage(
    fakeStorage(storedV1),
    handIn(ann, 'twenty', lesson, 'old'),
    handIn(bo, '1', renamed),
  )
  expect([ann, bo].map(page.cells)).toEqual(['1,1,"q"', '0,0,""'])
})

test('decisions that cannot be read are not written over, and new ones last as long as the page', async () => {
  const storage = fakeStorage({ 'dualscope.marking.week': '{"version":9}' })
  const page = await markInNewPage(storage, handIn(ann, 'twenty'), handIn(bo, 'many'))
  page.decide(ann, 'right')
  page.decide(bo, 'wrong')
  expect([page.cells(ann), page.state().isUnsaved, storage['dualscope.marking.week']]).toEqual([
    '1,1,"q"',
    true,
    '{"version":9}',
  ])
})
