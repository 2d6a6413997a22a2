// A lower bound on a box. Each node is enclosed between two parallel planes, a linear program over those planes gives
// multipliers, and the bound is that of the Lagrangian with these multipliers. So it does not trust the linear program.
import { type Inequality, lowestVertex } from '../../../linear/simplex.ts'
import { clamp, scaled, tabulate, zeros } from '../../../linear/vectors.ts'
import { slopeOf, type Unary, valueOf } from '../model/functions.ts'
import type { Box, Task } from '../task.ts'
import { above, add, hull, type Interval, magnitudeOf, multiply, scale, subtract } from './interval.ts'
import { rangeAt, type Ranges } from './propagate.ts'
import { derivativesOf, hasPole, inDomain, rangeOf } from './ranges.ts'

export interface Relaxed {
  /** Infinite if nothing in the box is feasible. */
  bound: number
  /** Where the planes are lowest. */
  x: number[]
  /** The part of the box in which the objective can be at most the cutoff. */
  box: Box
  /** How much of the bound's looseness comes from each variable's width. */
  blame: number[]
}

/** A node is Σ weight·argument plus something in `rest`. */
interface Linearised {
  weights: number[]
  rest: Interval
}

const middleOf = (u: Interval): number => u[0] / 2 + u[1] / 2
const radiusOf = (u: Interval): number => above(Math.max(u[1] - middleOf(u), middleOf(u) - u[0]))

function linearisedUnary(op: Unary, u: Interval, exponent: number): Linearised {
  const [middle, radius] = [middleOf(u), radiusOf(u)]
  const secant = (valueOf(op, u[1], exponent) - valueOf(op, u[0], exponent)) / (u[1] - u[0])
  const slope = radius > 1e-7 * Math.abs(middle) ? secant : slopeOf(op, middle, exponent)
  const restAt = (at: number): Interval => subtract(rangeOf(op, [at, at], exponent), scale(slope, [at, at]))
  const tilt = radius * magnitudeOf(subtract(derivativesOf(op, [middle, middle], exponent)[0], [slope, slope]))
  const tangent = add(restAt(middle), [-above(tilt), above(tilt)])
  const curvature = derivativesOf(op, u, exponent)[1]
  if (curvature[0] < 0 && curvature[1] > 0) {
    return { weights: [slope], rest: add(tangent, multiply(curvature, [0, above(radius ** 2 / 2)])) }
  }
  // A convex function lies between its tangent and its chord.
  const ends = hull(restAt(u[0]), restAt(u[1]))
  return { weights: [slope], rest: curvature[0] >= 0 ? [tangent[0], ends[1]] : [ends[0], tangent[1]] }
}

/** max(u, 0) as share·u plus a rest. At a kink of the best point, its own share leaves no error of first order. */
function linearisedRamp(u: Interval, known: number | undefined): { share: number; rest: Interval } {
  if (u[0] >= 0 || u[1] <= 0) return { share: Number(u[0] >= 0), rest: [0, 0] }
  const share = known && known > 0 && known < 1 ? known : u[1] / (u[1] - u[0])
  return { share, rest: [0, above(Math.max((1 - share) * u[1], -share * u[0]), 2)] }
}

function linearisedNorm(entries: Interval[], length: Interval, known: number[] | undefined): Linearised {
  if (entries.length === 1) {
    const { share, rest } = linearisedRamp(entries[0], known && (known[0] + 1) / 2)
    return { weights: [2 * share - 1], rest: scale(2, rest) }
  }
  const middle = entries.map(middleOf)
  const isTip = known && Math.hypot(...known) < 0.999999 && entries.every((u) => u[0] <= 0 && u[1] >= 0)
  const weights = isTip ? known : middle.map((entry) => entry / (Math.hypot(...middle) || 1))
  const least = entries.map((u, j) => scale(weights[j], u)).reduce(add)[0]
  const across = entries.reduce((sum, u) => sum + radiusOf(u) ** 2, 0)
  const most = Math.min(length[1] - least, least > 0 && !isTip ? across / (2 * least) : Infinity)
  const noise = 1e-15 * entries.length * length[1]
  return { weights, rest: [-noise, above(most, entries.length) + noise] }
}

