import { expect, test } from 'vitest'
import { KINDS, randomSource } from '../testing/problems.js'
import { example } from '../testing/scenes.js'
import { createRunner } from './runner.ts'

function harness() {
  const reports = []
  const listeners = []
  const run = createRunner((report) => {
    reports.push(report)
    listeners.shift()?.()
  })
  const order = (ticket, problem, rest) =>
    run({ ticket, job: { kind: 'scene', problem, problemId: ticket, mu: null, objective: 'whole', ...rest } })
  return {
    reports,
    order,
    nextReport: () => new Promise((resolve) => listeners.push(resolve)),
    scene: () => Object.assign({}, ...reports.map((report) => report.patch)),
  }
}

test('of orders that arrive together, only the newest is answered', async () => {
  const { reports, order, scene } = harness()
  await Promise.all([order(1, example('wall')), order(2, example('two-wells'))])
  expect(new Set(reports.map((report) => report.ticket))).toEqual(new Set([2]))
  expect(scene().whole.solution.value).toBeCloseTo(-5.367208, 6)
})

test('long work reports progress, and is abandoned without a trace in the next scene', async () => {
  const { reports, order, nextReport, scene } = harness()
  const long = order(1, KINDS.gaussian(randomSource(1), 100))
  await nextReport()
  await Promise.all([long, order(2, example('two-wells'))])
  expect(reports[0]).toMatchObject({ ticket: 1, progress: { share: expect.any(Number) } })
  expect(reports.filter((report) => report.isDone).map((report) => report.ticket)).toEqual([2])
  expect(scene().profile.mu.at(-1)).toBe(4)
  expect(scene().landscape.section.origin).toHaveLength(2)
})

test('a drag gets a sketch first, and a change of μ leaves the profile and P₀’s landscape alone', async () => {
  const { reports, order } = harness()
  await order(1, example('two-wells'))
  reports.length = 0
  await order(2, example('two-wells'), { problemId: 1, mu: 1, isLive: true })
  expect(reports.flatMap((report) => report.patch?.surface?.detail ?? [])).toEqual([0, 1])
  expect(new Set(reports.flatMap((report) => Object.keys(report.patch ?? {})))).toEqual(
    new Set(['fixed', 'line', 'surface']),
  )
})

test('a failure is reported, not thrown', async () => {
  const { reports, order } = harness()
  await order(1, { ...example('wall'), delta: -1 })
  expect(reports).toEqual([{ ticket: 1, isDone: true, error: expect.stringContaining('δ must lie in') }])
})
