import fc from 'fast-check'
import { expect, test } from 'vitest'
import { formatProblem } from '../../../core/problem/file/write.ts'
import { subjectOfMatrices } from '../../../core/program/subjectData.ts'
import { matlabSource, numpySource } from '../../../session/export/source.ts'
import { cases, KINDS, seeded } from '../../../testing/problems.js'
import { readCells } from './cells.ts'
import { draftOf } from './draft.ts'
import { interpretPaste } from './paste.ts'
import { FIRST_SETUP } from './setup.ts'

const paste = (field, text) => interpretPaste(FIRST_SETUP.draft.cells, field, 0, 0, text)

test.each(['2', '0,5', '1/3\r\n', '-'])('“%s” is left to the cell', (text) => expect(paste('Q', text)).toBeNull())

test('a larger matrix resizes the problem, which stays valid', () => {
  const { cells, remarks } = paste('Q', '[1 2 0; 0 1 0; 0 0 1]')
  expect(readCells(cells).problem).toMatchObject({
    Q: [
      [1, 1, 0],
      [1, 1, 0],
      [0, 0, 1],
    ],
    f: [1.5, 2, 0],
    b: [0, -2, 0],
  })
  expect(remarks).toEqual([expect.stringContaining('n = 3, m = 2'), expect.stringContaining('symmetric part')])
})

test('one printed number fills one cell, and a 1×1 matrix the whole field', () => {
  expect(paste('Q', 'ans = 7').cells.Q.flat()).toEqual(['7', '0.5', '0.5', '1'])
  expect(paste('Q', '[[7]]').cells.Q).toEqual([['7']])
})

test.each([
  ['Q', '1 2 3', 'Q must be square'],
  ['f', '1 2\n3 4', 'f must be a row or a column'],
  ['delta', '1 2', 'δ must be one number'],
  ['f', '1 '.repeat(101), 'limit of 100'],
])('%s refuses what cannot fit (%#)', (field, text, cause) => expect(() => paste(field, text)).toThrow(cause))

test('exported source pastes back unchanged, whole or a statement at a time', () =>
  fc.assert(
    fc.property(
      cases(Object.keys(KINDS), 4),
      fc.constantFrom(
        ...[numpySource, matlabSource].map((write) => (problem, name) => write(subjectOfMatrices(problem), name)),
        formatProblem,
      ),
      fc.constantFrom('plain', 'Q: a "b" #1 %', 'f = [1] ...'),
      ({ problem }, write, name) => {
        const named = JSON.parse(JSON.stringify({ name, ...problem }))
        expect(paste('b', write(named, name)).draft).toEqual(draftOf(named))
        if (write === formatProblem || problem.rung === 'quadratic') return
        const [statement] = /^B = [^]*?(?=^lam)/m.exec(write(named, name))
        expect(paste('B', statement).cells.B).toEqual(named.B.map((row) => row.map(String)))
      },
    ),
    seeded(200),
  ))

test.each([
  ['f', '1 1/2', { 'Mixed numbers': '1.5', 'Separate entries': '1 0.5' }],
  ['f', '1,234\t2', { 'Commas mark decimals': '1.234 2', 'Commas mark thousands': '1234 2' }],
  ['Q', '1 5 5 4', { 'Row after row': '1 5; 5 4' }],
  ['Q', '0 1\n2 5\n5 4', { 'The first row is a header': '2 5; 5 4' }],
  ['B', '1 2\n2 5\n5 4', { 'As written': '1 2; 2 5; 5 4', 'The first row is a header': '2 5; 5 4' }],
  ['B', '1 5 6 4', { 'As written': '1 5 6 4', 'Row after row': '1 5; 6 4', 'Column after column': '1 6; 5 4' }],
  [
    'B',
    'My data\n1 2 3\n2 5 6',
    { 'The first column labels the rows': '2 3; 5 6', 'The first line is a title': '1 2 3; 2 5 6' },
  ],
])('in %s, the user chooses what %j means', (field, text, wanted) => {
  const shown = paste(field, text).map(({ label, rows }) => [label, rows.map((row) => row.join(' ')).join('; ')])
  expect(Object.fromEntries(shown)).toEqual(wanted)
})

test.each(['1 -2', '1\n-2', '1\t-2\n'])('%j is a vector, and not a subtraction', (text) =>
  expect(paste('f', text).cells.f).toEqual([['1'], ['-2']]),
)
