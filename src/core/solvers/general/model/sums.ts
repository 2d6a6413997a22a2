// Sums of nodes with their like terms collected. Constants are folded in floating point, as near as possible to how they
// were typed.
import { tidy } from '../../../expression/evaluate.ts'
import { approximately, exactly } from '../../../problem/rational.ts'

/** constant + Σ weight·node */
export interface Sum {
  terms: Map<number, number>
  constant: number
}

export const constantSum = (constant: number): Sum => ({ terms: new Map(), constant })
export const sumOfNode = (node: number, weight = 1): Sum => ({ terms: new Map([[node, weight]]), constant: 0 })

/** Decimals that nearly cancel are added as they were typed, so that 1000.2 − 1000.1 is 0.1. */
function added(one: number, other: number): number {
  const sum = one + other
  if (Number.isInteger(one) || !(Math.abs(sum) < Math.abs(one) / 4)) {
    if (Number.isInteger(other) || !(Math.abs(sum) < Math.abs(other) / 4)) return sum
  }
  return Math.abs(sum) <= Number.EPSILON * Math.abs(one) ? 0 : approximately(exactly(one).add(exactly(other)))
}

export const tidied = (value: number): number => (Math.fround(value) === value ? value : tidy(value))
export const multiplied = (one: number, other: number): number =>
  Math.abs(one) === 1 ? one * other : tidied(one * other)

/** one + factor·other */
export function plus(one: Sum, factor: number, other: Sum): Sum {
  const terms = new Map(one.terms)
  for (const [node, weight] of other.terms) {
    const total = added(terms.get(node) ?? 0, multiplied(factor, weight))
    if (total) terms.set(node, total)
    else terms.delete(node)
  }
  return { terms, constant: added(one.constant, multiplied(factor, other.constant)) }
}

export const scaledSum = (factor: number, sum: Sum): Sum => plus(constantSum(0), factor, sum)
