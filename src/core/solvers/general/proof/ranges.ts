// The range of each function over an interval, the ranges of its derivatives, and the way back to its argument.
// The library's functions are trusted to within two units in the last place.
import { domainOf, type Unary, valueOf } from '../model/functions.ts'
import {
  above,
  absolute,
  add,
  below,
  EMPTY,
  hull,
  type Interval,
  isEmpty,
  meet,
  multiply,
  negated,
  ONE,
  productAbove,
  productBelow,
  reciprocal,
  scale,
  subtract,
  WHOLE,
  ZERO,
} from './interval.ts'

const NONNEGATIVE: Interval = [0, Infinity]

/** Of a function that rises, and whose value at `exact` has no rounding. */
function rising(of: (u: number) => number, u: Interval, exact = 0): Interval {
  const [lo, hi] = [of(u[0]), of(u[1])]
  return [u[0] === exact ? lo : below(lo, 2), u[1] === exact ? hi : above(hi, 2)]
}

/** Of a base with no negative number in it. */
function powerOfPositive(u: Interval, exponent: number): Interval {
  if (isEmpty(u)) return EMPTY
  if (exponent < 0) return u[1] > 0 ? reciprocal(powerOfPositive(u, -exponent)) : EMPTY
  let [lo, hi] = [1, 1]
  if (Number.isInteger(exponent) && exponent <= 6) {
    for (let k = 0; k < exponent; k++) [lo, hi] = k ? [productBelow(lo, u[0]), productAbove(hi, u[1])] : u
    return [lo, hi]
  }
  ;[lo, hi] = exponent === 0.5 ? [Math.sqrt(u[0]), Math.sqrt(u[1])] : [u[0] ** exponent, u[1] ** exponent]
  // The rounding of an exponent such as 1/3 grows with the logarithm of the result.
  const margin = (value: number): number => (exponent === 0.5 ? 1 : 2 + Math.min(750, Math.abs(Math.log(value))))
  return [
    u[0] === 0 || u[0] === 1 ? lo : Math.max(0, below(lo, margin(lo))),
    u[1] === 0 || u[1] === 1 ? hi : above(hi, margin(hi)),
  ]
}

function powerOf(u: Interval, exponent: number): Interval {
  if (u[0] >= 0) return powerOfPositive(u, exponent)
  if (exponent % 2 === 0) return powerOfPositive(absolute(u), exponent)
  const right = powerOfPositive(meet(u, NONNEGATIVE), exponent)
  if (!Number.isInteger(exponent)) return right
  return hull(right, negated(powerOfPositive(meet(negated(u), NONNEGATIVE), exponent)))
}

/** Whether the interval may hold phase + k·period for a whole k. */
function meets(u: Interval, phase: number, period: number): boolean {
  const slack = 1e-15 * (1 + Math.abs(u[0]) + Math.abs(u[1]))
  return Math.ceil((u[0] - phase) / period - slack) <= (u[1] - phase) / period + slack
}

function waveOf(of: (u: number) => number, crest: number, u: Interval): Interval {
  if (!(u[1] - u[0] < 7)) return [-1, 1]
  const [one, other] = [rising(of, [u[0], u[0]]), rising(of, [u[1], u[1]])]
  const lo = meets(u, crest + Math.PI, 2 * Math.PI) ? -1 : Math.min(one[0], other[0])
  return meet([-1, 1], [lo, meets(u, crest, 2 * Math.PI) ? 1 : Math.max(one[1], other[1])])
}

function entropyOf(u: Interval): Interval {
  const at = (end: number): Interval => (end ? scale(end, rising(Math.log, [end, end], 1)) : ZERO)
  const ends = hull(at(u[0]), at(u[1]))
  return u[0] < 0.36788 && u[1] > 0.36787 ? [below(-1 / Math.E, 2), ends[1]] : ends
}

/** The part of the interval that is in the function's domain, or on its edge. */
export const inDomain = (op: string, u: Interval, exponent: number): Interval =>
  u[0] < 0 && domainOf(op, exponent) !== 'any' && domainOf(op, exponent) !== 'nonzero' ? [0, u[1]] : u