export class Relaxation {
  /** A node is slopes·(x − centre) plus something between `lo` and `hi`. */
  private readonly slopes: number[][]
  private readonly lo: number[]
  private readonly hi: number[]
  /** The greatest size of each node's terms, for rounding. */
  private readonly sizes: number[]
  /** How much of the width between a node's planes comes from each variable. */
  private readonly blames: number[][]
  private radii: number[] = []
  /** The nodes whose ranges are rows of the linear program: the constraints, and the arguments of functions. */
  private readonly bounded: number[]

  constructor(private readonly task: Task) {
    const { n, nodes, rows } = task
    const inner = nodes.flatMap(({ op, args }) => (op === 'sum' || op === 'product' ? [] : args))
    this.bounded = [...new Set([...rows.map(({ node }) => node), ...inner])].filter((node) => node >= n)
    // One more than the nodes, for the Lagrangian.
    const count = nodes.length + 1
    this.slopes = Array.from({ length: count }, (_, i) => tabulate(n, (k) => Number(k === i)))
    this.blames = Array.from({ length: count }, () => zeros(n))
    ;[this.lo, this.hi, this.sizes] = [zeros(count), zeros(count), zeros(count)]
  }

  private combine(i: number, args: number[], weights: number[], rest: Interval): void {
    const { lo, hi, sizes, radii } = this
    const [slopes, blames] = [this.slopes[i], this.blames[i]]
    let [least, most, size] = [rest[0], rest[1], magnitudeOf(rest)]
    for (let k = 0; k < radii.length; k++) slopes[k] = blames[k] = 0
    for (let j = 0; j < args.length; j++) {
      const [arg, weight] = [args[j], weights[j]]
      if (!weight) continue
      least += weight * (weight > 0 ? lo[arg] : hi[arg])
      most += weight * (weight > 0 ? hi[arg] : lo[arg])
      size += Math.abs(weight) * sizes[arg]
      for (let k = 0; k < radii.length; k++) {
        slopes[k] += weight * this.slopes[arg][k]
        blames[k] += Math.abs(weight) * this.blames[arg][k]
      }
    }
    const noise = (args.length + 4) * 1.2e-16 * size + 1e-300
    lo[i] = size < Infinity ? least - noise : -Infinity
    hi[i] = size < Infinity ? most + noise : Infinity
    sizes[i] = size + noise
  }

  /** Shares a node's own width among the variables, as they share the widths of its arguments. */
  private blame(i: number, args: number[], width: number): void {
    const { radii, slopes, blames } = this
    for (const arg of args) {
      const partOf = (k: number): number => Math.abs(slopes[arg][k]) * radii[k] + blames[arg][k]
      let total = 1e-300
      for (let k = 0; k < radii.length; k++) total += partOf(k)
      for (let k = 0; k < radii.length; k++) {
        blames[i][k] += (Math.min(width, 1e100) * (partOf(k) / total)) / args.length
      }
    }
  }

  private enclose(i: number, ranges: Ranges, known: number[] | undefined): void {
    const { op, args, weights, constant } = this.task.nodes[i]
    if (op === 'sum') return this.combine(i, args, weights, [constant, constant])
    const [own, u] = [rangeAt(ranges, i), rangeAt(ranges, args[0])]
    let line: Linearised | null = null
    if (op === 'product') {
      const v = rangeAt(ranges, args[1])
      const spread = above(radiusOf(u) * radiusOf(v))
      const corner = scale(-middleOf(u), [middleOf(v), middleOf(v)])
      line = { weights: [middleOf(v), middleOf(u)], rest: add(corner, [-spread, spread]) }
    } else if (op === 'max') {
      const { share, rest } = linearisedRamp(subtract(u, rangeAt(ranges, args[1])), known?.[0])
      line = { weights: [share, 1 - share], rest }
    } else if (op === 'norm') {
      const entries = args.map((arg) => rangeAt(ranges, arg))
      line = linearisedNorm(entries, own, known)
    } else if (!hasPole(op as Unary, u, constant)) {
      line = linearisedUnary(op as Unary, inDomain(op, u, constant), constant)
    }
    if (line) this.combine(i, args, line.weights, line.rest)
    const isUseful =
      line && line.rest[0] <= line.rest[1] && this.hi[i] - this.lo[i] <= 2 * (own[1] - own[0]) + 1e-13 * this.sizes[i]
    if (!isUseful || !(this.sizes[i] < Infinity)) this.combine(i, [], [], own)
    this.blame(i, args, isUseful && line ? line.rest[1] - line.rest[0] : own[1] - own[0])
  }

