// The optimum and the dual's bound as one parameter moves.
import { linspace } from '../../../core/linear/vectors.ts'
import { extent, quantile, widthOf } from '../../../core/plane/frame.ts'
import { ProblemError } from '../../../core/problem/problem.ts'
import { signOf } from '../../../core/program/coefficients.ts'
import { formatProgram } from '../../../core/program/print.ts'
import type { Program } from '../../../core/program/program.ts'
import { subjectOf } from '../../../core/program/subject.ts'
import type { GeneralSolution } from '../../../core/solvers/general/solve.ts'
import type { ProgramSolution } from '../../../core/solvers/quadratic/solve.ts'
import { withParameter } from '../../editing/parameters.ts'
import type { Steps } from '../../oracle/analysis.ts'
import { solutionOf } from '../../oracle/solve.ts'
import type { SweepSampler } from './sweep.ts'

interface Stop {
  at: number
  values: [minimum: number, dual: number]
  isProved: boolean
}

/** A stretch over which a curve moves by more than this share of its height is halved, up to so many times. */
const [STEEP, HALVINGS, MOST_STOPS] = [0.06, 7, 200]

function* refined(stops: Stop[], stopAt: (at: number) => Steps<Stop>): Steps<Stop[]> {
  const heights = stops.flatMap(({ values }) => values.filter(Number.isFinite)).sort((a, b) => a - b)
  const height = quantile(heights, 0.9) - quantile(heights, 0.1) || widthOf(extent(heights))
  const allowed = STEEP * height + 1e-7 * Math.abs(quantile(heights, 0.5))
  const jumps = (one: Stop, other: Stop, k: number): boolean =>
    Number.isFinite(one.values[k]) !== Number.isFinite(other.values[k]) ||
    Math.abs(one.values[k] - other.values[k]) > allowed
  const steep = (): Stop[][] =>
    stops.slice(1).flatMap((stop, i) => ([0, 1].some((k) => jumps(stops[i], stop, k)) ? [[stops[i], stop]] : []))
  for (let round = 0; round < HALVINGS && stops.length < MOST_STOPS; round++) {
    for (const [one, other] of steep()) stops.push(yield* stopAt((one.at + other.at) / 2))
    stops.sort((one, other) => one.at - other.at)
  }
  // What is still steep is a jump or a pole, and no line may cross it.
  const breaks = steep().map(([one, other]): Stop => {
    const middle = (k: number): number => (jumps(one, other, k) ? NaN : (one.values[k] + other.values[k]) / 2)
    return { at: (one.at + other.at) / 2, values: [middle(0), middle(1)], isProved: true }
  })
  return [...stops, ...breaks].sort((one, other) => one.at - other.at)
}

export const sweeper: Omit<SweepSampler, 'doing'> = {
  // Moving the parameter itself changes nothing here.
  inputs: ({ subject: { program } }, { name }) => [program && formatProgram(withParameter(program, name, 0))],
  *sample({ subject, answer }, { name, range }, detail) {
    const program = subject.program as Program
    if (!program?.parameters.some((one) => one.name === name)) return null
    const isHard = !answer.certified || (answer.proof === 'branch and bound' && program.variables.length > 3)
    const isSketch = !detail || isHard
    let previous: ProgramSolution | undefined
    function* stopAt(at: number): Steps<Stop> {
      try {
        yield
        const moved = { ...subjectOf(withParameter(program, name, at)), paper: null }
        previous = yield* solutionOf(moved, { isSketch, previous: previous as GeneralSolution })
      } catch (error) {
        if (!(error instanceof ProblemError)) throw error
        return { at, values: [NaN, NaN], isProved: true }
      }
      const { value, dual, certified } = previous
      const sign = signOf(program)
      return { at, values: [certified || isSketch ? sign * value : NaN, sign * dual.value], isProved: certified }
    }
    const even: Stop[] = []
    for (const at of linspace(...range, detail ? 41 : 9)) even.push(yield* stopAt(at))
    const stops = detail ? yield* refined(even, stopAt) : even
    return {
      name,
      at: stops.map(({ at }) => at),
      minimum: stops.map(({ values }) => values[0]),
      dual: stops.map(({ values }) => values[1]),
      isProved: !detail || stops.every(({ isProved }) => isProved),
    }
  },
}
