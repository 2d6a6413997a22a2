// The fractions that a formula's floating-point problem stands for.
import Fraction from 'fraction.js'
import type { Expression } from '../../expression/tree.ts'
import { hasFraction, type Problem } from '../../problem/problem.ts'
import { ONE, ZERO } from '../../problem/rational.ts'
import type { ExactData } from '../../problem/typed.ts'
import { exactCoefficient, exactConstant, type ExactPolynomial, isSameExactly, quadricOf } from './exact.ts'
import type { Expander, Expansion } from './expand.ts'
import { degreeOf } from './polynomial.ts'
import { squareIn } from './square.ts'

/** The square and what is left beside it. The paper's ξ curves upward, and is not positive at the origin. */
function splitOf(
  expansion: Expansion,
  problem: Problem,
  node: Expression,
  expander: Expander,
): { rest: ExactPolynomial; weight: Fraction; base: ExactPolynomial } | null {
  const whole = expander.polynomialOf(expansion, node)
  if (degreeOf(whole) <= 2) return { rest: whole, weight: ONE.div(2), base: new Map() }
  const [typed] = expansion.squares
  const isKept =
    expansion.squares.length === 1 &&
    degreeOf(expansion.polynomial) <= 2 &&
    (problem.lambda > 0 || !exactCoefficient(typed.base).n)
  const square = isKept ? typed : squareIn(whole, node, expander, problem.lambda > 0 ? 1 : 3)
  if (!square) return null
  const isUpsideDown = [...square.base].some(([key, value]) => key.length === 2 && key[0] === key[1] && value.lt(0))
  return {
    rest: expander.add(whole, square.weight.neg(), expander.multiply(square.base, square.base, node)),
    weight: square.weight,
    base: expander.add(new Map(), isUpsideDown ? ONE.neg() : ONE, square.base),
  }
}

/** Null where the formula fits the paper's problem only but for rounding. `objective` is already one to minimise. */
export function typedDataOf(
  problem: Problem,
  objective: Expansion,
  k: ExactPolynomial,
  node: Expression,
  expander: Expander,
): ExactData | null {
  const n = problem.f.length
  const opposite = expander.add(new Map(), ONE.neg(), k)
  if (!hasFraction(problem)) {
    const parts = splitOf(objective, problem, node, expander)
    return (
      parts && {
        q: quadricOf(parts.rest, n),
        xi: quadricOf(parts.base, n),
        weight: parts.weight,
        h: quadricOf(opposite, n),
        delta: ZERO,
      }
    )
  }
  const [{ top, bottom }] = objective.fractions
  const factor = exactCoefficient(opposite, 0, 0).div(exactCoefficient(bottom, 0, 0))
  const h = expander.add(new Map(), factor, bottom)
  const delta = exactCoefficient(h).add(exactCoefficient(k))
  const parts = splitOf(expander.scaled(factor, top), problem, node, expander)
  if (!parts || parts.rest.size || !isSameExactly(h, expander.add(exactConstant(delta), ONE, opposite))) return null
  const q = quadricOf(expander.polynomialOf({ ...objective, fractions: [] }, node), n)
  return { q, xi: quadricOf(parts.base, n), weight: parts.weight, h: quadricOf(h, n), delta }
}
