// The general solver, for any expressions over any kept set. `model` compiles a program into a graph, `local` finds low
// points and paths that run off, and `proof` bounds the objective from below with outward rounding. `minimise` joins
// them for one task. `dual` maximises d by cutting planes, and each value of d is another such task.
import { scaled } from '../../linear/vectors.ts'
import type { Program } from '../../program/program.ts'
import type { ProgramSolution } from '../quadratic/solve.ts'
import { Cloud } from './dual/cloud.ts'
import { type DualMaximum, maximiseDual } from './dual/maximum.ts'
import { meritOf } from './local/descent.ts'
import type { Found } from './local/explore.ts'
import { lowPointFrom } from './local/rounding.ts'
import { simplest } from './local/simplest.ts'
import { startIn } from './local/starts.ts'
import { type Effort, minimise, type Outcome, type Proof, THOROUGH } from './minimise.ts'
import { ROUNDING } from './model/tape.ts'
import { TangentProof } from './proof/convexity.ts'
import { propagate } from './proof/propagate.ts'
import { refuseEmptyDomain, refuseOverflow } from './refusals.ts'
import { lagrangianTask, restrictedTask, type Task, taskOf } from './task.ts'

export interface PrimalSolution extends Omit<ProgramSolution, 'status' | 'dual' | 'hasGap' | 'ray'> {
  /** `infeasible` is always proved. With `unknown`, no feasible point was found and none was ruled out. */
  status: ProgramSolution['status'] | 'unknown'
  /** Proved, as typed: the optimum lies between this and `value`. */
  bound: number
  /** It is `none` unless the answer is certified. */
  proof: Proof
  /** For an unbounded problem, the best local optimum that was found. */
  local: { x: number[]; value: number } | null
}

