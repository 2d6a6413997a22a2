import { approximately } from '../../core/problem/rational.ts'
import { CHECKED_SIZE, checkedBounds } from '../../core/proof/certify.ts'
import type { Bound } from '../../core/proof/checker/check.ts'
import type { Model } from '../../core/solvers/ellipsoid/model.ts'
import type { Solution } from '../../core/solvers/ellipsoid/solution.ts'
import type { Sampler } from '../sampler.ts'
import type { Objective } from '../setting.ts'
import { isPaper, type SolvedProgram } from '../solved.ts'

/** What a certificate has shown, in a word or two, within ten times the solver's tolerance of its answer. Null for nothing. */
export type Checked = Record<Objective, string | null>

function* checked(model: Model, { value, tolerance }: Solution, mu?: number): Generator<unknown, string | null> {
  const { lower, upper } = yield* checkedBounds(model.problem, { mu })
  const isNear = (bound: Bound): boolean =>
    typeof bound !== 'number' && Math.abs(approximately(bound) - value) <= 10 * tolerance
  return isNear(lower) && isNear(upper) ? 'Minimum' : null
}

function* checkedProgram({ program, solution, answer }: SolvedProgram): Generator<unknown, string | null> {
  const { lower, upper } = yield* checkedBounds(program, { solution })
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
}

const sampler: Sampler<Checked> = {
  doing: 'Checking the proof',
  inputs: ({ answer }) => [answer],
  latePasses: 1,
  *sample(solved) {
    if (!isPaper(solved)) return { whole: yield* checkedProgram(solved), fixed: null }
    const { model, whole, fixed } = solved
    if (model.n > CHECKED_SIZE) return { whole: null, fixed: null }
    const first = yield* checked(model, whole.solution)
    return { whole: first, fixed: whole === fixed ? first : yield* checked(model, fixed.solution, fixed.solution.mu) }
  },
}

export default sampler
