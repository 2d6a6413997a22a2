import Fraction from 'fraction.js'
import type { Expression } from '../../expression/tree.ts'
import { ONE } from '../../problem/rational.ts'
import type { ExactPolynomial, ExactSquare } from './exact.ts'
import { Expander } from './expand.ts'

/** The square whose terms of degree `least` to 4 are the polynomial's, if there is one. Its base starts with a coefficient of 1. */
export function squareIn(
  polynomial: ExactPolynomial,
  node: Expression,
  expander: Expander,
  least = 3,
): ExactSquare | null {
  const byDegree = (one: string, other: string): number => other.length - one.length || (one < other ? -1 : 1)
  const leadOf = (terms: ExactPolynomial): string => [...terms.keys()].sort(byDegree)[0] ?? ''
  const top = leadOf(polynomial)
  const [weight, lead] = [polynomial.get(top) as Fraction, top[0] + top[2]]
  if (top.length < 4 || top[0] !== top[1] || top[2] !== top[3]) return null
  const base: ExactPolynomial = new Map([[lead, ONE]])
  // As in taking a root by hand, each new term is what is left over, divided by twice the first.
  for (;;) {
    const rest = expander.add(new Map(polynomial), weight.neg(), expander.multiply(base, base, node))
    const next = leadOf(rest)
    if (next.length < least) return { weight, base }
    const key = [...lead].reduce((left, index) => left.replace(index, ''), next)
    if (key.length !== next.length - 2 || base.has(key)) return null
    base.set(key, (rest.get(next) as Fraction).div(weight).div(2))
  }
}
