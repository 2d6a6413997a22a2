// The global minimum of a task: descents find it, and convexity, enumeration or branch and bound proves it.
import type { ProgramSolution } from '../../quadratic/solve.ts'
import { discretePointsIn } from './finite.ts'
import { Incumbents } from './incumbents.ts'
import { meritOf, pointAt } from '../local/descent.ts'
import type { Found } from '../local/explore.ts'
import { Region } from '../local/region.ts'
import { lowPointAt, lowPointFrom } from '../local/rounding.ts'
import { farStartsIn, startIn } from '../local/starts.ts'
import { branchAndBound } from './branch.ts'
import { type Bound, boundThroughMonotone, NO_BOUND, TangentProof } from '../proof/convexity.ts'
import { geometricBound } from '../proof/geometric.ts'
import { propagate, type Ranges } from '../proof/propagate.ts'
import { boundedPart, fallingAxis, provedFall } from '../proof/tails.ts'
import { type Box, boxOf, discreteVariablesOf, isBounded, type Task } from '../task.ts'

/** `duality` is a proved value of d that meets the best value. `path` is a path along which the objective tends to −∞. */
export type Proof = 'convexity' | 'branch and bound' | 'enumeration' | 'duality' | 'path' | 'none'

export interface Effort {
  /** How many descents to start, besides those from given points, unless a proof comes first. */
  starts: number
  /** The share of the full budget of boxes. At 0 nothing is branched on. */
  boxes: number
  seeksTies: boolean
  /** Whether to give up early if no feasible point has been found. */
  needsPoint?: boolean
}

export const THOROUGH: Effort = { starts: 12, boxes: 1, seeksTies: true }
/** For a Lagrangian at multipliers that may be the best. */
export const CHECK: Effort = { starts: 6, boxes: 0.25, seeksTies: false }
export const SKETCH: Effort = { starts: 2, boxes: 0, seeksTies: false }

export interface Outcome {
  incumbents: Incumbents
  /** Proved: no feasible point is lower. */
  bound: number
  /** How the bound was brought to the best value, or to +∞ if nothing is feasible. */
  proof: Proof
  /** Whether it stopped, without a proof, only because `needsPoint` was set. */
  isCutShort?: boolean
  /** A feasible half-line along which the objective falls without limit. */
  ray: { from: number[]; direction: number[] } | null
}

/** The work in one box grows with the graph, so a large graph gets fewer. Past five continuous variables, boxes seldom help. */
const budgetOf = ({ n, nodes, integers, tables }: Task): number =>
  Math.min(1000 * n ** 3, 3e7 / (nodes.length * (n + 4))) /
  (n > 5 && !integers.length && !tables.length ? 8 * (n - 5) ** 2 : 1)

class Minimisation {
  readonly incumbents: Incumbents
  /** Proved: no feasible point is lower. */
  bound = -Infinity
  /** Every feasible point that could tie with the best is in it. */
  box: Box
  private readonly root: Box
  /** What convexity gave, and at which point. */
  private tangent: Bound & { at?: Found } = NO_BOUND

  constructor(
    private readonly task: Task,
    private readonly effort: Effort,
    ranges: Ranges,
  ) {
    this.incumbents = new Incumbents(task, ranges.lo[task.objective])
    this.box = this.root = boxOf(task, ranges)
  }

  proves(bound = this.bound): boolean {
    return bound >= this.incumbents.value - this.incumbents.tolerance
  }

  get isConvex(): boolean {
    return !!this.incumbents.best && this.proves(this.tangent.bound)
  }

  /** Whether there is nothing more to look for. */
  get isDone(): boolean {
    const isAlone = this.isConvex && this.tangent.isAlone && !discreteVariablesOf(this.task).length
    return this.proves() && (isAlone || !this.effort.seeksTies || this.incumbents.value === -Infinity)
  }

  /** Draws the box in round the best point, and tries convexity there. */
  tighten(): void {
    const { task } = this
    const { best, value, tolerance } = this.incumbents
    if (!best || best === this.tangent.at || value === -Infinity) return
    const ranges = propagate(task, this.box, value + tolerance, 16)
    if (!ranges) return
    this.box = boxOf(task, ranges)
    let tangent = new TangentProof(task, best).over(ranges, true)
    for (const other of [geometricBound, boundThroughMonotone]) {
      if (!this.proves(tangent.bound)) tangent = other(task, ranges, best)
    }
    this.tangent = { ...tangent, at: best }
    this.bound = Math.max(this.bound, ranges.lo[task.objective])
    if (tangent.bound > this.bound) this.bound = tangent.bound
  }

