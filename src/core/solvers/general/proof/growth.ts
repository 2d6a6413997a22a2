// How each node grows along x(t) for all t ≥ T: as a sum of terms c·t^power·(log t)^logs, with an interval for each c.
import type { Node } from '../model/builder.ts'
import type { Unary } from '../model/functions.ts'
import {
  above,
  absolute,
  add,
  around,
  below,
  greater,
  type Interval,
  isEmpty,
  multiply,
  negated,
  productBelow,
  scale,
  sumBelow,
  WHOLE,
  ZERO,
} from './interval.ts'
import { lengthOf, rangeOf } from './ranges.ts'

interface GrowthOrder {
  power: number
  logs: number
}

export interface Term extends GrowthOrder {
  factor: Interval
}

/** No two of its terms have one order. */
export type Growth = Term[]

/** Exponents such as 0.1 and 0.2 must add up to 0.3. */
const exponentOf = (value: number): number => Math.round(value * 1e12) / 1e12
export const termOf = (factor: Interval, power = 0, logs = 0): Term => ({
  factor: isEmpty(factor) ? WHOLE : factor,
  power: exponentOf(power),
  logs: exponentOf(logs),
})

const CONSTANT: GrowthOrder = { power: 0, logs: 0 }
const compare = (one: GrowthOrder, other: GrowthOrder): number => one.power - other.power || one.logs - other.logs
const isZero = ({ factor }: Term): boolean => factor[0] === 0 && factor[1] === 0

export function sumOf(terms: Term[]): Growth {
  const sum: Growth = []
  for (const term of terms) {
    const at = sum.findIndex((other) => !compare(term, other))
    if (at < 0) sum.push(term)
    else sum[at] = { ...term, factor: add(sum[at].factor, term.factor) }
  }
  return sum.filter((term) => !isZero(term)).sort((one, other) => compare(other, one))
}

export const scaledGrowth = (weight: number, growth: Growth): Growth =>
  growth.map((term) => ({ ...term, factor: scale(weight, term.factor) }))

export class Tail {
  /** log T, which must be more than 1. T itself may be too large for a double. */
  constructor(private readonly log: number) {}

  /** The range of one order divided by another. */
  private ratio(top: GrowthOrder, bottom: GrowthOrder): Interval {
    const [way, log] = [Math.sign(compare(top, bottom)), this.log]
    const [power, logs] = [top.power - bottom.power, top.logs - bottom.logs]
    if (!way) return [1, 1]
    if (way * (power * log + logs) < 0) return [0, Infinity]
    const first = Math.exp(power * log + logs * Math.log(log))
    return way > 0 ? [below(first, 1e6), Infinity] : [0, above(first, 1e6)]
  }

  /** The growth divided by an order. */
  private over(growth: Growth, order: GrowthOrder): Interval {
    return growth.reduce((sum, term) => add(sum, multiply(term.factor, this.ratio(term, order))), ZERO)
  }

  private leading(growth: Growth): Term {
    const order = growth[0] ?? CONSTANT
    return termOf(this.over(growth, order), order.power, order.logs)
  }

  /** One term with a number for its factor, which the growth is never below. */
  lowerTerm(growth: Growth): GrowthOrder & { factor: number } {
    const [first, ...rest] = growth.filter(({ factor }) => factor[0] !== 0)
    if (!first) return { ...CONSTANT, factor: 0 }
    const lows = rest.map((term) => productBelow(Math.min(0, term.factor[0]), this.ratio(term, first)[1]))
    return { ...first, factor: lows.reduce(sumBelow, first.factor[0]) }
  }

  private rangeOf(growth: Growth): Interval {
    const [lo, hi] = [growth, scaledGrowth(-1, growth)].map((side) => {
      const { factor, ...order } = this.lowerTerm(side)
      return multiply([factor, Infinity], this.ratio(order, CONSTANT))[0]
    })
    return [lo, -hi]
  }

  private logOf(growth: Growth): Growth {
    const { factor, power, logs } = this.leading(growth)
    if (logs) return [termOf(rangeOf('log', this.rangeOf(growth)))]
    const size = rangeOf('log', factor)
    if (factor[0] > 0 || power <= 0) return sumOf([termOf(around(power), 0, 1), termOf(size)])
    // In directions where the leading term vanishes, the others may still keep it from 0, as in log(1 + x).
    const [least] = rangeOf('log', this.rangeOf(growth))
    return sumOf([termOf([0, above(power)], 0, 1), termOf([least, Math.max(least, size[1])])])
  }

  private times(one: Growth, other: Growth): Growth {
    const [left, right] = [one, other].map((growth) => (growth.length > 3 ? [this.leading(growth)] : growth))
    return sumOf(
      left.flatMap((a) => right.map((b) => termOf(multiply(a.factor, b.factor), a.power + b.power, a.logs + b.logs))),
    )
  }

  private unary(op: Unary, growth: Growth, exponent: number): Growth {
    if (op === 'log') return this.logOf(growth)
    const { factor, power, logs } = this.leading(growth)
    if (op === 'entropy' && factor[0] > 0) return this.times(growth, this.logOf(growth))
    if (op === 'entropy' && power > 0) return [termOf([0, Infinity], power, logs), termOf([-1, 0])]
    const mayVanish = power > 0 && factor[0] <= 0 && factor[1] >= 0
    if (op === 'power' && !(exponent < 0 && mayVanish)) {
      return sumOf([termOf(rangeOf(op, factor, exponent), power * exponent, logs * exponent)])
    }
    if (op === 'softplus' && factor[1] >= 0) {
      // It is max(u, 0) and at most log 2 more.
      return sumOf([...(factor[0] > 0 ? growth : [termOf(greater(factor, ZERO), power, logs)]), termOf([0, 0.7])])
    }
    if (op === 'exp' && power > 0 && factor[1] < 0) {
      // exp u is at most 11!/|u|¹¹.
      return [termOf([0, scale(4e7, rangeOf('power', absolute(factor), -11))[1]], -11 * power, -11 * logs)]
    }
    const isRising = factor[0] > 0 || (factor[1] < 0 && op !== 'exp')
    if (power > 0 && isRising && (op === 'exp' || op === 'sinh' || op === 'cosh')) {
      // Each of these is at least |u|¹¹/11! in size.
      const size = scale(2.5e-8, rangeOf('power', [absolute(factor)[0], Infinity], 11))
      return [termOf(op === 'sinh' && factor[1] < 0 ? negated(size) : size, 11 * power, 11 * logs)]
    }
    return sumOf([termOf(rangeOf(op, this.rangeOf(growth)))])
  }

  /** The growth of every node, from that of each variable. */
  along(nodes: Node[], path: Growth[]): Growth[] {
    const growths = path.slice()
    for (const { op, args, weights, constant } of nodes.slice(path.length)) {
      const parts = args.map((arg) => growths[arg])
      if (op === 'sum') {
        growths.push(sumOf([termOf(around(constant)), ...parts.flatMap((part, j) => scaledGrowth(weights[j], part))]))
      } else if (op === 'product') growths.push(this.times(parts[0], parts[1]))
      else if (op === 'max' || op === 'norm') {
        const order = parts
          .flat()
          .reduce((one: GrowthOrder, other) => (compare(other, one) > 0 ? other : one), parts.flat()[0] ?? CONSTANT)
        const entries = parts.map((part) => this.over(part, order))
        growths.push(
          sumOf([termOf(op === 'max' ? greater(entries[0], entries[1]) : lengthOf(entries), order.power, order.logs)]),
        )
      } else growths.push(this.unary(op as Unary, parts[0], constant))
    }
    return growths
  }
}