export interface GeneralSolution extends PrimalSolution, Pick<ProgramSolution, 'hasGap' | 'ray'> {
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

const SKETCH: Effort = { starts: 2, boxes: 0, seeksTies: false }
const DUAL_CHECK: Effort = { starts: 6, boxes: 0.25, seeksTies: false }

function startsOf({ n }: Task, { starts = [], previous }: GeneralOptions): number[][] {
  const earlier = previous ? [...previous.minimisers.slice(0, 3), ...(previous.escape?.points.slice(0, 1) ?? [])] : []
  return [...earlier, ...starts].filter((x) => x.length === n && x.every(Number.isFinite))
}

/** The lowest point at which a descent stops, and to which it returns from either side. */
function* localMinimumOf(task: Task, known: Found[], count: number): Generator<void, Found | null> {
  const box = propagate(task, task.box) ?? task.box
  let best: Found | null = null
  for (let index = -known.length; index < count; index++) {
    const found = index < 0 ? known.at(index) : lowPointFrom(task, startIn(task, box, index, [1, 0.3, 3][index % 3]))
    yield
    if (!found || found.path || !found.isStationary || (best && meritOf(found) >= best.value)) continue
    const nudge = startIn(task, task.box, 1, 0.01).map((entry, i) => Math.min(Math.abs(entry), 0.01 * task.scales[i]))
    const returns = (way: number): boolean => {
      const again = lowPointFrom(
        task,
        found.x.map((entry, i) => entry + way * nudge[i]),
      )
      return !!again && meritOf(again) >= found.value - 1e-9 * (Math.abs(found.value) + task.unit)
    }
    if (returns(1) && returns(-1)) best = found
  }
  return best
}

/** The answer to the task as it is minimised. */
function* primalOf(
  task: Task,
  options: GeneralOptions,
): Generator<void, { primal: PrimalSolution; best: Found | null; contradiction: number[] | null }> {
  const { isSketch } = options
  const starts = startsOf(task, options)
  let outcome = yield* minimise(task, isSketch ? SKETCH : { ...THOROUGH, needsPoint: true }, starts)
  const contradiction = !outcome.incumbents.best && task.m && !isSketch ? yield* contradictionOf(task) : null
  if (outcome.isCutShort) {
    outcome = contradiction
      ? { ...outcome, bound: Infinity, proof: 'duality' }
      : yield* minimise(task, THOROUGH, [...starts, ...outcome.incumbents.found.map(({ x }) => x)])
  }
  const { incumbents, ray } = outcome
  const { best, value, tolerance } = incumbents
  const [bound, proof]: [number, Proof] = isSketch ? [-Infinity, 'none'] : [outcome.bound, outcome.proof]
  if (!best) yield* refuseEmptyDomain(task)
  if (!isSketch) refuseOverflow(task, outcome)
  const minimisers = incumbents.minimisers().map(({ x }) => x.map((entry) => entry + 0))
  const local = value === -Infinity ? yield* localMinimumOf(task, incumbents.found, isSketch ? 2 : 12) : null
  const runaway = value === -Infinity ? 'unbounded' : 'unattained'
  const primal: PrimalSolution = {
    status: !best ? (proof === 'none' ? 'unknown' : 'infeasible') : best.path ? runaway : 'optimal',
    value,
    x: minimisers[0] ?? null,
    minimisers,
    certified: proof !== 'none',
    proof,
    bound,
    tolerance,
    escape: ray
      ? { points: [ray.from], direction: ray.direction }
      : best?.path
        ? { points: best.path.slice(0, 4), direction: null }
        : null,
    local: local && { x: local.x, value: local.value },
  }
  return { primal, best, contradiction }
}

function asTyped<Solution extends PrimalSolution>(program: Program, solution: Solution): Solution {
  const typed = (value: number): number => (program.sense === 'max' ? -value : value) + 0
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
  return asTyped(program, (yield* primalOf(taskOf(program), options)).primal)
}

/** A KKT point at which the Lagrangian is convex over the kept set gives the dual's maximum at once. */
function dualByConvexity(task: Task, best: Found, sigma: number[], tolerance: number): DualMaximum | null {
  const ranges = propagate(restrictedTask(task, task.rows.slice(task.m)), task.box, Infinity, 16)
  const bound = ranges ? new TangentProof(task, best).over(ranges, false).bound : -Infinity
  if (!(bound >= best.value - tolerance)) return null
  return { value: best.value, multipliers: sigma, bound, isProved: true, points: best.path ? [] : [best.x], tolerance }
}

/** Multipliers with which Σσk is proved to be positive all over the kept set; null if none are found. */
function* contradictionOf(task: Task): Generator<void, number[] | null> {
  const unpriced = task.rows.slice(0, task.m).map(() => null)
  const cloud = new Cloud({ ...lagrangianTask(task, unpriced, ROUNDING, 0), unit: 1 })
  const { value, multipliers } = yield* maximiseDual(cloud, {
    guesses: [],
    ceiling: 1,
    enough: 0.1,
    effort: DUAL_CHECK,
  })
  if (!multipliers || !(value > 1e-6)) return null
  const exact = scaled(1 / Math.max(...multipliers.map(Math.abs)), multipliers)
  for (const ray of [0.01, 1e-9, 0].map((share) => exact.map((entry) => simplest(entry, share * Math.abs(entry))))) {
    const { bound }: Outcome = yield* minimise(lagrangianTask(task, ray, ROUNDING, 0), DUAL_CHECK)
    if (bound > 0) return ray
  }
  return null
}

function* dualOf(
  task: Task,
  { value, certified, tolerance }: PrimalSolution,
  best: Found | null,
  hasRay: boolean,
  options: GeneralOptions,
): Generator<void, DualMaximum> {
  const { isSketch, previous } = options
  if (value === -Infinity || !task.m) {
    const points = best && !best.path ? [best.x] : []
    return {
      value,
      multipliers: Number.isFinite(value) ? [] : null,
      bound: -Infinity,
      isProved: certified,
      points,
      tolerance,
    }
  }
  const sigma = best?.multipliers.slice(0, task.m).map((entry) => simplest(entry, 1e-13 * Math.abs(entry)))
  // Where a constraint qualification fails, the multipliers only grow with the rounding that they magnify.
  const { typicalSizes, rows } = task
  const size = typicalSizes[task.objective] + Math.abs(value)
  const isSound = best && sigma && sigma.every((entry, i) => Math.abs(entry) * typicalSizes[rows[i].node] < 1e5 * size)
  const direct = isSound && dualByConvexity(task, best, sigma, tolerance)
  if (direct) return direct
  const earlier = previous?.dual.multipliers
  const guesses = [...(isSound ? [sigma] : []), ...(earlier?.length === task.m ? [earlier] : [])]
  const cloud = new Cloud(task, [
    ...(best ? [best.x] : []),
    ...(previous?.dual.minimisers.filter((x) => x.length === task.n) ?? []),
  ])
  const effort = isSketch ? null : DUAL_CHECK
  const dual = yield* maximiseDual(cloud, { guesses, ceiling: value, effort, ...(hasRay && { enough: -Infinity }) })
  // Along a contradiction, d rises without limit from any point of its domain.
  const rises = hasRay && dual.value > -Infinity
  return rises ? { ...dual, value: Infinity, multipliers: null, points: [], isProved: dual.bound > -Infinity } : dual
}

/** The optimum of a program and of its dual. Throws a ProblemError for an overflow or an empty domain. */
export function* solveGeneral(program: Program, options: GeneralOptions = {}): Generator<void, GeneralSolution> {
  const task = taskOf(program)
  const { primal, best, contradiction: ray } = yield* primalOf(task, options)
  const dual = yield* dualOf(task, primal, best, !!ray, options)
  const bound = options.isSketch ? -Infinity : Math.min(primal.value, Math.max(primal.bound, dual.bound))
  if (
    best &&
    !primal.certified &&
    bound > -Infinity &&
    primal.value - bound <= Math.max(primal.tolerance, dual.tolerance)
  ) {
    // The dual has proved what the primal search could not.
    Object.assign(primal, {
      certified: true,
      proof: 'duality',
      tolerance: Math.max(primal.tolerance, primal.value - bound),
    })
  }
  const meets = dual.value >= primal.value - Math.max(primal.tolerance, dual.tolerance)
  const dualValue = meets ? primal.value : dual.value
  return asTyped(program, {
    ...primal,
    bound,
    hasGap: !meets && primal.status !== 'unknown',
    ray,
    dual: {
      value: (program.sense === 'max' ? -dualValue : dualValue) + 0,
      multipliers: dual.multipliers?.map((entry) => entry + 0) ?? null,
      varsigma: null,
      isProved: dual.isProved && !options.isSketch,
      minimisers: dual.points,
    },
  })
}
