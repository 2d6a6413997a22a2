// Where a descent may go, and Newton's method for getting back there.
// An infimum can lie at infinity or on an open edge. So a region stops short of both, by a `reach` that can be raised.
import { type Halfspace, quadraticStep, type Step } from '../../../linear/quadraticStep.ts'
import { along, clamp, tabulate, zeros } from '../../../linear/vectors.ts'
import { ROUNDING } from '../model/tape.ts'
import type { Box, Task } from '../task.ts'
import { simplest } from './simplest.ts'

/** One step may use up all but this share of the distance to the edge of a domain. */
const SPARED = 0.01

export class Region {
  /** The task's rows, and then each variable's upper and lower limit, linearised at the last point. */
  readonly halfspaces: Halfspace[]
  readonly lo: number[]
  readonly hi: number[]
  reach = Infinity
  /** How far inside each open row, and each edge, a point must stay. */
  private readonly margins: number[]
  /** The size of each variable and the distance from each row at the first point. Reach is measured against these. */
  private spans: number[]
  private clearances: number[]

  constructor(
    readonly task: Task,
    readonly box: Box,
  ) {
    const { n, rows, tape, scales } = task
    this.halfspaces = rows.map(({ node }) => ({ normal: tape.gradients[node], sign: 1, offset: 0, isEquation: false }))
    for (let i = 0; i < 2 * n; i++) {
      this.halfspaces.push({ normal: tape.gradients[i >> 1], sign: i & 1 ? -1 : 1, offset: 0, isEquation: false })
    }
    ;[this.lo, this.hi] = [box.lo.slice(), box.hi.slice()]
    ;[this.margins, this.clearances, this.spans] = [zeros(rows.length), zeros(rows.length), scales]
  }

  /** A feasible point near any start, clear of the edges if that is possible. Reach is then measured from it. */
  enter(start: number[]): number[] | null {
    const { rows, tape, scales, typicalSizes } = this.task
    const x = this.restore(start, null, null, true)
    if (!x || this.isBlurred()) return null
    this.spans = x.map((entry, i) => Math.max(Math.abs(entry), scales[i]))
    this.clearances = rows.map(({ node, relation }) =>
      relation === '<' ? Math.min(Math.abs(tape.values[node]), typicalSizes[node]) : 0,
    )
    return x
  }

  /** Whether the last point is so far out that rounding hides a miss of this share of some constraint's usual size. */
  isBlurred(share = 1e-6): boolean {
    const { rows, tape, typicalSizes } = this.task
    return rows.some(
      ({ node }) => ROUNDING * tape.sizes[node] > Math.max(Math.abs(tape.values[node]), share * typicalSizes[node]),
    )
  }

  extend(reach: number): void {
    this.reach = reach
    this.spans.forEach((span, i) => {
      this.lo[i] = this.box.lo[i] > -Infinity ? this.box.lo[i] : -reach * span
      this.hi[i] = this.box.hi[i] < Infinity ? this.box.hi[i] : reach * span
    })
  }

  /** The reach that x needs. The tape must be at x. */
  remotenessOf(x: number[]): number {
    const { rows, tape } = this.task
    const nearness = rows.map(({ node }, r) => this.clearances[r] / Math.abs(tape.values[node]) || 0)
    return Math.max(...nearness, ...x.map((entry, i) => Math.abs(entry) / this.spans[i]))
  }

  /** Whether a halfspace stands in for infinity or for an open edge, and the last point has come up to it. */
  isAtLimit(index: number): boolean {
    const { rows, tape } = this.task
    const at = index - rows.length
    const isArtificial =
      at < 0 ? rows[index].relation === '<' : !Number.isFinite((at & 1 ? this.box.lo : this.box.hi)[at >> 1])
    return (
      isArtificial && -this.halfspaces[index].offset <= Math.abs(tape.values[at < 0 ? rows[index].node : at >> 1]) / 2
    )
  }

  /** Writes the halfspaces for a step from x, where the tape is. Returns whether x is feasible. */
  linearise(x: number[], room = 0): boolean {
    const { rows, tape } = this.task
    const { halfspaces, margins } = this
    let isFeasible = true
    for (let r = 0; r < rows.length; r++) {
      const { node, sign, relation, isEdge } = rows[r]
      const halfspace = halfspaces[r]
      halfspace.sign = sign || (tape.values[node] > 0 ? -1 : 1)
      halfspace.isEquation = relation === '='
      const value = halfspace.sign * tape.values[node]
      if (relation === '<' || isEdge) {
        const least = Math.max(
          this.clearances[r] / this.reach,
          (relation === '<' ? 50 : 1) * ROUNDING * tape.sizes[node],
        )
        margins[r] = Math.max(least, isEdge ? -SPARED * value : 0, room && room * this.spreadOf(node, x))
        if (!(relation === '<' ? value < -least / 2 : value <= 0)) isFeasible = false
      } else if (!tape.holds(rows[r])) isFeasible = false
      halfspace.offset = value + margins[r]
    }
    for (let i = 0; i < x.length; i++) {
      halfspaces[rows.length + 2 * i].offset = x[i] - this.hi[i]
      halfspaces[rows.length + 2 * i + 1].offset = this.lo[i] - x[i]
    }
    return isFeasible
  }

