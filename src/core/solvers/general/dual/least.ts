// The dual function of a program as it was typed: accurately at one point, or quickly at many.
import { cached } from '../../../cached.ts'
import { refuse } from '../../../problem/problem.ts'
import { signOf } from '../../../program/coefficients.ts'
import type { Program } from '../../../program/program.ts'
import type { Incumbents } from '../search/incumbents.ts'
import { explore, type Found } from '../local/explore.ts'
import { escapeOf, minimise, type Outcome, THOROUGH } from '../search/minimise.ts'
import { discreteVariablesOf, keptTask, lagrangianTask, type Task, taskOf } from '../task.ts'
import { AFFINE, CONVEX, curvaturesOf, curvatureTimes } from '../proof/curvature.ts'
import { convexRanges } from '../proof/derivatives.ts'
import { propagate } from '../proof/propagate.ts'
import { Cloud } from './cloud.ts'
import { maximiseDual } from './maximum.ts'

export interface LeastLagrangian {
  /** d(σ). Where σ gives no bound it is −∞, or +∞ under `max`. */
  value: number
  /** There are several at a kink of d, and none where the value is only approached. */
  minimisers: number[][]
  /** Points of the kept set along which L falls toward the value. With `direction`, it falls along the half-line from the first. */
  escape: { points: number[][]; direction: number[] | null } | null
  isProved: boolean
}

export interface CloudPoint {
  x: number[]
  /** The objective, as typed. */
  value: number
  k: number[]
}

/** Whether they give a bound at all. Throws a ProblemError if they are not one number for each priced constraint. */
function hasRightSigns({ m, rows }: Task, sigma: (number | null)[], allowsNull = false): boolean {
  const isNumber = (entry: number | null): boolean => Number.isFinite(entry) || (allowsNull && entry === null)
  if (!Array.isArray(sigma) || sigma.length !== m || !sigma.every(isNumber)) {
    refuse(`The multipliers must be a list of ${m} numbers, one for each constraint.`)
  }
  const size = Math.max(1, ...sigma.map((entry) => Math.abs(entry ?? 0)))
  return sigma.every((entry, i) => rows[i].relation === '=' || (entry ?? 0) >= -1e-12 * size)
}

function leastOf(program: Program, incumbents: Incumbents | null, outcome?: Outcome): LeastLagrangian {
  return {
    value: signOf(program) * (incumbents?.value ?? -Infinity) + 0,
    minimisers: incumbents?.minimisers().map(({ x }) => x) ?? [],
    escape: incumbents && escapeOf(incumbents, outcome?.ray),
    isProved: !incumbents || (!!outcome && outcome.proof !== 'none'),
  }
}

/** d(σ) by a global search, with a proof where one is found. It forgives rounding at the edge of the domain. */
export function* leastLagrangian(program: Program, sigma: number[]): Generator<void, LeastLagrangian> {
  const task = taskOf(program)
  if (!hasRightSigns(task, sigma)) return leastOf(program, null)
  const outcome = yield* minimise(lagrangianTask(task, sigma), THOROUGH)
  return leastOf(program, outcome.incumbents, outcome)
}

/** Each node's curvature over the kept set; null unless that set is known to be convex. */
const curvaturesOver = cached((task: Task): number[] | null => {
  const kept = keptTask(task)
  const ranges = discreteVariablesOf(task).length ? null : propagate(kept, task.box)
  const flags = ranges && curvaturesOf(task.nodes, convexRanges(task, ranges))
  return flags &&
    kept.rows.every(({ node, relation }) => (relation === '=' ? flags[node] === AFFINE : flags[node] & CONVEX))
    ? flags
    : null
})

/** The dual function for drawing. Its values are estimates that prove nothing, and they improve as it is used. */
export class DualSketch {
  readonly cloud: Cloud
  private last: number[] | null = null

  /** `points` should have the solution's minimisers and those of its Lagrangian, or the points of another sketch. */
  constructor(
    private readonly program: Program,
    points: number[][] = [],
  ) {
    const task = taskOf(program)
    this.cloud = new Cloud(task, points, 60 * Math.min(task.n, 3))
  }

  /** Whether `points` is the whole kept set. Then d is exact. */
  get isFinite(): boolean {
    return this.cloud.isWhole
  }

  /** Whether `at` cannot miss a lower point, because it tries them all or the Lagrangian is convex. */
  isGlobalAt(sigma: number[]): boolean {
    const { task } = this.cloud
    const flags = curvaturesOver(task)
    const isConvex = (node: number, weight: number): boolean =>
      !!flags && !!(curvatureTimes(flags[node], [weight, weight]) & CONVEX)
    return (
      this.isFinite || (isConvex(task.objective, 1) && sigma.every((price, at) => isConvex(task.rows[at].node, price)))
    )
  }

  /** Points of the kept set, without those that lie far away. */
  get points(): CloudPoint[] {
    const { samples, task } = this.cloud
    return samples.flatMap(({ x, values, isFar }) =>
      isFar ? [] : { x, value: signOf(this.program) * values[task.m] + 0, k: values.slice(0, task.m) },
    )
  }

  at(sigma: number[]): LeastLagrangian {
    this.cloud.trim()
    const isBound = hasRightSigns(this.cloud.task, sigma)
    return leastOf(this.program, isBound ? this.cloud.search(sigma, 1e-11) : null)
  }

  /** The best d with the given multipliers held, and those that are null free. `found` is the low point with those enforced. */
  *bestWith(
    held: (number | null)[],
  ): Generator<void, { value: number; multipliers: number[] | null; found?: Found | null }> {
    const { cloud, program } = this
    const { task } = cloud
    if (!hasRightSigns(task, held, true)) return { value: -signOf(program) * Infinity, multipliers: null }
    cloud.trim()
    // With the free constraints enforced, a minimum is above every such d, and its multipliers are often the best.
    const start = cloud.lowest(this.last ?? held.map((entry) => entry ?? 0), 1e-11, ({ isFar }) => !isFar)
    const isContinuous = !task.integers.length && !task.tables.length
    const found = start && isContinuous ? explore(lagrangianTask(task, held), start.x) : null
    if (found?.value === -Infinity) return { value: -signOf(program) * Infinity, multipliers: null, found }
    if (found) cloud.add(found.x)
    let free = 0
    const guesses = [
      ...(found ? [held.map((entry) => entry ?? found.multipliers[free++])] : []),
      ...(this.last ? [this.last] : []),
    ]
    const { value, multipliers } = yield* maximiseDual(cloud, {
      guesses,
      upperBound: found?.value ?? Infinity,
      held,
      effort: null,
    })
    this.last = multipliers ?? this.last
    return { value: signOf(program) * value + 0, multipliers, found }
  }
}