  /** Descends from one start after another. It stops once the box is bounded, since branching finds its own starts. */
  *descend(given: number[][]): Generator<void, void> {
    const { task, effort, incumbents } = this
    for (let index = -given.length; index < effort.starts && !this.isDone; index++) {
      incumbents.add(lowPointFrom(task, index < 0 ? given[given.length + index] : startIn(task, this.root, index)))
      this.tighten()
      yield
      if (index < 0 || !effort.boxes || this.isDone) continue
      if (!isBounded(this.box) && (index === 1 || index === effort.starts - 1)) {
        const cutoff = incumbents.value + incumbents.tolerance
        this.box = (yield* boundedPart(task, this.box, cutoff, 60 * Math.min(task.n, 5) ** 2)) ?? this.box
      }
      if (isBounded(this.box) && task.n <= 5) return
    }
  }

  /** Descends from each of some far points that is lower than the best so far. A fall may also begin beyond them all. */
  *lookFar(): Generator<void, void> {
    const { task, effort, incumbents } = this
    const region = new Region(task, task.box)
    for (const start of farStartsIn(task, this.box, effort.starts > 4 ? 16 * task.n : 8)) {
      const x = incumbents.value > -Infinity && region.restore(start, null, null)
      if (x && meritOf(pointAt(region, x)) < incumbents.value) incumbents.add(lowPointFrom(task, x))
      yield
    }
    const { best, value } = incumbents
    const path = best && value > -Infinity && fallingAxis(task, best.x)
    if (path) incumbents.add({ ...best, path, value: -Infinity, error: 0 })
    this.tighten()
  }

  *branch(most: number): Generator<void, void> {
    const { task, effort, incumbents, box } = this
    const ties = effort.seeksTies ? 40 * task.n : 0
    // Without a bound on the tails, branching is little more than a search.
    const budget = this.proves() ? ties : Math.min(most, effort.boxes * budgetOf(task) * (isBounded(box) ? 1 : 0.05))
    this.bound = Math.max(this.bound, yield* branchAndBound(task, box, incumbents, budget, ties))
    if (!this.proves()) this.tighten()
  }
}

function enumerated(task: Task, points: number[][]): Outcome {
  const [incumbents, region] = [new Incumbents(task), new Region(task, task.box)]
  for (const x of points) {
    if (!task.tape.evaluate(x) || task.tape.values[task.objective] > incumbents.value + incumbents.tolerance) continue
    if (region.visit(x)) incumbents.add(lowPointAt(task, x, true))
  }
  // Among finitely many points, only an overflow gives −∞.
  return {
    incumbents,
    bound: incumbents.value,
    proof: incumbents.value > -Infinity ? 'enumeration' : 'none',
    ray: null,
  }
}

export function* minimise(task: Task, effort: Effort, starts: number[][] = []): Generator<void, Outcome> {
  const root = propagate(task, task.box, Infinity, 16)
  if (!root) return { incumbents: new Incumbents(task), bound: Infinity, proof: 'branch and bound', ray: null }
  const points = discretePointsIn(task, root, 1024)
  if (points) return enumerated(task, points)

  const state = new Minimisation(task, effort, root)
  const { incumbents } = state
  yield* state.descend(starts)
  if (!state.proves() && !isBounded(state.box)) yield* state.lookFar()
  const isCutShort = effort.needsPoint && !incumbents.best
  if (!state.isDone && effort.boxes) yield* state.branch(isCutShort ? 200 : Infinity)

  const { best, value } = incumbents
  if (best?.path && value === -Infinity) {
    const fall = effort.boxes ? provedFall(task, best.path) : null
    const isProved = fall || (effort.boxes && fallingAxis(task, best.x))
    return { incumbents, bound: -Infinity, proof: isProved ? 'path' : 'none', ray: fall?.ray ?? null }
  }
  // A problem in integers is not convex, even if narrowing its ranges has left a part that is.
  const isConvex = state.isConvex && !discreteVariablesOf(task).length
  const proof = isConvex ? 'convexity' : state.proves() ? 'branch and bound' : 'none'
  return {
    incumbents,
    bound: Math.min(state.bound, value),
    proof,
    ray: null,
    isCutShort: isCutShort && proof === 'none',
  }
}

/** The points of a path that are worth showing, or its half-line. */
export function escapeOf({ best }: Incumbents, ray: Outcome['ray'] = null): ProgramSolution['escape'] {
  if (ray) return { points: [ray.from], direction: ray.direction }
  return best?.path ? { points: best.path.slice(0, 4), direction: null } : null
}
