import fc from 'fast-check'
import { SAMPLERS } from '../app/worker/samplers.ts'
import { atShare } from '../core/plane/frame.ts'
import { rungOf, RUNGS } from '../core/problem/problem.ts'
import { subjectOf } from '../core/program/subject.ts'
import { subjectOfMatrices } from '../core/program/subjectData.ts'
import { readProgram } from '../core/reader/read.ts'
import { finish } from '../core/solvers/ellipsoid/solve.ts'
import { momentOf } from '../scene/moment/moment.ts'
import '../scene/oracle/general/install.ts'
import { solveAt } from '../scene/oracle/solve.ts'
import { traitsIn } from '../scene/oracle/solved.ts'
import { EXAMPLES } from './gallery.js'
import { DEFAULT_SETTING } from '../scene/setup/setting.ts'
import { topicsOf } from '../scene/setup/views.ts'
import { cases, KINDS, randomSource, seeded } from './problems.js'

export const example = (id) => EXAMPLES.find((entry) => entry.id === id).problem

/** A formula as a program, even if the paper's solver could take it. */
export const typed = (text) => ({ ...subjectOf(readProgram(text).program), paper: null })

/** What the worker would send, without the worker. */
export function solvedOf(problem, mu = null) {
  const subject =
    typeof problem === 'string'
      ? subjectOf(readProgram(problem).program)
      : 'paper' in problem
        ? problem
        : subjectOfMatrices(problem)
  return finish(solveAt(subject, mu))
}

export const sampled = (name, solved, options, detail = 1) => finish(SAMPLERS[name].sample(solved, options, detail))

export function momentAt(problem, change = {}, around = {}) {
  const setting = { ...DEFAULT_SETTING, ...change }
  const solved = solvedOf(problem, setting.mu)
  return momentOf(solved, setting, { topics: topicsOf(setting, traitsIn(solved)), ...around })
}

/** Checks moments of random problems of every kind, with the probes anywhere in view. */
export function forAnyMoment(check, runs, rungs = RUNGS, kinds = Object.keys(KINDS)) {
  const run = ({ problem, mu, seed }) => {
    fc.pre(rungs.includes(rungOf(problem)))
    const random = randomSource(seed)
    const solved = solvedOf(problem, mu)
    const { frame } =
      problem.rung === 'quadratic'
        ? sampled('scene/samples/curve', solved, { zoom: null, at: 0 }, 0)
        : sampled('scene/samples/mesh', solved, [1, 0], 0)
    const ranges = problem.rung === 'quadratic' ? [[0, 0], frame.x] : [frame.x, frame.y]
    const [varsigma, sigma] = ranges.map((range) => atShare(range, random.next()))
    const setting = {
      mu,
      objective: seed % 3 ? 'whole' : 'fixed',
      splits: 2,
      showsGradients: seed % 4 === 0,
      muAxis: seed % 5 ? 'mu' : 'inverse',
      dualProbe: seed % 7 ? [sigma, varsigma] : null,
    }
    check(momentAt(problem, setting))
  }
  fc.assert(fc.property(cases(kinds, 4), run), seeded(runs))
}
