// Intervals that hold the gradients and Hessians over a box, or at one point.

import { domainOf, type Unary } from '../model/functions.ts'
import { isAffine } from '../model/graph.ts'
import type { Task } from '../task.ts'
import {
  add,
  around,
  type Interval,
  isEmpty,
  magnitudeOf,
  meet,
  multiply,
  negated,
  ONE,
  reciprocal,
  subtract,
  WHOLE,
  ZERO,
} from './interval.ts'
import { forwardRange, rangeAt, type Ranges } from './propagate.ts'
import { derivativesOf, hasPole, rangeOf } from './ranges.ts'

/** Σ weight·node */
export type Combination = [node: number, weight: Interval][]

/** The ranges over a convex set: the box, cut by whatever the given ranges say of affine nodes. */
export function convexRanges({ n, nodes }: Task, given: Ranges): Ranges {
  const ranges = { lo: given.lo.slice(0, n), hi: given.hi.slice(0, n) }
  for (let i = n; i < nodes.length; i++) {
    const range = i < given.lo.length && isAffine(nodes, i) ? rangeAt(given, i) : forwardRange(nodes[i], ranges)
    ranges.lo.push(isEmpty(range) ? -Infinity : range[0])
    ranges.hi.push(isEmpty(range) ? Infinity : range[1])
  }
  return ranges
}

/** The ranges over the doubles next to x. Their widths show how much of a value or a slope at x is rounding. */
export function rangesNear(task: Task, x: number[], within: Ranges): Ranges {
  const beside = (way: number): number[] => x.map((entry) => entry + way * Number.EPSILON * Math.abs(entry))
  return convexRanges(task, {
    lo: beside(-1).map((entry, i) => Math.max(entry, Math.min(x[i], within.lo[i]))),
    hi: beside(1).map((entry, i) => Math.min(entry, Math.max(x[i], within.hi[i]))),
  })
}

/** sum + a·b, where a zero is known by its identity. */
const addProduct = (sum: Interval, a: Interval, b: Interval): Interval =>
  a === ZERO || b === ZERO ? sum : sum === ZERO ? (b === ONE ? a : multiply(a, b)) : add(sum, multiply(a, b))

/** A link of the chain rule. 0 times an infinite slope is not 0: at the origin, √x·√y has no tangent plane. */
const addLink = (sum: Interval, a: Interval, b: Interval): Interval =>
  a !== ZERO && b !== ZERO && Number.isNaN(magnitudeOf(a) * magnitudeOf(b)) ? WHOLE : addProduct(sum, a, b)

export class Derivatives {
  readonly gradients: Interval[][] = []
  /** Whether each node has two derivatives all over the set. */
  readonly isSmooth: boolean[] = []
  /** How far a node's value can be from the plane that a chosen subgradient gives. */
  readonly gaps: number[] = []
  private readonly partials: Interval[][] = []
  private readonly curvatures: Interval[] = []

  /** `subgradientAt` may choose the partial derivatives of a kink. */
  constructor(
    private readonly task: Task,
    readonly ranges: Ranges,
    subgradientAt?: (node: number) => Interval[] | null,
  ) {
    const { n, nodes } = task
    nodes.forEach(({ op, args }, i) => {
      const isKink = op === 'max' || op === 'norm'
      const chosen = isKink ? subgradientAt?.(i) : null
      const partials = chosen ?? this.partialsOf(i)
      const unknown: Interval = isKink ? [-1, 1] : WHOLE
      const gradient: Interval[] = []
      for (let k = 0; k < n; k++) {
        let sum = k === i ? ONE : ZERO
        for (let j = 0; j < args.length; j++) sum = addLink(sum, partials?.[j] ?? unknown, this.gradients[args[j]][k])
        gradient.push(sum)
      }
      const plane = chosen?.reduce((sum, slope, j) => addProduct(sum, slope, rangeAt(ranges, args[j])), ZERO)
      let gap = plane ? Math.max(0, subtract(rangeAt(ranges, i), plane)[1]) : 0
      args.forEach((arg, j) => (gap += this.gaps[arg] && this.gaps[arg] * magnitudeOf(partials?.[j] ?? WHOLE)))
      this.gaps.push(gap)
      this.gradients.push(gradient)
      this.partials.push(partials ?? [])
      this.isSmooth.push(!!partials && args.every((arg, j) => this.isSmooth[arg] || partials[j] === ZERO))
    })
  }

  private partialsOf(i: number): Interval[] | null {
    const { nodes } = this.task
    const { op, args, weights, constant } = nodes[i]
    if (op === 'sum' || op === 'variable') return weights.map(around)
    const entries = args.map((arg) => rangeAt(this.ranges, arg))
    const [u, v] = entries
    if (op === 'product') return [v, u]
    if (op === 'max') return u[0] > v[1] ? [ONE, ZERO] : v[0] > u[1] ? [ZERO, ONE] : null
    if (op === 'norm') {
      if (!(this.ranges.lo[i] > 0)) return null
      if (!v) return [u[0] > 0 ? ONE : negated(ONE)]
      this.curvatures[i] = reciprocal(rangeAt(this.ranges, i))
      return entries.map((entry) => meet([-1, 1], multiply(entry, this.curvatures[i])))
    }
    // Where an affine argument leaves the domain, what remains of the set is still convex.
    const domain = domainOf(op, constant)
    const isInside = domain === 'any' || u[0] > 0 || (domain === 'nonzero' && u[1] < 0) || isAffine(nodes, args[0])
    if (!isInside || hasPole(op as Unary, u, constant)) return null
    const [slope, curvature] = derivativesOf(op as Unary, u, constant)
    this.curvatures[i] = curvature
    return [slope]
  }

  /** The lower triangle of the Hessian, row by row, of a combination of smooth nodes. */
  hessianOf(combination: Combination): Interval[] {
    const { n, nodes } = this.task
    const result: Interval[] = new Array(n * n).fill(ZERO)
    const adjoints: Interval[] = nodes.map(() => ZERO)
    for (const [node, weight] of combination) adjoints[node] = addProduct(adjoints[node], weight, ONE)
    const addOuter = (factor: Interval, u: Interval[], v = u): void => {
      for (let i = 0; i < n; i++) {
        for (let j = 0; j <= i && u[i] !== ZERO; j++) {
          const entry = i === j && u === v ? rangeOf('power', u[i], 2) : addProduct(ZERO, u[i], v[j])
          result[i * n + j] = addProduct(result[i * n + j], factor, entry)
        }
      }
    }
    for (let i = nodes.length - 1; i >= n; i--) {
      const [{ op, args }, adjoint] = [nodes[i], adjoints[i]]
      if (adjoint === ZERO) continue
      args.forEach((arg, j) => (adjoints[arg] = addProduct(adjoints[arg], adjoint, this.partials[i][j])))
      if (op === 'product') {
        for (const j of [0, 1]) addOuter(adjoint, this.gradients[args[j]], this.gradients[args[1 - j]])
      } else if (this.curvatures[i]) {
        const factor = multiply(adjoint, this.curvatures[i])
        for (const arg of args) addOuter(factor, this.gradients[arg])
        if (op === 'norm') addOuter(negated(factor), this.gradients[i])
      }
    }
    return result
  }
}
