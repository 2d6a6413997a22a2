// The general solver, for any expressions over any kept set. `model` compiles a program into a graph, `local` finds low
// points and paths that run off, and `proof` bounds the objective from below with outward rounding. `search` joins
// them to minimise one task. `dual` maximises d by cutting planes, and each value of d is another such task.
import { signOf } from '../../program/coefficients.ts'
import type { Program } from '../../program/program.ts'
import type { ProgramSolution } from '../quadratic/solve.ts'
import { Cloud } from './dual/cloud.ts'
import { type DualMaximum, maximiseDual } from './dual/maximum.ts'
import type { Found } from './local/explore.ts'
import { simplest } from './local/simplest.ts'
import { CHECK } from './search/minimise.ts'
import { primalOf, type PrimalSolution } from './primal.ts'
import { TangentProof } from './proof/convexity.ts'
import { propagate } from './proof/propagate.ts'
import { keptTask, type Task, taskOf } from './task.ts'

export interface GeneralSolution extends PrimalSolution, Pick<ProgramSolution, 'hasGap'> {
  dual: ProgramSolution['dual'] & {
    isProved: boolean
    /** The points at which the Lagrangian is least, at the best multipliers. */
    minimisers: number[][]
  }
}

export interface GeneralOptions {
  /** Points to descend from first, such as a known feasible one. */
  starts?: number[][]
  /** The answer to a problem much like this one, to start from. */
  previous?: GeneralSolution
  /** A quick answer for a drag, which proves nothing. */
  isSketch?: boolean
}

const usable = ({ n }: Task, points: number[][]): number[][] =>
  points.filter((x) => x.length === n && x.every(Number.isFinite))

function startsOf(task: Task, { starts = [], previous }: GeneralOptions): number[][] {
  const earlier = previous ? [...previous.minimisers.slice(0, 3), ...(previous.escape?.points.slice(0, 1) ?? [])] : []
  return usable(task, [...earlier, ...starts])
}

function asTyped(program: Program, solution: PrimalSolution): PrimalSolution {
  const typed = (value: number): number => signOf(program) * value + 0
  const { value, bound, local } = solution
  return {
    ...solution,
    value: typed(value),
    bound: typed(bound),
    local: local && { ...local, value: typed(local.value) },
  }
}

/** The optimum alone, without the dual. Throws a ProblemError for an overflow or an empty domain. */
export function* solvePrimal(program: Program, options: GeneralOptions = {}): Generator<void, PrimalSolution> {
  const task = taskOf(program)
  const [primal] = yield* primalOf(task, startsOf(task, options), options.isSketch)
  return asTyped(program, primal)
}

/** Null if they are vast. That happens where a constraint qualification fails, and they only magnify rounding. */
function kktMultipliersOf({ m, rows, objective, typicalSizes }: Task, { multipliers, value }: Found): number[] | null {
  const sigma = multipliers.slice(0, m).map((entry) => simplest(entry, 1e-13 * Math.abs(entry)))
  const size = typicalSizes[objective] + Math.abs(value)
  return sigma.every((entry, i) => Math.abs(entry) * typicalSizes[rows[i].node] < 1e5 * size) ? sigma : null
}

function* dualOf(
  task: Task,
  primal: PrimalSolution,
  best: Found | null,
  { isSketch, previous }: GeneralOptions,
): Generator<void, DualMaximum> {
  const { value, certified, tolerance, ray, minimisers: points } = primal
  if (value === -Infinity || !task.m) {
    return {
      value,
      multipliers: Number.isFinite(value) ? [] : null,
      bound: -Infinity,
      isProved: certified,
      points,
      tolerance,
    }
  }
  // A KKT point at which the Lagrangian is convex over the kept set gives the dual's maximum at once.
  const sigma = best && kktMultipliersOf(task, best)
  const ranges = sigma && propagate(keptTask(task), task.box, Infinity, 16)
  const bound = best && ranges ? new TangentProof(task, best).over(ranges, false).bound : NaN
  if (bound >= value - tolerance) return { value, multipliers: sigma, bound, isProved: true, points, tolerance }

  const guesses = [sigma, previous?.dual.multipliers].flatMap((guess) => (guess?.length === task.m ? [guess] : []))
  const cloud = new Cloud(
    task,
    usable(task, [...(best?.path?.slice(0, 1) ?? points), ...(previous?.dual.minimisers ?? [])]),
  )
  const dual = yield* maximiseDual(cloud, {
    guesses,
    upperBound: value,
    effort: isSketch ? null : CHECK,
    enough: ray ? -Infinity : Infinity,
  })
  // Along a contradiction, d rises without limit from any point of its domain.
  const rises = ray && dual.value > -Infinity
  return rises ? { ...dual, value: Infinity, multipliers: null, points: [], isProved: dual.bound > -Infinity } : dual
}

/** A proved value of d is a bound on the optimum, and can close a bracket that the search left open. */
function withDualBound(primal: PrimalSolution, dual: DualMaximum): PrimalSolution {
  const bound = Math.min(primal.value, Math.max(primal.bound, dual.bound))
  const tolerance = Math.max(primal.tolerance, dual.tolerance)
  const isClosed = !primal.certified && primal.value - bound <= tolerance
  return { ...primal, bound, ...(isClosed && { certified: true, proof: 'duality', tolerance }) }
}

/** The optimum of a program and of its dual. Throws a ProblemError for an overflow or an empty domain. */
export function* solveGeneral(program: Program, options: GeneralOptions = {}): Generator<void, GeneralSolution> {
  const task = taskOf(program)
  const [primal, best] = yield* primalOf(task, startsOf(task, options), options.isSketch)
  const dual = yield* dualOf(task, primal, best, options)
  const meets = dual.value >= primal.value - Math.max(primal.tolerance, dual.tolerance)
  return {
    ...asTyped(program, options.isSketch ? primal : withDualBound(primal, dual)),
    hasGap: !meets && primal.status !== 'unknown',
    dual: {
      value: signOf(program) * (meets ? primal.value : dual.value) + 0,
      multipliers: dual.multipliers?.map((entry) => entry + 0) ?? null,
      varsigma: null,
      isProved: dual.isProved && !options.isSketch,
      minimisers: dual.points,
    },
  }
}
