import { readFileSync } from 'node:fs'
import { expect, test, vi } from 'vitest'
import { parseProgram, solveProgram } from '../../core/library.ts'
import { parseProblem } from '../../core/problem/file/read.ts'
import { formatProblem } from '../../core/problem/file/write.ts'
import { exactProgram } from '../../core/program/coefficients.ts'
import { subjectOfMatrices } from '../../core/program/subjectData.ts'
import { solve } from '../../core/solvers/ellipsoid/solve.ts'
import { subjectOfDraft } from '../../scene/setup/draft/formula.ts'
import { FIRST_SETUP } from '../../scene/setup/draft/setup.ts'
import { example } from '../../testing/scenes.js'
import { formatSetup, parseSetup } from './file.ts'

const setup = { ...FIRST_SETUP, mu: 1.5, dualProbe: [2, 1], primalProbe: [0, 1], views: ['bound'] }
const text = formatSetup(setup, subjectOfMatrices(example('two-wells')))
const reopened = (source) => parseSetup(String(source), 'x.json')

test('a file keeps the whole setup', () => {
  const { draft, setting, warnings } = reopened(text)
  expect([{ ...setting, draft }, warnings]).toEqual([setup, []])
})

test('the library reads the problem from it without a warning', () => {
  const onWarning = vi.fn()
  expect([parseProblem(text, onWarning), onWarning.mock.calls]).toEqual([example('two-wells'), []])
})

test('with nothing moved it is a plain problem file', () =>
  expect(formatSetup(FIRST_SETUP, subjectOfMatrices(example('two-wells')))).toBe(formatProblem(example('two-wells'))))

test('a setting from a newer version costs only itself', () => {
  expect(reopened(text.replace(/\{"version":\d+/, '{"version":99'))).toEqual({
    draft: FIRST_SETUP.draft,
    warnings: [expect.stringContaining('only its problem')],
  })
})

test('a version 2 file opens whole, and is written again as it was', () => {
  const source = readFileSync('fixtures/problem-v2.json', 'utf8')
  const { draft, setting, warnings } = reopened(source)
  expect([draft.formula, setting.isLevelled, warnings]).toEqual([expect.stringContaining('(t+1)(t-3)'), false, []])
  expect(solve(parseProblem(source))).toMatchObject({
    value: expect.closeTo(-12, 8),
    dual: { sigma: expect.closeTo(3, 6) },
  })
  const written = formatSetup({ ...setting, draft }, subjectOfMatrices(parseProblem(source)))
  expect(reopened(written)).toEqual(reopened(source))
  expect({ ...JSON.parse(written), setting: null }).toEqual({ ...JSON.parse(source), setting: null })
})

test('a formula that no longer matches the numbers is dropped', () =>
  expect(
    reopened(readFileSync('fixtures/problem-v2.json', 'utf8').replace('"r": 1', '"r": 2')).draft.formula,
  ).toBeUndefined())

test('a version 3 file opens whole, and is written again as it was', () => {
  const source = readFileSync('fixtures/problem-v3.json', 'utf8')
  const { draft, setting, warnings } = reopened(source)
  expect([draft.name, setting.dualProbe, setting.letters === 'lambda', warnings]).toEqual([
    'Workshop',
    [2, 0.5, null, null, null],
    true,
    [],
  ])
  expect(solveProgram(subjectOfDraft(draft).quadratic).value).toBe(11)
  expect(reopened(formatSetup({ ...setting, draft }, subjectOfDraft(draft)))).toEqual(reopened(source))
})

test('a text file, or the JSON of a program, opens as that program', () => {
  const program = parseProgram('max xy s.t. x + y = 1')
  for (const source of ['max xy s.t. x + y = 1', JSON.stringify(program)]) {
    expect(exactProgram(subjectOfDraft(reopened(source).draft).quadratic)).toEqual(exactProgram(program))
  }
})
