// A bound by convexity. At a feasible point the Lagrangian is at most the objective, and where it is convex it lies above
// its tangent plane. The plane at a KKT point is level, so the bound meets that point's value.
import { clamp, tabulate, zeros } from '../../../linear/vectors.ts'
import type { Found } from '../local/explore.ts'
import { simplest } from '../local/simplest.ts'
import type { Unary } from '../model/functions.ts'
import { isAffine } from '../model/graph.ts'
import type { Task } from '../task.ts'
import { augmentedSags, pricesOf } from './augmented.ts'
import { AFFINE, CONVEX, curvaturesOf, curvatureTimes } from './curvature.ts'
import { type Combination, convexRanges, Derivatives, rangesNear } from './derivatives.ts'
import { add, around, type Interval, magnitudeOf, multiply, ONE, scale, subtract, ZERO } from './interval.ts'
import { rangeAt, type Ranges } from './propagate.ts'
import { derivativesOf, hasPole, rangeOf } from './ranges.ts'
import { lowestOfPlane, sagsOf } from './tangent.ts'

export interface Bound {
  bound: number
  /** Whether no minimiser can lie apart from the one that was given. */
  isAlone: boolean
}

export const NO_BOUND: Bound = { bound: -Infinity, isAlone: false }

/** The combination with its sums opened and like terms collected, without the constant. */
function termsOf({ nodes }: Task, combination: Combination): Combination {
  const terms = new Map<number, Interval>()
  for (const [node, factor] of combination) {
    const { args, weights } = nodes[node].op === 'sum' ? nodes[node] : { args: [node], weights: [1] }
    args.forEach((arg, j) => terms.set(arg, add(terms.get(arg) ?? ZERO, scale(weights[j], factor))))
  }
  return [...terms]
}

/** One Lagrangian at one point, to be bounded over one box after another. */
export class TangentProof {
  private readonly lagrangian: Combination
  private readonly terms: Combination

  /** The objective is sign·node. */
  constructor(
    private readonly task: Task,
    private readonly found: Found,
    private readonly prices = pricesOf(task, found),
    [node, sign] = [task.objective, 1],
  ) {
    const exactly = (weight: number): Interval => [weight, weight]
    this.lagrangian = [[node, exactly(sign)], ...prices.map((one): Combination[0] => [one.node, exactly(one.weight)])]
    this.terms = termsOf(task, this.lagrangian).filter(([term]) => term >= task.n)
  }

  /**
   * Over the feasible points within the ranges. With `usesConstraints` the Lagrangian need only be convex along the active
   * constraints, and the bound is then no bound on the Lagrangian itself.
   */
  over(given: Ranges, usesConstraints: boolean): Bound {
    const { task, terms } = this
    const { n, nodes, rows, objective } = task
    const ranges = convexRanges(task, given)
    const flags = curvaturesOf(nodes, ranges)
    const doubtful = terms.filter(([node, weight]) => !(curvatureTimes(flags[node], weight) & CONVEX))
    const x = tabulate(n, (i) => clamp(this.found.x[i], ranges.lo[i], ranges.hi[i]))
    const offsets = x.map((entry, i) => subtract(rangeAt(ranges, i), [entry, entry]))
    let [sags, loss, isAlone]: [number[] | null, number, boolean] = [null, 0, false]
    let overBox: Derivatives | null = null
    if (doubtful.length) {
      overBox = new Derivatives(task, ranges)
      const { isSmooth } = overBox
      if (!doubtful.every(([node]) => isSmooth[node])) return NO_BOUND
      const smooth = terms.filter(([node]) => isSmooth[node])
      // A convex term's interval Hessian can help the others, or be too wide to pass.
      for (const tried of smooth.length > doubtful.length ? [smooth, doubtful] : [smooth]) {
        const hessian = overBox.hessianOf(tried)
        const sizes = this.sizesOf(overBox, tried)
        sags = sagsOf(hessian, n, sizes)
        if (!sags && usesConstraints) [sags, loss] = augmentedSags(task, this.prices, overBox, hessian, sizes, x)
        if (sags) break
      }
      if (!sags) return NO_BOUND
      isAlone = !sags.some(Boolean)
    }

    const atX = rangesNear(task, x, ranges)
    const { gradients, gaps } = new Derivatives(task, atX, (i) =>
      overBox?.isSmooth[i] ? null : this.subgradient(i, ranges),
    )
    let [value, slopes]: [Interval, Interval[]] = [[-loss, 0], x.map(() => ZERO)]
    let size = 0
    for (const [node, weight] of this.lagrangian) {
      size += magnitudeOf(weight) * (task.typicalSizes[node] + magnitudeOf(rangeAt(atX, node)))
      value = add(value, multiply(weight, add(rangeAt(atX, node), [-2 * gaps[node], 2 * gaps[node]])))
      slopes = slopes.map((slope, i) => add(slope, multiply(weight, gradients[node][i])))
    }
    const isConvexRow = ({ node, sign, relation, isEdge }: Task['rows'][0]): boolean =>
      isEdge || (relation === '=' ? flags[node] === AFFINE : !!(curvatureTimes(flags[node], [sign, sign]) & CONVEX))
    isAlone ||= !!(flags[objective] & CONVEX) && rows.every(isConvexRow)
    return {
      bound: lowestOfPlane(value, slopes, offsets, (i) => size / task.scales[i], sags),
      isAlone: isAlone || this.found.isStrict,
    }
  }

