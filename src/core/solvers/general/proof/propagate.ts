// Constraint propagation. Ranges go forward from the variables to the constraints, and what those allow comes back.
import { cached } from '../../../cached.ts'
import { tabulate } from '../../../linear/vectors.ts'
import type { Node } from '../model/builder.ts'
import type { Unary } from '../model/functions.ts'
import type { Box, Task } from '../task.ts'
import {
  add,
  around,
  greater,
  type Interval,
  multiply,
  otherFactor,
  productAbove,
  productBelow,
  quotientAbove,
  quotientBelow,
  scale,
  subtract,
  sumAbove,
  sumBelow,
  ZERO,
} from './interval.ts'
import { argumentOf, lengthOf, rangeOf, withSize } from './ranges.ts'

/** A range for every node. The first n are a box of the variables. */
export type Ranges = Box

export const rangeAt = ({ lo, hi }: Ranges, i: number): Interval => [lo[i], hi[i]]

/** A node's range, from those of its arguments. */
export function forwardRange({ op, args, weights, constant }: Node, ranges: Ranges): Interval {
  const { lo, hi } = ranges
  if (op === 'sum') {
    let [least, most] = [productBelow(constant, 1), productAbove(constant, 1)]
    for (let j = 0; j < args.length; j++) {
      least = sumBelow(least, productBelow(weights[j], weights[j] > 0 ? lo[args[j]] : hi[args[j]]))
      most = sumAbove(most, productAbove(weights[j], weights[j] > 0 ? hi[args[j]] : lo[args[j]]))
    }
    return [least, most]
  }
  if (op === 'product') return multiply(rangeAt(ranges, args[0]), rangeAt(ranges, args[1]))
  if (op === 'max') return greater(rangeAt(ranges, args[0]), rangeAt(ranges, args[1]))
  if (op === 'norm') return lengthOf(args.map((arg) => rangeAt(ranges, arg)))
  return rangeOf(op as Unary, rangeAt(ranges, args[0]), constant)
}

/** What the rows allow of each node. A bound on x + y − 1 is also one on x + y + 2, wherever that stands. */
const limitsOf = cached(({ nodes, rows }: Task): Ranges => {
  const limits = { lo: tabulate(nodes.length, () => -Infinity), hi: tabulate(nodes.length, () => Infinity) }
  const limit = (i: number, [lo, hi]: Interval): void => {
    limits.lo[i] = Math.max(limits.lo[i], lo)
    limits.hi[i] = Math.min(limits.hi[i], hi)
  }
  for (const { node, sign, relation } of rows.filter((row) => row.sign)) {
    const allowed = scale(sign, [relation === '=' ? 0 : -Infinity, 0])
    limit(node, allowed)
    const own = nodes[node]
    if (own.op !== 'sum' || own.args.length < 2) continue
    nodes.forEach(({ op, args, weights, constant }, i) => {
      if (op !== 'sum' || i === node || args.length !== own.args.length) return
      const way = Math.sign(weights[0] * own.weights[0])
      if (!args.every((arg, j) => arg === own.args[j] && weights[j] === way * own.weights[j])) return
      limit(i, add(scale(way, subtract(allowed, around(own.constant))), around(constant)))
    })
  }
  return limits
})

class Propagation {
  readonly lo: number[]
  readonly hi: number[]
  isEmpty = false
  /** Whether a node's range is narrower than its arguments alone make it. */
  private readonly isNarrowed: boolean[]

  constructor(private readonly task: Task) {
    const { lo, hi } = limitsOf(task)
    this.lo = lo.slice()
    this.hi = hi.slice()
    this.isNarrowed = task.nodes.map(() => false)
  }

  narrow(i: number, lo: number, hi: number): void {
    if (lo > this.lo[i] || hi < this.hi[i]) this.isNarrowed[i] = true
    if (lo > this.lo[i]) this.lo[i] = lo
    if (hi < this.hi[i]) this.hi[i] = hi
    if (this.lo[i] > this.hi[i]) this.isEmpty = true
  }

  private narrowTo(i: number, range: Interval): void {
    this.narrow(i, range[0], range[1])
  }

  forward(): void {
    const { n, nodes, rows } = this.task
    for (let i = n; i < nodes.length && !this.isEmpty; i++) {
      const range = forwardRange(nodes[i], this)
      this.narrowTo(i, range)
      this.isNarrowed[i] = this.lo[i] > range[0] || this.hi[i] < range[1]
    }
    for (const { node, relation } of rows) {
      if (relation === '<' && this.lo[node] === 0 && this.hi[node] === 0) this.isEmpty = true
    }
  }

