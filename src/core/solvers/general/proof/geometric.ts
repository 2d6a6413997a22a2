// A geometric program is convex in the logarithms of its variables, so the tangent plane there gives a bound.
// That covers boxes, cans and any Cobb–Douglas function under a budget, whose Lagrangians are not convex.
import { along, zeros } from '../../../linear/vectors.ts'
import type { Found } from '../local/explore.ts'
import { exponentsOf, type Task } from '../task.ts'
import { pricesOf } from './augmented.ts'
import { type Bound, NO_BOUND } from './convexity.ts'
import { rangesNear } from './derivatives.ts'
import {
  add,
  around,
  type Interval,
  magnitudeOf,
  multiply,
  negated,
  ONE,
  reciprocal,
  scale,
  subtract,
  ZERO,
} from './interval.ts'
import { rangeAt, type Ranges } from './propagate.ts'
import { rangeOf } from './ranges.ts'
import { lowestOfPlane } from './tangent.ts'

/** A multiple of a product of powers, with its value at the point. */
interface Term {
  value: Interval
  exponents: number[]
  /** Whether it is away from 0 at every point that could be better. */
  isNonzero: boolean
}

export function geometricBound(task: Task, ranges: Ranges, found: Found): Bound {
  const { n, nodes, objective } = task
  const { x } = found
  if (!x.every((entry, i) => entry > 0 && ranges.lo[i] >= 0)) return NO_BOUND
  const atX = rangesNear(task, x, ranges)

  /** The positive and the negative terms of factor·node; null if one is no product of powers. */
  function split(node: number, factor: number, hasConstant: boolean): [Term[], Term[]] | null {
    const { op, args, weights, constant } = nodes[node]
    const terms =
      constant && hasConstant ? [{ value: scale(factor, around(constant)), exponents: zeros(n), isNonzero: true }] : []
    for (const [j, arg] of args.entries()) {
      const exponents = exponentsOf(task, arg)
      if (!exponents) return null
      terms.push({
        value: scale(factor, scale(weights[j], rangeAt(atX, arg))),
        exponents,
        isNonzero: ranges.lo[arg] > 0,
      })
    }
    const sides: [Term[], Term[]] = [
      terms.filter(({ value }) => value[0] > 0),
      terms.filter(({ value }) => value[1] < 0),
    ]
    return op === 'sum' && sides.flat().length === terms.length ? sides : null
  }

  // In the logarithms each term below is an exponential with a positive weight, and their sum is convex.
  let [value, slopes]: [Interval, Interval[]] = [ZERO, x.map(() => ZERO)]
  const include = (size: Interval, exponents: number[]): void => {
    value = add(value, size)
    slopes = slopes.map((slope, i) => add(slope, scale(exponents[i], size)))
  }
  const [costs, gains] = split(objective, 1, false) ?? [[], []]
  const isGain = gains.length === 1 && !costs.length && gains[0].isNonzero
  if (!isGain && (gains.length || !costs.length)) return NO_BOUND
  // A product m is greatest where m(x)²/m is least.
  if (isGain) include(negated(gains[0].value), along(zeros(n), -1, gains[0].exponents))
  for (const cost of costs) include(cost.value, cost.exponents)
  for (const { node, weight } of pricesOf(task, found).filter((price) => price.weight)) {
    // Σ terms ≤ limit is taken as Σ terms/limit − 1 ≤ 0, times the limit's value at the point.
    const [terms, limits] = split(node, weight, true) ?? [[], []]
    if (limits.length !== 1 || !limits[0].isNonzero) return NO_BOUND
    for (const term of terms) include(term.value, along(term.exponents, -1, limits[0].exponents))
    value = add(value, limits[0].value)
  }
  const offsets = x.map((entry, i) => rangeOf('log', multiply(rangeAt(ranges, i), reciprocal([entry, entry]))))
  const least = lowestOfPlane(value, slopes, offsets, () => magnitudeOf(value))
  if (isGain && !(least > 0)) return NO_BOUND
  const square = isGain ? rangeOf('power', gains[0].value, 2) : ONE
  const rest: Interval = isGain ? multiply(square, reciprocal([least, least])) : [-least, -least]
  return { bound: subtract(around(nodes[objective].constant), rest)[0], isAlone: true }
}
