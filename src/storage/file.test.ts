import { expect, test, vi } from 'vitest'
import { FIRST_SETUP } from '../draft/setup.ts'
import { setupAt } from '../lessons/course.ts'
import { parseProblem } from '../problem/file/read.ts'
import { formatProblem } from '../problem/file/write.ts'
import { example } from '../testing/scenes.js'
import { formatSetup, parseSetup } from './file.ts'

const setup = { ...FIRST_SETUP, mu: 1.5, dualProbe: { varsigma: 1, sigma: 2 }, primalProbe: [0, 1], views: ['bound'] }
const text = formatSetup(setup, example('two-wells'))
const reopened = (source) => parseSetup(Buffer.from(source), 'x.json', setupAt)

test('a file keeps the whole setup', () => {
  const { draft, setting, warnings } = reopened(text)
  expect([{ ...setting, draft }, warnings]).toEqual([setup, []])
})

test('the library reads the problem from it without a warning', () => {
  const onWarning = vi.fn()
  expect([parseProblem(text, onWarning), onWarning.mock.calls]).toEqual([example('two-wells'), []])
})

test('with nothing moved it is a plain problem file', () =>
  expect(formatSetup(FIRST_SETUP, example('two-wells'))).toBe(formatProblem(example('two-wells'))))

test('a setting from a newer version costs only itself', () => {
  expect(reopened(text.replace(/\{"version":\d+/, '{"version":99'))).toEqual({
    draft: FIRST_SETUP.draft,
    warnings: [expect.stringContaining('only its problem')],
  })
})