  backward(): void {
    const { n, nodes } = this.task
    for (let i = nodes.length - 1; i >= n && !this.isEmpty; i--) {
      if (!this.isNarrowed[i]) continue
      const { op, args, constant } = nodes[i]
      const result = rangeAt(this, i)
      if (op === 'sum') this.backwardSum(nodes[i], result)
      else if (op === 'norm') this.backwardNorm(args, result)
      else if (op === 'product' || op === 'max') {
        for (let j = 0; j < 2 && !this.isEmpty; j++) {
          const [own, other] = [args[j], args[1 - j]]
          if (op === 'max') this.narrow(own, this.hi[other] < result[0] ? result[0] : -Infinity, result[1])
          else this.narrowTo(own, otherFactor(result, rangeAt(this, other), rangeAt(this, own)))
        }
      } else this.narrowTo(args[0], argumentOf(op as Unary, result, rangeAt(this, args[0]), constant))
    }
  }

  /** Each term is the result less the terms before it and after it. */
  private backwardSum({ args, weights, constant }: Node, result: Interval): void {
    const { lo, hi } = this
    const [lows, highs] = [[productBelow(constant, 1)], [productAbove(constant, 1)]]
    const lowOf = (j: number): number => productBelow(weights[j], weights[j] > 0 ? lo[args[j]] : hi[args[j]])
    const highOf = (j: number): number => productAbove(weights[j], weights[j] > 0 ? hi[args[j]] : lo[args[j]])
    for (let j = 0; j < args.length - 1; j++) {
      lows.push(sumBelow(lows[j], lowOf(j)))
      highs.push(sumAbove(highs[j], highOf(j)))
    }
    let [least, most] = result
    for (let j = args.length - 1; j >= 0 && !this.isEmpty; j--) {
      const [low, high, weight] = [sumBelow(least, -highs[j]), sumAbove(most, -lows[j]), weights[j]]
      this.narrow(
        args[j],
        quotientBelow(weight > 0 ? low : high, weight),
        quotientAbove(weight > 0 ? high : low, weight),
      )
      if (j) [least, most] = [sumBelow(least, -highOf(j)), sumAbove(most, -lowOf(j))]
    }
  }

  private backwardNorm(args: number[], result: Interval): void {
    const squares = args.map((arg) => rangeOf('power', rangeAt(this, arg), 2))
    args.forEach((arg, j) => {
      const others = squares.reduce((sum, square, k) => (k === j ? sum : add(sum, square)), ZERO)
      const size = args.length > 1 ? rangeOf('power', subtract(rangeOf('power', result, 2), others), 0.5) : result
      this.narrowTo(arg, withSize(rangeAt(this, arg), size))
    })
  }

  /** Draws the box in to the values that the discrete variables may take. */
  round(): void {
    const { lo, hi } = this
    for (const i of this.task.integers) this.narrow(i, Math.ceil(lo[i]) + 0, Math.floor(hi[i]))
    for (const { variables, points } of this.task.tables) {
      const inside = points.filter((point) => variables.every((i, j) => lo[i] <= point[j] && point[j] <= hi[i]))
      variables.forEach((i, j) => {
        const values = inside.map((point) => point[j])
        this.narrow(i, Math.min(...values), Math.max(...values))
      })
    }
  }
}

/** Ranges that hold every feasible point of the box whose objective is at most `cutoff`. Null if there is none. */
export function propagate(task: Task, box: Box, cutoff = Infinity, passes = 8): Ranges | null {
  const { n, objective } = task
  const state = new Propagation(task)
  const { lo, hi } = state
  for (let i = 0; i < n; i++) state.narrow(i, box.lo[i], box.hi[i])
  state.narrow(objective, -Infinity, cutoff)
  state.round()
  for (let pass = 0, isShrinking = true; ; pass++) {
    state.forward()
    if (state.isEmpty || !isShrinking || pass === passes) return state.isEmpty ? null : state
    const [lows, highs] = [lo.slice(0, n), hi.slice(0, n)]
    state.backward()
    state.round()
    isShrinking = lows.some(
      (low, i) => hi[i] - lo[i] < 0.7 * (highs[i] - low) || lo[i] - low === Infinity || highs[i] - hi[i] === Infinity,
    )
  }
}
