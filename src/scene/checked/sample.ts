import { ProblemError } from '../../core/problem/problem.ts'
import { approximately } from '../../core/problem/rational.ts'
import { exactProgram } from '../../core/program/coefficients.ts'
import { certificateFor, CHECKED_SIZE } from '../../core/proof/certify.ts'
import { programCertificate } from '../../core/proof/certifyProgram.ts'
import { checkCertificate } from '../../core/proof/checker/check.ts'
import { type Bound, checkProgramCertificate } from '../../core/proof/checker/program.ts'
import type { Model } from '../../core/solvers/ellipsoid/model.ts'
import type { Solution } from '../../core/solvers/ellipsoid/solution.ts'
import type { Sampler } from '../sampler.ts'
import type { Objective } from '../setting.ts'
import { isPaper, type SolvedProgram } from '../solved.ts'

/** What a certificate has shown, in a word or two, within ten times the solver's tolerance of its answer. Null for nothing. */
export type Checked = Record<Objective, string | null>

function* checked(model: Model, { value, tolerance }: Solution, mu?: number): Generator<unknown, string | null> {
  try {
    const certificate = yield* certificateFor(model.problem, mu)
    const { lower, upper } = yield* checkCertificate(model.problem, certificate)
    return [lower, upper].every((bound) => Math.abs(approximately(bound) - value) <= 10 * tolerance) ? 'Minimum' : null
  } catch (error) {
    if (!(error instanceof ProblemError)) throw error
    return null
  }
}

function checkedProgram({ program, solution, answer }: SolvedProgram): string | null {
  try {
    const { lower, upper } = checkProgramCertificate(exactProgram(program), programCertificate(program, solution))
    const { value, dual, tolerance } = answer
    const meets = (bound: Bound, wanted: number): boolean =>
      typeof bound === 'number'
        ? bound === wanted
        : Math.abs(approximately(bound) - wanted) <= 100 * tolerance + 1e-14 * Math.abs(wanted)
    if (meets(lower, value) && meets(upper, value)) {
      return (
        { infeasible: 'Infeasibility', unbounded: 'Unboundedness' }[answer.status as string] ??
        (program.sense === 'max' ? 'Maximum' : 'Minimum')
      )
    }
    const [hasBound, hasPoint] = [
      Number.isFinite(dual.value) && meets(lower, dual.value),
      !!answer.x && meets(upper, value),
    ]
    return hasBound ? (hasPoint ? 'Bound and feasible point' : 'Bound') : hasPoint ? 'Feasible point' : null
  } catch (error) {
    if (!(error instanceof ProblemError)) throw error
    return null
  }
}

const sampler: Sampler<Checked> = {
  doing: 'Checking the proof',
  inputs: ({ answer }) => [answer],
  latePasses: 1,
  *sample(solved) {
    if (!isPaper(solved)) return { whole: checkedProgram(solved), fixed: null }
    const { model, whole, fixed } = solved
    if (model.n > CHECKED_SIZE) return { whole: null, fixed: null }
    const first = yield* checked(model, whole.solution)
    return { whole: first, fixed: whole === fixed ? first : yield* checked(model, fixed.solution, fixed.solution.mu) }
  },
}

export default sampler