  /** The size of what cancels on the Hessian's diagonal. It counts only terms of constant curvature, which can cancel exactly. */
  private sizesOf(overBox: Derivatives, tried: Combination): number[] {
    const { n, nodes } = this.task
    const sizes = zeros(n)
    for (const [root, [factor]] of this.lagrangian) {
      for (const [node, weight] of termsOf(this.task, [[root, [factor, factor]]])) {
        const { op, args, constant } = nodes[node]
        const isQuadratic =
          (op === 'product' || (op === 'power' && constant === 2)) && args.every((arg) => isAffine(nodes, arg))
        if (!isQuadratic || !tried.some(([term]) => term === node)) continue
        for (let i = 0; i < n; i++) {
          const [one, other = one] = args.map((arg) => magnitudeOf(overBox.gradients[arg][i]))
          sizes[i] += magnitudeOf(weight) * (one + other) ** 2
        }
      }
    }
    return sizes
  }

  /** A true subgradient of a kink, as near as possible to the one that the descent found. */
  private subgradient(i: number, ranges: Ranges): Interval[] | null {
    const { nodes } = this.task
    const [{ op, args }, found] = [nodes[i], this.found.slopes?.[i]]
    if (!found) return null
    const slopes = found.map((slope) => simplest(slope, 1e-12))
    if (op === 'max') return [around(slopes[0]), subtract(ONE, around(slopes[0]))]
    const length = Math.max(1, Math.hypot(...slopes))
    // The norm of a convex entry is convex only because the entry keeps its sign.
    return args.map((arg, j) =>
      isAffine(nodes, arg) || slopes[j] * (ranges.lo[arg] >= 0 ? 1 : -1) > 0 ? around(slopes[j] / length) : ZERO,
    )
  }
}

/** An objective c + w·h(u) with h monotone is least where ±u is, and u may be convex where h(u) is not. */
export function boundThroughMonotone(task: Task, ranges: Ranges, found: Found): Bound {
  const { nodes, objective, tape } = task
  const { args, weights, constant } = nodes[objective]
  const outer = nodes[args[0]]
  if (args.length !== 1 || outer.args.length !== 1 || outer.op === 'norm') return NO_BOUND
  const [op, inner] = [outer.op as Unary, outer.args[0]]
  const u = rangeAt(ranges, inner)
  const slope = scale(weights[0], derivativesOf(op, u, outer.constant)[0])
  if (hasPole(op, u, outer.constant) || (slope[0] < 0 && slope[1] > 0)) return NO_BOUND
  const sign = slope[0] >= 0 ? 1 : -1
  tape.evaluate(found.x)
  tape.differentiate()
  const factor = 1 / Math.abs(weights[0] * tape.partials[args[0]][0])
  if (!Number.isFinite(factor)) return NO_BOUND

  const { bound, isAlone } = new TangentProof(task, found, pricesOf(task, found, factor), [inner, sign]).over(
    ranges,
    true,
  )
  const left: Interval = sign > 0 ? [clamp(bound, u[0], u[1]), u[1]] : [u[0], clamp(-bound, u[0], u[1])]
  return { bound: add(around(constant), scale(weights[0], rangeOf(op, left, outer.constant)))[0], isAlone }
}
