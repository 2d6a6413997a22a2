import { distance } from '../../../core/linear/vectors.ts'
import { xiAt } from '../../../core/problem/problem.ts'
import { DualFunction, pencilAt } from '../../../core/solvers/ellipsoid/dual.ts'
import { sizeOf } from '../../../core/solvers/ellipsoid/extent.ts'
import { isFeasible, type Model, stepInX } from '../../../core/solvers/ellipsoid/model.ts'
import { hasWell, ridgeAt, touchingPoints } from '../../../core/solvers/ellipsoid/ridge.ts'
import type { DualReading, Prices, DualStatus, PartialMultipliers } from '../oracle.ts'
import type { SolvedPaper } from '../solved.ts'

export function readPaperDual(
  { model, fixed, answer }: SolvedPaper,
  [given, tangent]: PartialMultipliers,
): DualReading {
  const { mu } = fixed.solution
  const dual = new DualFunction(model, mu)
  const isQuadratic = model.problem.rung === 'quadratic'
  const [sigma, best] = [given ?? answer.dual.prices?.[0] ?? 0, answer.dual.prices?.[1] ?? 0]
  // Without a well, a ς left over from another problem means nothing.
  const varsigma = isQuadratic ? 0 : (tangent ?? ridgeAt(dual, sigma)?.varsigma ?? best)
  const prices = [sigma, varsigma]
  const minimiser = dual.minimiserAt(varsigma, sigma)
  const outside = (status: DualStatus): DualReading => ({
    prices,
    status,
    value: null,
    minimiser: null,
    isFeasible: false,
  })
  if (!minimiser) return outside(sigma < 0 && isQuadratic ? 'negative-sigma' : 'indefinite')
  if (sigma < 0) return outside('negative-sigma')
  // Exactly on a pole, rounding can let a singular G pass for a definite one.
  if (distance(minimiser, model.centre) > 1e13 * sizeOf(model)) return outside('indefinite')
  if (varsigma < -model.problem.lambda) return outside('low-varsigma')
  const value = dual.valueAt(varsigma, sigma)
  return { prices, status: 'inside', value, minimiser, isFeasible: isFeasible(model, mu, minimiser) }
}

/** The direction in which Ξ bends least: G's null direction on the boundary, and downhill past it. */
export const softestWay = (model: Model, mu: number, varsigma: number): number[] =>
  stepInX(model, pencilAt(model, mu * varsigma).vectors[0])

/** The points that minimise the Lagrangian, for a reading on the ridge. */
export function paperTouches(
  { model, fixed }: SolvedPaper,
  { prices: [, varsigma], minimiser }: DualReading,
): number[][] {
  if (!minimiser) return []
  // Where the ridge runs along the singular boundary, x̂ is only the middle of a trough.
  const isTrough =
    hasWell(model) && varsigma - xiAt(model.problem, minimiser) > 1e-6 * (varsigma + model.problem.lambda)
  return isTrough ? touchingPoints(model, fixed.solution.mu, varsigma) : [minimiser]
}

/** The bound that a dual point, found at `mu`, gives at another μ when μς and σ are kept. It is linear in 1/μ. */
export function boundAt([sigma, varsigma]: Prices, value: number, mu: number, other: number): number {
  return value + (1 / other - 1 / mu) * (sigma - (mu * varsigma) ** 2 / 2)
}
