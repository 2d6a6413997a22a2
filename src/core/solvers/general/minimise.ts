// The global minimum of a task: descents find it, and convexity, enumeration or branch and bound proves it.
import { discretePointsIn } from './finite.ts'
import { Incumbents } from './incumbents.ts'
import { meritOf, pointAt } from './local/descent.ts'
import type { Found } from './local/explore.ts'
import { Region } from './local/region.ts'
import { lowPointFrom } from './local/rounding.ts'
import { farStartsIn, startIn } from './local/starts.ts'
import { branchAndBound } from './proof/branch.ts'
import { type Bound, boundThroughMonotone, NO_BOUND, TangentProof } from './proof/convexity.ts'
import { geometricBound } from './proof/geometric.ts'
import { propagate } from './proof/propagate.ts'
import { boundedPart, fallingAxis, provedFall } from './proof/tails.ts'
import { type Box, discreteVariablesOf, isBounded, type Task } from './task.ts'

/** `path` proves that there is no bound, by the growth of each term along a path. */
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

/** The work in one box grows with the graph, so a large graph gets fewer. */
const budgetOf = ({ n, nodes, integers, tables }: Task): number =>
  Math.min(1000 * n ** 3, 3e7 / (nodes.length * (n + 4))) / (n > 5 && !integers.length && !tables.length ? 8 : 1)

class Minimisation {
  readonly incumbents: Incumbents
  bound = -Infinity
  /** Every feasible point that could tie with the best is in it. */
  box: Box
  private tried: Found | null = null
  private last: Bound = NO_BOUND

  constructor(
    readonly task: Task,
    root: Box,
  ) {
    this.incumbents = new Incumbents(task)
    this.box = { lo: root.lo.slice(0, task.n), hi: root.hi.slice(0, task.n) }
  }

  get isProved(): boolean {
    return this.bound >= this.incumbents.value - this.incumbents.tolerance
  }

  /** Draws the box in round the best point, and tries convexity there. Returns whether that leaves nothing to look for. */
  tighten(seeksTies: boolean): boolean {
    const { task, incumbents } = this
    const { best, value, tolerance } = incumbents
    if (value === -Infinity) return true
    const ranges = best && best !== this.tried && propagate(task, this.box, value + tolerance, 16)
    if (best && ranges) {
      this.tried = best
      this.box = { lo: ranges.lo.slice(0, task.n), hi: ranges.hi.slice(0, task.n) }
      this.last = new TangentProof(task, best).over(ranges, true)
      for (const other of [geometricBound, boundThroughMonotone]) {
        if (!(this.last.bound >= value - tolerance)) this.last = other(task, ranges, best)
      }
      this.bound = Math.max(
        this.bound,
        ranges.lo[task.objective],
        this.last.bound || this.last.bound === 0 ? this.last.bound : -Infinity,
      )
    }
    return this.isProved && (!seeksTies || (this.isConvex && this.last.isAlone && !discreteVariablesOf(task).length))
  }

  get isConvex(): boolean {
    return this.last.bound >= this.incumbents.value - this.incumbents.tolerance
  }

  /** Descends from each of some far points that is lower than the best so far. A fall may also begin beyond them all. */
  lookFar(count: number): void {
    const { task, incumbents } = this
    const region = new Region(task, task.box)
    for (const start of farStartsIn(task, this.box, count)) {
      const x = incumbents.value > -Infinity && region.restore(start, null, null)
      if (x && meritOf(pointAt(region, x)) < incumbents.value) incumbents.add(lowPointFrom(task, x))
    }
    const { best, value } = incumbents
    const path = best && value > -Infinity && fallingAxis(task, best.x)
    if (path) incumbents.add({ ...best, path, value: -Infinity, error: 0 })
  }
}

function enumerated(task: Task, points: number[][]): Outcome {
  const [incumbents, region] = [new Incumbents(task), new Region(task, task.box)]
  for (const x of points) {
    if (!task.tape.evaluate(x) || task.tape.values[task.objective] > incumbents.value + incumbents.tolerance) continue
    if (region.visit(x)) incumbents.add({ ...pointAt(region, x), isStationary: true })
  }
  return { incumbents, bound: incumbents.value, proof: 'enumeration', ray: null }
}

export function* minimise(task: Task, effort: Effort, starts: number[][] = []): Generator<void, Outcome> {
  const root = propagate(task, task.box, Infinity, 16)
  if (!root) return { incumbents: new Incumbents(task), bound: Infinity, proof: 'branch and bound', ray: null }
  const points = discretePointsIn(task, root, 1024)
  if (points) return enumerated(task, points)

  const state = new Minimisation(task, root)
  const { incumbents } = state
  const whole = state.box
  let [isDone, proof]: [boolean, Proof] = [false, 'branch and bound']
  let hasTails = false
  for (let index = -starts.length; !isDone && index < effort.starts; index++) {
    incumbents.add(lowPointFrom(task, starts.at(index < 0 ? index : Infinity) ?? startIn(task, whole, index)))
    isDone = state.tighten(effort.seeksTies)
    yield
    if (isDone || index < 0 || !effort.boxes) continue
    // In a bounded box, branching finds its own starts.
    if (!isBounded(state.box) && (index === 1 || index === effort.starts - 1)) {
      const part = boundedPart(task, state.box, incumbents.value + incumbents.tolerance, 60 * task.n ** 2)
      ;[state.box, hasTails] = [part ?? state.box, !!part]
    }
    if (isBounded(state.box) && (hasTails || effort.boxes === 1)) break
  }
  if (!isDone && !state.isProved && !isBounded(state.box)) {
    state.lookFar(effort.starts > 4 ? 16 * task.n : 8)
    isDone = state.tighten(effort.seeksTies)
  }
  if (state.isConvex && incumbents.best) proof = 'convexity'
  const isCutShort = effort.needsPoint && !incumbents.best
  if (!isDone && effort.boxes) {
    const share = effort.boxes * (isBounded(state.box) ? 1 : 0.05)
    const limit = isCutShort ? 200 : Infinity
    const ties = effort.seeksTies ? 40 * task.n : 0
    const budget = state.isProved ? ties : Math.min(limit, share * budgetOf(task))
    state.bound = Math.max(state.bound, yield* branchAndBound(task, state.box, incumbents, budget, ties))
    if (!state.isProved) state.tighten(false)
  }
  const { best, value } = incumbents
  if (best?.path && value === -Infinity) {
    const fall = effort.boxes ? provedFall(task, best.path) : null
    return { incumbents, bound: -Infinity, proof: fall ? 'path' : 'none', ray: fall?.ray ?? null }
  }
  return {
    incumbents,
    bound: Math.min(state.bound, value),
    proof: state.isProved ? proof : 'none',
    ray: null,
    isCutShort: isCutShort && !state.isProved,
  }
}
