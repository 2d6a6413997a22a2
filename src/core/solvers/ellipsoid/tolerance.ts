// How near a bound must come to a value to prove it. The tolerance is 10⁻⁸ of the objective's terms, plus about 10⁻¹³ of the
// bound's terms for rounding. Both scale with the problem, so its units change no verdict.
import { dot, norm } from '../../linear/vectors.ts'
import { type Ball, levelOn, type Multipliers, quadraticOn, xiOn } from './ball.ts'

export const RELATIVE_TOLERANCE = 1e-8
const ROUNDING = 1e-13

/** The length against which u is rounded: the radius, or about the origin its own distance from there. */
export function reachAt({ leastReach }: Ball, u: number[]): number {
  return leastReach === 1 ? 1 : Math.max(leastReach, norm(u))
}

/** The size of the terms that add up to ξ. */
export function xiSizeAt({ xi, xiSlopeNorm, well, n }: Ball, reach: number): number {
  return Math.abs(xi) + reach * (xiSlopeNorm + (reach * well[n - 1]) / 2)
}

/** The size of the terms that add up to G. */
export function sizeOfG({ bend, well, n }: Ball, { alpha, rho }: Multipliers): number {
  return bend + Math.abs(alpha) * well[n - 1] + rho
}

/** How much of a value computed with this α may be rounding error, with a wide margin. */
export function roundingAt(ball: Ball, reach: number, alpha: number): number {
  const quadraticSize = reach * (ball.slopeNorm + (reach * ball.bend) / 2)
  const xiSize = xiSizeAt(ball, reach)
  return ROUNDING * (quadraticSize + xiSize * (Math.abs(alpha) + 1e-9 * xiSize)) || ROUNDING
}

/** A share of the objective's three terms at u, or of its range if that is less, and the rounding. */
export function toleranceAt(ball: Ball, u: number[]): number {
  const { model, expansion, radius, valueUnit } = ball
  const xi = xiOn(ball, u)
  const alpha = xi / levelOn(ball, u)
  const linear = (dot(model.problem.f, expansion.origin) + radius * dot(model.force, u)) / valueUnit
  const square = expansion.q / valueUnit + quadraticOn(ball, u) + linear
  const terms = Math.abs(square) + Math.abs(linear) + (alpha * xi) / 2
  return RELATIVE_TOLERANCE * Math.min(terms, 1) + roundingAt(ball, reachAt(ball, u), alpha)
}