  /** The box must be bounded. `kinks` are the subgradients at the best point that is known. */
  bound(ranges: Ranges, cutoff: number, kinks?: number[][]): Relaxed {
    const { n, nodes, objective } = this.task
    const { slopes, lo, hi } = this
    const centre = tabulate(n, (i) => middleOf(rangeAt(ranges, i)))
    const radii = (this.radii = tabulate(n, (i) => radiusOf(rangeAt(ranges, i))))
    for (let i = 0; i < n; i++) {
      lo[i] = hi[i] = centre[i]
      this.sizes[i] = Math.abs(centre[i]) + radii[i]
    }
    for (let i = n; i < nodes.length; i++) this.enclose(i, ranges, kinks?.[i])

    // The linear program is in units of the radii, and has only the rows that cut the box.
    const reachOf = (node: number): number =>
      slopes[node].reduce((sum, slope, k) => sum + Math.abs(slope) * radii[k], 0)
    const cuts: (Inequality & { node: number; sign: number; end: number })[] = []
    for (const node of this.bounded) {
      for (const sign of [1, -1]) {
        // Propagation has put the rows' own limits into their ranges.
        const end = sign > 0 ? ranges.hi[node] : -ranges.lo[node]
        const limit = end - (sign > 0 ? lo[node] : -hi[node])
        if (limit < 0.999 * reachOf(node)) {
          cuts.push({ node, sign, end, limit, normal: tabulate(n, (k) => sign * slopes[node][k] * radii[k]) })
        }
      }
    }
    const cost = tabulate(n, (k) => slopes[objective][k] * radii[k])
    const ones = tabulate(n, () => 1)
    const { z, basis, weights, isFeasible } = lowestVertex(
      cost,
      cuts,
      tabulate(n, () => -1),
      ones,
    )

    const [args, factors, total] = [[objective], [Number(isFeasible)], nodes.length]
    let rest: Interval = [0, 0]
    basis.forEach((index, j) => {
      if (index < 0 || !(weights[j] > 0)) return
      args.push(cuts[index].node)
      factors.push(cuts[index].sign * weights[j])
      rest = subtract(rest, scale(weights[j], [cuts[index].end, cuts[index].end]))
    })
    this.combine(total, args, factors, rest)
    const least = lo[total] - above(reachOf(total), n) - 2.3e-16 * Math.abs(lo[total])
    const room = (isFeasible ? cutoff : 0) - least
    const box = { lo: ranges.lo.slice(0, n), hi: ranges.hi.slice(0, n) }
    slopes[total].forEach((slope, k) => {
      // Moving from its best side, a variable uses up the room below the cutoff at the rate of its slope.
      const width = above(room / Math.abs(slope), 4) + 1e-15 * this.sizes[k]
      if (slope > 0 && width >= 0) box.hi[k] = Math.min(box.hi[k], box.lo[k] + width)
      if (slope < 0 && width >= 0) box.lo[k] = Math.max(box.lo[k], box.hi[k] - width)
    })
    const x = tabulate(n, (k) => clamp(centre[k] + radii[k] * (z[k] || 0), box.lo[k], box.hi[k]))
    const bound = isFeasible ? (least === least ? least : -Infinity) : least > 0 ? Infinity : -Infinity
    // A constraint with no multiplier can still be what keeps the bound low, if its planes are far apart.
    const blame = scaled(room > 0 ? 1 / room : 0, this.blames[total])
    for (const { node, sign } of this.task.rows) {
      if (node < n || !sign || (sign > 0 ? hi[node] : -lo[node]) + reachOf(node) < 0) continue
      const share = 0.1 / (hi[node] - lo[node] + reachOf(node))
      for (let k = 0; k < n; k++) blame[k] += share * this.blames[node][k] || 0
    }
    return { bound, x, box, blame }
  }
}
