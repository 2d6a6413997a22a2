import { expect, test } from 'vitest'
import { parseProblem } from '../problem/file/read.ts'
import { parseFormula } from '../program/parseFormula.ts'

function read(text, reader = parseFormula) {
  const warnings = []
  return [reader(text, (warning) => warnings.push(warning)), warnings.join(' ')]
}

test.each([
  ['min 1 - x^2 s.t. x^2 <= 4    (2)', '(2)'],
  ['min 1 - x^2 s.t. x^2 <= 4 (2).', '(2)'],
  ['min 1 - x^2 \\quad \\text{s.t.} \\quad x^2 \\le 4. \\qquad (5.1)', '(5.1)'],
  ['min 1 - x^2 (3a)\ns.t. x^2 <= 4, (3b)', '(3a)'],
  ['min 1 - x^2\t(P) s.t. x^2 <= 4', '(P)'],
  ['min 1 - x^2\ns.t. x^2 <= 4\n(A.2)\n', '(A.2)'],
  ['min 1 - x^2 s.t.\n(2)  x^2 <= 4', '(2)'],
  ['(2.3) min 1 - x^2 s.t. x^2 <= 4', '(2.3)'],
  ['min 1 - x^2 s.t. x^2 <= 4  [7]', '[7]'],
  ['min\nx\n−x^2 + 1\ns.t. x^2 <= 4', '“x”'],
  ['minimize 1 - x^2\nx\nsubject to x^2 <= 4', '“x”'],
  ['min\nx 1 - x^2 s.t. x^2 <= 4', '“x”'],
])('%j loses %s, with a warning', (text, piece) => {
  for (const reader of [parseFormula, parseProblem]) {
    expect(read(text, reader)).toEqual([parseFormula('min 1 - x^2 s.t. x^2 <= 4'), expect.stringContaining(piece)])
  }
})

test.each([
  'min x s.t. x^2 <= (4)',
  'min x s.t. x^2 <= 2 * (2)',
  'min x s.t. x^2 <= 2(2)',
  'min x s.t. x^2 \\le (4)',
  'min x s.t. x^2 <= sqrt (16)',
  'min x s.t. x^ (2) <= \\frac{8} (2)',
  'min x s.t. (4) - x^2 >= 0',
  'min\nx\ns.t. x^2 <= 4',
  'min\nx\n+ 0 s.t. x^2 <= 4',
  'min 0 +\nx\ns.t. x^2 <= 4',
])('%j has no stray piece', (text) => expect(read(text)).toEqual([parseFormula('min x s.t. x^2 <= 4'), '']))

test('what may well be a factor stays one, with a warning', () =>
  expect(read('min x s.t. (2) x^2 <= 4')).toEqual([
    parseFormula('min x s.t. 2x^2 <= 4'),
    expect.stringContaining('read as a factor'),
  ]))
