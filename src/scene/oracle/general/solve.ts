import { cached } from '../../../core/cached.ts'
import { generalKktList, irregularityAt } from '../../../core/kkt/ofExpressions.ts'
import { distance, norm, senseOf } from '../../../core/linear/vectors.ts'
import { signOf } from '../../../core/program/coefficients.ts'
import type { Program } from '../../../core/program/program.ts'
import type { Subject } from '../../../core/program/subject.ts'
import { DualSketch } from '../../../core/solvers/general/dual/least.ts'
import type { GeneralSolution } from '../../../core/solvers/general/solve.ts'
import { taskOf } from '../../../core/solvers/general/task.ts'
import type { ProgramSolution } from '../../../core/solvers/quadratic/solve.ts'
import type { Answer } from '../oracle.ts'
import type { Solved } from '../solved.ts'

export const programIn = ({ subject }: Pick<Solved, 'subject'>): Program => subject.program as Program

const solutionIn = ({ solution }: Pick<Solved, 'solution'>): GeneralSolution => solution as GeneralSolution

const kktLists = cached((program: Program) => cached((solution: ProgramSolution) => generalKktList(program, solution)))

export const kktListIn = (solved: Omit<Solved, 'answer'>): ReturnType<typeof generalKktList> =>
  kktLists(programIn(solved))(solutionIn(solved))

const sketches = cached((program: Program) =>
  cached(({ minimisers, dual }: GeneralSolution) => new DualSketch(program, [...minimisers, ...dual.minimisers])),
)

/** Each use adds points to it, so one serves the probe and every picture. */
export const dualSketchIn = (solved: Omit<Solved, 'answer'>): DualSketch =>
  sketches(programIn(solved))(solutionIn(solved))

/** A multiplier that is of ordinary size for this constraint. */
export function priceUnitOf(program: Program, at: number): number {
  const { typicalSizes, objective, rows } = taskOf(program)
  return typicalSizes[objective] / typicalSizes[rows[at].node]
}

function placeOf({ dual }: GeneralSolution, value: number): Answer['dual']['place'] {
  if (!Number.isFinite(value)) return value < 0 ? 'nowhere' : 'endless'
  if (!dual.multipliers) return 'unattained'
  if (dual.minimisers.length !== 1) return 'singular'
  return dual.multipliers.length && dual.multipliers.every((price) => !price) ? 'slack' : 'interior'
}

/** A point of the kept set that does not give the answer away. */
function plainPoint(solved: Omit<Solved, 'answer'>): number[] {
  const { scales } = taskOf(programIn(solved))
  const { x, escape, local } = solutionIn(solved)
  const size = Math.max(norm(x ?? []), norm(scales))
  const missOf = (point: number[]): number => Math.abs(distance(point, x ?? scales) - size / 2)
  const [nearest] = dualSketchIn(solved).points.toSorted((one, other) => missOf(one.x) - missOf(other.x))
  return local?.x ?? escape?.points[0] ?? nearest?.x ?? scales
}

/** Multipliers that give a bound, but not the best. Where none give a bound they are Lagrange's, if there are such. */
function plainPrices(solved: Omit<Solved, 'answer'>, lagrange?: number[]): number[] {
  const [program, { dual, ray }] = [programIn(solved), solutionIn(solved)]
  const units = program.constraints.map((_, at) => priceUnitOf(program, at))
  const first = units.map((unit, at) =>
    dual.multipliers
      ? 2 * dual.multipliers[at] || unit
      : (lagrange?.[at] ?? (ray ? Math.max(...units) * ray[at] : unit)),
  )
  if (signOf(program) * dual.value === -Infinity) return first
  const tried = (ray ? [1, 4, 16, 256, 1e4] : [1, 0.25, -1, 0]).map((share) => first.map((price) => share * price + 0))
  const isOther = (prices: number[]): boolean => String(prices) !== String(dual.multipliers)
  return tried.find((prices) => isOther(prices) && Number.isFinite(dualSketchIn(solved).at(prices).value)) ?? first
}

export function solvedGeneral(subject: Subject, given: ProgramSolution): Solved {
  const solved = { subject, solution: given }
  const [program, solution] = [programIn(solved), solutionIn(solved)]
  const { dual, hasGap } = solution
  const sign = signOf(program)
  // Of many optima, such as those of sin(x), the one nearest the origin is the one to name.
  const isSample = solution.minimisers.length > 4
  const minimisers = solution.minimisers.toSorted((a, b) => (isSample && norm(a) - norm(b)) || senseOf(b) - senseOf(a))
  const x = minimisers[0] ?? null
  const here =
    x && program.variables.length <= 4 && (!dual.multipliers || minimisers.length > 1)
      ? kktListIn(solved).points.find(
          (point) =>
            Math.abs(point.value - solution.value) <= 10 * solution.tolerance &&
            (point.family || distance(point.x, x) <= 1e-5 * (1 + norm(x))),
        )
      : undefined
  const lagrange = dual.multipliers ? undefined : here?.multipliers
  return {
    ...solved,
    answer: {
      ...solution,
      x,
      minimisers,
      value: sign * solution.value,
      multiplicity: here?.family ? 'infinite' : minimisers.length > 1 ? 'several' : 'unique',
      dual: {
        value: sign * dual.value,
        prices: dual.multipliers && [...dual.multipliers, 0],
        place: placeOf(solution, sign * dual.value),
      },
      lagrange,
      irregularity: x ? irregularityAt(program, x) : undefined,
      touches: hasGap ? dual.minimisers : [],
      plain: { x: plainPoint(solved), prices: [...plainPrices(solved, lagrange), 0] },
    },
  }
}