/** Empty if the function is defined nowhere in the interval. */
export function rangeOf(op: Unary, u: Interval, exponent = 0): Interval {
  switch (op) {
    case 'power':
      return powerOf(u, exponent)
    case 'exp':
      return meet(NONNEGATIVE, rising(Math.exp, u))
    case 'log':
      return u[1] > 0 ? rising(Math.log, meet(u, NONNEGATIVE), 1) : EMPTY
    case 'entropy':
      return u[1] >= 0 ? entropyOf(meet(u, NONNEGATIVE)) : EMPTY
    case 'softplus':
      return meet(
        NONNEGATIVE,
        rising((at) => valueOf(op, at, 0), u, NaN),
      )
    case 'sin':
      return waveOf(Math.sin, Math.PI / 2, u)
    case 'cos':
      return waveOf(Math.cos, 0, u)
    case 'tan':
      return hasPole(op, u, 0) ? WHOLE : rising(Math.tan, u)
    case 'sinh':
      return rising(Math.sinh, u)
    case 'cosh':
      return meet([1, Infinity], rising(Math.cosh, absolute(u)))
    case 'tanh':
      return meet([-1, 1], rising(Math.tanh, u))
  }
}

/** Whether the interval has parts on both sides of a pole. */
export function hasPole(op: Unary, u: Interval, exponent: number): boolean {
  if (op === 'tan') return !(u[1] - u[0] < 4) || meets(u, Math.PI / 2, Math.PI)
  return u[0] < 0 && u[1] > 0 && domainOf(op, exponent) === 'nonzero'
}

export const lengthOf = (entries: Interval[]): Interval =>
  entries.length === 1 ? absolute(entries[0]) : powerOf(entries.map((u) => powerOf(u, 2)).reduce(add), 0.5)

const orWhole = (u: Interval): Interval => (isEmpty(u) ? WHOLE : u)

/** The ranges of the first and second derivatives, over the part of the interval that is in the domain. */
export function derivativesOf(op: Unary, given: Interval, exponent: number): [Interval, Interval] {
  const u = inDomain(op, given, exponent)
  const power = (degree: number): Interval => orWhole(powerOf(u, degree))
  switch (op) {
    case 'power':
      return [scale(exponent, power(exponent - 1)), scale(exponent, scale(exponent - 1, power(exponent - 2)))]
    case 'exp':
      return [rangeOf(op, u), rangeOf(op, u)]
    case 'log':
      return [power(-1), negated(power(-2))]
    case 'entropy':
      return [add(ONE, orWhole(rangeOf('log', u))), power(-1)]
    case 'softplus': {
      const [slope, rest] = [negated(u), u].map((v) => reciprocal(add(ONE, rangeOf('exp', v))))
      return [meet(slope, [0, 1]), meet(multiply(slope, rest), [0, 0.25])]
    }
    case 'sin':
      return [rangeOf('cos', u), negated(rangeOf(op, u))]
    case 'cos':
      return [negated(rangeOf('sin', u)), negated(rangeOf(op, u))]
    case 'sinh':
    case 'cosh':
      return [rangeOf(op === 'sinh' ? 'cosh' : 'sinh', u), rangeOf(op, u)]
    case 'tan':
    case 'tanh': {
      const value = rangeOf(op, u)
      const slope = (op === 'tan' ? add : subtract)(ONE, powerOf(value, 2))
      return [slope, scale(op === 'tan' ? 2 : -2, multiply(value, slope))]
    }
  }
}

/** The part of u whose size is in the given interval. */
export const withSize = (u: Interval, size: Interval): Interval => hull(meet(u, size), meet(u, negated(size)))

/** The part of u at which the function can have a value in `result`. */
export function argumentOf(op: Unary, result: Interval, u: Interval, exponent: number): Interval {
  switch (op) {
    case 'power': {
      const rootOf = (values: Interval): Interval => powerOfPositive(meet(values, NONNEGATIVE), 1 / exponent)
      if (exponent % 2 === 0) return withSize(u, rootOf(result))
      const left = Number.isInteger(exponent) ? negated(rootOf(negated(result))) : EMPTY
      return hull(meet(u, rootOf(result)), meet(u, left))
    }
    case 'exp':
      return meet(u, rangeOf('log', result))
    case 'log':
      return meet(u, rangeOf('exp', result))
    case 'entropy':
      // u·log u ≥ u − 1
      return meet(u, [0, add(result, ONE)[1]])
    case 'softplus':
      return meet(meet(u, [-Infinity, result[1]]), rangeOf('log', subtract(rangeOf('exp', result), ONE)))
    case 'sinh':
      return meet(u, rising(Math.asinh, result))
    case 'cosh':
      return withSize(u, rising(Math.acosh, result, 1))
    case 'tanh':
      return result[0] >= 1 || result[1] <= -1 ? EMPTY : meet(u, rising(Math.atanh, result))
    default:
      return u
  }
}