  /** How much a node changes when each variable moves by its own size. */
  private spreadOf(node: number, x: number[]): number {
    const { tape, scales } = this.task
    let spread = 0
    for (let i = 0; i < x.length; i++) spread += Math.abs(tape.gradients[node][i]) * (Math.abs(x[i]) + scales[i])
    return spread
  }

  /** x + length·d within the limits. A coordinate that cancels to rounding is 0. */
  moved(x: number[], length: number, d: number[]): number[] {
    const y = along(x, length, d)
    for (let i = 0; i < y.length; i++) {
      y[i] = clamp(Math.abs(y[i]) < 1e-14 * Math.abs(x[i]) ? 0 : y[i], this.lo[i], this.hi[i])
    }
    return y
  }

  /** Puts the tape and the halfspaces at x, and returns whether it is feasible. */
  visit(x: number[], room = 0): boolean {
    const { tape } = this.task
    // Nothing is differentiated in a variable that is held.
    for (let i = 0; i < x.length; i++) tape.gradients[i][i] = Number(this.lo[i] < this.hi[i])
    const isDefined = tape.evaluate(x)
    tape.differentiate()
    return this.linearise(x, room) && isDefined
  }

  /** The step from the last point that makes slope·d + ½dᵀLLᵀd least within the halfspaces. */
  step(factor: number[], slope: number[], guess: number[]): Step {
    const { halfspaces, margins, task } = this
    const step = quadraticStep(factor, slope, halfspaces, guess)
    if (step.isConsistent || !task.origins.size) return step
    // The constraints may allow only the very edge of a domain.
    const closer = halfspaces.map((one, r) =>
      task.rows[r]?.relation === '≤' ? { ...one, offset: one.offset - margins[r] } : one,
    )
    return quadraticStep(factor, slope, closer, guess)
  }

  /** The weighted sum of what the rows miss by, beyond rounding. */
  private missOf(weights: number[]): number {
    const { rows, tape } = this.task
    let sum = 0
    for (let r = 0; r < rows.length; r++) {
      const { offset, isEquation } = this.halfspaces[r]
      const miss = (isEquation ? Math.abs(offset) : offset) - (ROUNDING * tape.sizes[rows[r].node]) / 2
      if (weights[r] && !(miss <= 0)) sum += weights[r] * (Number.isNaN(offset) ? 0 : miss)
    }
    return sum
  }

  /**
   * A feasible point near the start, with the tape left there; null if none is found. `metric` is the size of a unit
   * move in each variable. The rows with a multiplier in `held` are first met as equations.
   */
  restore(start: number[], metric: number[] | null, held: number[] | null, isEntering = false): number[] | null {
    const { n, rows, scales } = this.task
    let x = this.moved(start, 0, start)
    let room = isEntering ? 1e-3 : 0
    let isFeasible = this.visit(x, room)
    for (let round = 0, slow = 0; ; round++) {
      // A descent cannot leave an edge where a slope is infinite, so a start there is first moved off it.
      let isWanting =
        isEntering &&
        !round &&
        rows.some((_, r) => this.margins[r] > 1e3 * (this.margins[r] - this.halfspaces[r].offset))
      for (let r = 0; held && round < 2 && r < rows.length; r++) {
        if (!held[r]) continue
        const halfspace = this.halfspaces[r]
        halfspace.isEquation = true
        isWanting ||= Math.abs(halfspace.offset) > ROUNDING * this.task.tape.sizes[rows[r].node]
      }
      if (isFeasible && !isWanting) return x

      const sizes = metric ?? tabulate(n, (i) => Math.abs(x[i]) + scales[i])
      const factor = zeros(n * n)
      for (let i = 0; i < n; i++) factor[i * n + i] = 1 / sizes[i]
      const { d } = this.step(factor, zeros(n), held ?? [])
      const weights = tabulate(rows.length, (r) => 1 / (this.spreadOf(rows[r].node, x) || Infinity) || 0)
      const miss = this.missOf(weights)
      let length = 1
      for (let i = 0; i < n; i++) length = Math.min(length, (100 * (Math.abs(x[i]) + scales[i])) / Math.abs(d[i]))

      // Where a constraint's gradient vanishes, Newton's method only creeps toward a point that is usually a simple one.
      const isLast = slow > 4 || round > 70 || !(length > 0)
      if (isLast || round % 8 === 7) {
        const simple = x.map((entry, i) =>
          simplest(entry, Math.min(16 * Math.abs(d[i]), 0.01 * sizes[i]) + 1e-15 * sizes[i]),
        )
        if (this.visit(simple)) return simple
        if (isLast) return null
      }
      room /= 4
      const [from, isCapped] = [x, length < 1]
      for (let tries = 0; ; tries++, length /= 3) {
        x = this.moved(from, length, d)
        isFeasible = this.visit(x, room)
        const next = this.missOf(weights)
        if (!isFeasible && !(next <= miss) && tries < 5) continue
        if (!(next < (isCapped && !tries ? 1 : 0.9) * miss)) slow++
        break
      }
    }
  }
}
