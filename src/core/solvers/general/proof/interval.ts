// Interval arithmetic with outward rounding. A result that is known to be exact is not widened, so that x − 1 ≥ 0 where
// x ≥ 1. Any other is widened by several units in the last place, which also covers the rounding of typed decimals.

/** It is empty unless lo ≤ hi. */
export type Interval = [lo: number, hi: number]

export const WHOLE: Interval = [-Infinity, Infinity]
export const EMPTY: Interval = [Infinity, -Infinity]
export const ZERO: Interval = [0, 0]
export const ONE: Interval = [1, 1]

const [SHARE, LEAST] = [2 ** -51, 1e-300]

/** Below a computed value, by `times` the usual margin. It keeps the sign of a positive value. */
export function below(value: number, times = 1): number {
  if (value === Infinity) return Number.MAX_VALUE
  const lower = value - (Math.abs(value) * SHARE * times + LEAST)
  return value > 0 && lower < 0 ? 0 : lower
}

export const above = (value: number, times = 1): number => -below(-value, times)

/** A number of 24 bits, or an infinite one. The product of two is exact. */
const isShort = (value: number): boolean => Math.fround(value) === value

export function sumBelow(one: number, other: number): number {
  const sum = one + other
  return sum - one === other && sum - other === one ? sum : sum === sum ? below(sum) : -Infinity
}

export const sumAbove = (one: number, other: number): number => -sumBelow(-one, -other)

/** Zero times infinity is zero, since an infinite end is never taken. */
export function productBelow(one: number, other: number): number {
  if (one === 0 || other === 0) return 0
  const product = one * other
  if (isShort(one) && isShort(other)) return product
  return product === 0 && one > 0 === other > 0 ? 0 : below(product)
}

export const productAbove = (one: number, other: number): number => -productBelow(-one, other)

export function quotientBelow(top: number, bottom: number): number {
  const quotient = top / bottom
  if (top === 0 || Math.abs(bottom) === Infinity) return 0
  return isShort(quotient) && isShort(bottom) && quotient * bottom === top ? quotient : below(quotient)
}

export const quotientAbove = (top: number, bottom: number): number => -quotientBelow(-top, bottom)

export const isEmpty = (a: Interval): boolean => !(a[0] <= a[1])
export const around = (value: number): Interval => [productBelow(value, 1), productAbove(value, 1)]
export const negated = (a: Interval): Interval => [-a[1], -a[0]]
export const meet = (a: Interval, b: Interval): Interval => [Math.max(a[0], b[0]), Math.min(a[1], b[1])]
export const add = (a: Interval, b: Interval): Interval => [sumBelow(a[0], b[0]), sumAbove(a[1], b[1])]
export const subtract = (a: Interval, b: Interval): Interval => [sumBelow(a[0], -b[1]), sumAbove(a[1], -b[0])]
export const magnitudeOf = (a: Interval): number => Math.max(-a[0], a[1])
export const absolute = (a: Interval): Interval => [Math.max(0, a[0], -a[1]), magnitudeOf(a)]
export const greater = (a: Interval, b: Interval): Interval => [Math.max(a[0], b[0]), Math.max(a[1], b[1])]

export function hull(a: Interval, b: Interval): Interval {
  return isEmpty(a) ? b : isEmpty(b) ? a : [Math.min(a[0], b[0]), Math.max(a[1], b[1])]
}

export function scale(factor: number, a: Interval): Interval {
  return [productBelow(factor, a[factor < 0 ? 1 : 0]), productAbove(factor, a[factor < 0 ? 0 : 1])]
}

export function multiply(a: Interval, b: Interval): Interval {
  const [p, q, r, s] = [a[0], a[1], b[0], b[1]]
  if (p >= 0) return [productBelow(r < 0 ? q : p, r), productAbove(s < 0 ? p : q, s)]
  if (q <= 0) return [productBelow(s < 0 ? q : p, s), productAbove(r < 0 ? p : q, r)]
  return [Math.min(productBelow(p, s), productBelow(q, r)), Math.max(productAbove(p, r), productAbove(q, s))]
}

/** Of an interval with no negative number in it. */
export const reciprocal = (a: Interval): Interval => [
  quotientBelow(1, a[1]),
  a[0] > 0 ? quotientAbove(1, a[0]) : Infinity,
]

/** The part of `within` whose product with some number of `factor` can lie in `product`. */
export function otherFactor(product: Interval, factor: Interval, within: Interval): Interval {
  if (product[0] <= 0 && product[1] >= 0 && factor[0] <= 0 && factor[1] >= 0) return within
  const side = (top: Interval, lo: number, hi: number): Interval =>
    hi > 0 ? meet(within, multiply(top, reciprocal([Math.max(0, lo), hi]))) : EMPTY
  return hull(side(product, factor[0], factor[1]), side(negated(product), -factor[1], -factor[0]))
}
