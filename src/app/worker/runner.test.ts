import { expect, test } from 'vitest'
import { refuse } from '../../core/problem/problem.ts'
import { subjectOf } from '../../core/program/subject.ts'
import { subjectOfMatrices } from '../../core/program/subjectData.ts'
import { readProgram } from '../../core/reader/read.ts'
import { KINDS, randomSource } from '../../testing/problems.js'
import { example } from '../../testing/scenes.js'
import { createRunner } from './runner.ts'
import { SAMPLERS } from './samplers.ts'
import { Workbench } from './workbench.ts'

const WANTS = {
  'scene/samples/mesh': undefined,
  'views/landscape': { objective: 'whole', zoom: null },
  'views/profile': undefined,
}

function harness(samplers = SAMPLERS) {
  const reports = []
  const listeners = []
  const run = createRunner(samplers, (report) => {
    reports.push(report)
    listeners.shift()?.()
  })
  const merged = (part) => Object.assign({}, ...reports.map((report) => report.patch?.[part]))
  return {
    reports,
    order: (ticket, problem, rest) =>
      run({ ticket, job: { subject: subjectOfMatrices(problem), problemId: ticket, mu: null, wants: WANTS, ...rest } }),
    nextReport: () => new Promise((resolve) => listeners.push(resolve)),
    solved: () => merged('solved'),
    samples: () => merged('samples'),
  }
}

test('of orders that arrive together, only the newest is answered', async () => {
  const { reports, order, solved } = harness()
  await Promise.all([order(1, example('wall')), order(2, example('two-wells'))])
  expect(new Set(reports.map((report) => report.ticket))).toEqual(new Set([2]))
  expect(solved().whole.solution.value).toBeCloseTo(-5.367208, 6)
})

test('long work reports progress, and is abandoned without a trace in the next scene', async () => {
  const { reports, order, nextReport, samples } = harness()
  const long = order(1, KINDS.gaussian(randomSource(1), 100))
  await nextReport()
  await Promise.all([long, order(2, example('two-wells'))])
  expect(reports[0]).toMatchObject({ ticket: 1, progress: { share: expect.any(Number) } })
  expect(reports.filter((report) => report.stage === 'done').map((report) => report.ticket)).toEqual([2])
  expect(samples()['views/profile'].value.mu.at(-1)).toBe(4)
  expect(samples()['views/landscape'].value.section.origin).toHaveLength(2)
})

test('a drag gets a sketch first, and a change of μ leaves the profile and P₀’s landscape alone', async () => {
  const { reports, order, solved, samples } = harness()
  await order(1, example('two-wells'))
  reports.length = 0
  await order(2, example('two-wells'), { problemId: 1, mu: 1, isLive: true })
  expect(reports.flatMap((report) => report.patch?.samples['scene/samples/mesh']?.isFinal ?? [])).toEqual([false, true])
  expect([solved(), samples()].map(Object.keys)).toEqual([['fixed', 'answer'], ['scene/samples/mesh']])
})

test('a failure is reported, not thrown', async () => {
  const { reports, order } = harness()
  await order(1, { ...example('wall'), delta: -1 })
  expect(reports).toEqual([{ ticket: 1, stage: 'done', error: expect.stringContaining('δ must lie in') }])
})

test('only what is wanted is computed, and a sample that no longer holds is withdrawn', async () => {
  const { order, samples } = harness()
  await order(1, example('two-wells'), { wants: { 'views/profile': undefined } })
  expect(Object.keys(samples())).toEqual(['views/profile'])
  await order(2, example('wall'), { wants: {} })
  expect(samples()).toStrictEqual({ 'views/profile': undefined })
})

test('late passes wait for the end of a drag, and a sampler that fails takes no other with it', async () => {
  const counter = (latePasses, finalOf) => ({
    latePasses,
    inputs: () => [],
    *sample(_, __, detail, coarser = []) {
      yield
      return finalOf([...coarser, detail])
    },
  })
  const { order, samples } = harness({
    late: counter(2, (details) => details),
    broken: counter(0, () => refuse('No.')),
  })
  const wants = { broken: undefined, late: undefined }
  await order(1, example('wall'), { wants, isLive: true })
  expect(samples()).toEqual({ broken: { value: null, isFinal: true, failure: 'No.' } })
  await order(2, example('wall'), { wants })
  expect(samples().late).toEqual({ value: [2, 3], isFinal: true })
})

test('in a drag the landscape keeps its bands while a constraint moves, and traces them again once the objective does', () => {
  const workbench = new Workbench(SAMPLERS)
  const wants = { 'views/landscape': { objective: 'fixed', zoom: null } }
  function sketch(problemId, weight, budget) {
    const subject = subjectOf(readProgram(`min x^2 + ${weight} y^2 s.t. x + y >= ${budget}, x <= 9`).program)
    let landscape
    for (const step of workbench.work({ subject, problemId, mu: null, wants, isLive: true })) {
      landscape = step.made?.samples['views/landscape']?.value ?? landscape
      if ('passed' in step) return landscape
    }
  }
  const [first, moved, tilted] = [sketch(1, 2, 3), sketch(2, 2, 4), sketch(3, 5, 4)]
  expect(moved.bands).toBe(first.bands)
  const [[x, y]] = moved.outlines[0].curves[0]
  expect(x + y).toBeCloseTo(4, 6)
  expect(tilted.bands.length).toBeGreaterThan(5)
  for (const { level, curves } of tilted.bands) {
    for (const [s, t] of curves.flat()) expect((s * s + 5 * t * t) / level).toBeCloseTo(1, 1)
  }
})
