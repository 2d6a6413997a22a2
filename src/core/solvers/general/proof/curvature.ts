// Which nodes are convex or concave over a convex set, by the rules of composition.
import type { Node } from '../model/builder.ts'
import type { Unary } from '../model/functions.ts'
import type { Interval } from './interval.ts'
import { rangeAt, type Ranges } from './propagate.ts'
import { derivativesOf, hasPole } from './ranges.ts'

/** Flags. An affine node has both, and one of which nothing is known has neither. */
export const [CONVEX, CONCAVE, AFFINE] = [1, 2, 3]

/** The flags of a node times a number in the interval. */
export function curvatureTimes(flags: number, factor: Interval): number {
  if (flags === AFFINE || (factor[0] === 0 && factor[1] === 0)) return AFFINE
  return factor[0] >= 0 ? flags : factor[1] <= 0 && flags ? AFFINE - flags : 0
}

interface Factor {
  base: number
  exponent: number
}

/** Exponents typed as 0.6 and 0.4, or as thirds, add up to 1 only within this. */
const NEARLY_ONE = 1e-15

class Rules {
  readonly flags: number[] = []

  constructor(
    private readonly nodes: Node[],
    private readonly ranges: Ranges,
  ) {
    nodes.forEach((node, i) => this.flags.push(this.composed(node) | this.recognised(node, i)))
  }

  private composed({ op, args, weights, constant }: Node): number {
    const { flags, ranges } = this
    if (op === 'variable') return AFFINE
    if (op === 'sum') {
      return args.reduce((all, arg, j) => all & curvatureTimes(flags[arg], [weights[j], weights[j]]), AFFINE)
    }
    if (op === 'product') return 0
    if (op === 'max') return flags[args[0]] & flags[args[1]] & CONVEX
    if (op === 'norm') return args.reduce((all, arg) => all & curvatureTimes(flags[arg], rangeAt(ranges, arg)), CONVEX)
    const u = rangeAt(ranges, args[0])
    if (!flags[args[0]] || hasPole(op as Unary, u, constant)) return 0
    const [slope, curvature] = derivativesOf(op as Unary, u, constant)
    return (
      curvatureTimes(CONVEX, curvature) & curvatureTimes(flags[args[0]], slope) & (curvature[0] >= 0 ? CONVEX : CONCAVE)
    )
  }

  private recognised({ op, args, constant }: Node, i: number): number {
    if (op === 'log') {
      const isLogConcave = this.factorsOf(args[0]).every((one) => one.exponent > 0 && this.isPositiveConcave(one.base))
      return isLogConcave ? CONCAVE : this.isLogConvex(args[0]) ? CONVEX : 0
    }
    if (op !== 'product' && op !== 'power') return 0
    return (
      this.ofMonomial(this.factorsOf(i)) | (op === 'power' ? this.ofMean(args[0], constant) : this.ofPerspective(args))
    )
  }

  private isPositiveConcave(i: number): boolean {
    return this.ranges.lo[i] >= 0 && !!(this.flags[i] & CONCAVE)
  }

  /** Whether |node|^exponent is convex and is what the power means, for an exponent of 1 or more. */
  private isConvexBase({ base, exponent }: Factor): boolean {
    return this.ranges.lo[base] >= 0 ? !!(this.flags[base] & CONVEX) : this.flags[base] === AFFINE && exponent % 2 === 0
  }

  /** The node as a positive multiple of a product of powers. */
  private factorsOf(i: number, exponent = 1): Factor[] {
    const { op, args, weights, constant } = this.nodes[i]
    const canSplit = Number.isInteger(exponent) || args.every((arg) => this.ranges.lo[arg] >= 0)
    const isMultiple = op === 'sum' && args.length === 1 && !constant && weights[0] > 0
    if (!canSplit || !(isMultiple || op === 'product' || op === 'power')) return [{ base: i, exponent }]
    // A power that is concave as a whole, such as a mean, is kept whole.
    if (op === 'power' && this.flags[i] & CONCAVE && !this.flags[args[0]]) return [{ base: i, exponent }]
    return args.flatMap((arg) => this.factorsOf(arg, op === 'power' ? exponent * constant : exponent))
  }

  /** Cobb–Douglas functions are concave. 1/(xy) and x²/y are convex. */
  private ofMonomial(factors: Factor[]): number {
    const degree = factors.reduce((sum, { exponent }) => sum + exponent, 0)
    const [tops, bottoms] = [factors.filter((one) => one.exponent > 0), factors.filter((one) => one.exponent < 0)]
    if (!bottoms.every(({ base }) => this.isPositiveConcave(base))) return 0
    if (!tops.length || (tops.length === 1 && degree >= 1 - NEARLY_ONE && this.isConvexBase(tops[0]))) return CONVEX
    const isConcave =
      !bottoms.length && degree <= 1 + NEARLY_ONE && tops.every(({ base }) => this.isPositiveConcave(base))
    return isConcave ? CONCAVE : 0
  }

  /** (Σ c·u^ρ)^(1/ρ) is a convex p-norm for ρ ≥ 1, and a concave CES function for ρ ≤ 1. This is a power of one. */
  private ofMean(inner: number, exponent: number): number {
    const { op, args, weights, constant } = this.nodes[inner]
    if (op !== 'sum' || constant < 0 || !weights.every((weight) => weight > 0)) return 0
    const terms = args.map((arg) => this.factorsOf(arg))
    const rho = terms[0][0].exponent
    if (!terms.every((term) => term.length === 1 && term[0].exponent === rho)) return 0
    const degree = rho * exponent
    if (rho >= 1) return degree >= 1 - NEARLY_ONE && terms.every(([term]) => this.isConvexBase(term)) ? CONVEX : 0
    if (!terms.every(([term]) => this.isPositiveConcave(term.base))) return 0
    return degree < 0 ? CONVEX : degree <= 1 + NEARLY_ONE ? CONCAVE : 0
  }

  /** y·f(x/y) is convex if f is, as in the relative entropy x·log(x/y). */
  private ofPerspective([y, outer]: number[]): number {
    const { op, args } = this.nodes[outer]
    if (op !== 'entropy' || this.flags[y] !== AFFINE || this.ranges.lo[y] < 0) return 0
    const factors = this.factorsOf(args[0]).sort((one, other) => one.exponent - other.exponent)
    const [bottom, top] = factors
    const isRatio = factors.length === 2 && bottom.base === y && bottom.exponent === -1 && top.exponent === 1
    return isRatio && this.flags[top.base] === AFFINE ? CONVEX : 0
  }

  /** Sums and products of such functions are such functions, which gives log-sum-exp. */
  private isLogConvex(i: number): boolean {
    const { op, args, weights, constant } = this.nodes[i]
    if (op === 'exp') return !!(this.flags[args[0]] & CONVEX)
    if (op === 'cosh') return this.flags[args[0]] === AFFINE
    if (op === 'power') return constant < 0 ? this.isPositiveConcave(args[0]) : this.isLogConvex(args[0])
    const isPositive = op === 'sum' && constant >= 0 && weights.every((weight) => weight > 0)
    return (isPositive || op === 'product' || op === 'max') && args.every((arg) => this.isLogConvex(arg))
  }
}

/** The flags of every node. The ranges must hold all over the convex set, and not only at its feasible points. */
export const curvaturesOf = (nodes: Node[], ranges: Ranges): number[] => new Rules(nodes, ranges).flags
