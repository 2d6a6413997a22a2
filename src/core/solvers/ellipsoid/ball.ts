import { along, difference, norm, scaled } from '../../linear/vectors.ts'
import { LIMITS } from '../../problem/limits.ts'
import { hasFraction, levelAt } from '../../problem/problem.ts'
import { type Expansion, expansionFor, type Model, radiusAt, stepInX, stepInZ } from './model.ts'

/**
 * (P) or (P_μ) on a ball of radius 1, scaled so that the objective varies by about 1. Both read
 *
 *   minimise  slopeᵀu + ½uᵀ·curvature·u + ξ(u)² / 2h(u)   over clearance(u) = 1 − |u − hub|² ≥ 0,   h = leastLevel + levelRange·clearance,
 *
 * with levelRange = 0 for (P_μ). The multipliers are α for ξ and ρ for the ball, and G = curvature + α·diag(well) + ρI.
 */
export interface Ball {
  model: Model
  /** Where u = 0 is. */
  expansion: Expansion
  n: number
  curvature: number[]
  slope: number[]
  xi: number
  xiSlope: number[]
  well: number[]
  /** The ball's centre. */
  hub: number[]
  /** At u = 0. */
  clearance: number
  leastLevel: number
  levelRange: number
  /** z = radius·u */
  radius: number
  /** One unit of the ball's objective, and of its h, in the problem's own units. */
  valueUnit: number
  levelUnit: number
  /** The norms of `curvature`, `slope` and `xiSlope`. */
  bend: number
  slopeNorm: number
  xiSlopeNorm: number
  /** The least length against which u is rounded. */
  leastReach: number
}

export interface Multipliers {
  alpha: number
  rho: number
}

export function xiOn({ n, xi, xiSlope, well }: Ball, u: number[]): number {
  let sum = xi
  for (let i = 0; i < n; i++) sum += u[i] * (xiSlope[i] + (well[i] * u[i]) / 2)
  return sum
}

export function clearanceOn({ n, clearance, hub }: Ball, u: number[]): number {
  let sum = clearance
  for (let i = 0; i < n; i++) sum += u[i] * (2 * hub[i] - u[i])
  return sum
}

export function levelOn(ball: Ball, u: number[]): number {
  return ball.leastLevel + ball.levelRange * Math.max(0, clearanceOn(ball, u))
}

export function quadraticOn({ n, curvature, slope }: Ball, u: number[]): number {
  let sum = 0
  for (let i = 0; i < n; i++) {
    let inner = slope[i] + (curvature[i * n + i] * u[i]) / 2
    for (let j = 0; j < i; j++) inner += curvature[i * n + j] * u[j]
    sum += inner * u[i]
  }
  return sum
}

export function objectiveOn(ball: Ball, u: number[]): number {
  const xi = xiOn(ball, u)
  return quadraticOn(ball, u) + (xi * xi) / (2 * levelOn(ball, u))
}

/** An origin whose clearance is this far below zero keeps every feasible u away from 0. */
const ORIGIN_OUTSIDE = 1e-13

/** About the origin, the length within which the objective has its local minima: where one of its terms overtakes another. */
function featureSize({ slopeNorm, bend, xi, well, n }: Ball): number {
  const stiffest = well[n - 1]
  const lengths = [
    slopeNorm / bend,
    Math.sqrt(Math.abs(xi) / stiffest),
    Math.sqrt(bend) / stiffest,
    Math.cbrt(slopeNorm / stiffest ** 2),
  ]
  return Math.min(1, Math.max(0, ...lengths.filter(Number.isFinite)) || 1)
}

/**
 * Null when the feasible set is a single point. A level of its own replaces 1/μ in the constraint alone. With z = radius·u, three units take the problem to the ball:
 *
 *   levelUnit = 1/μ for (P_μ), so that h ≡ 1, and h's peak for (P), so that h runs from `leastLevel` at the boundary to 1
 *   valueUnit ≈ the most that the objective can vary: radius·|slope| + ½radius²·|curvature| + the range of ξ²/2h
 *   xiUnit    = √(valueUnit·levelUnit), so that ξ²/2h keeps its form
 *
 * The multipliers then scale as μς = α·√(valueUnit/levelUnit) and σ = ρ·valueUnit/radius².
 */
export function ballOf(model: Model, given?: number, givenLevel?: number): Ball | null {
  const mu = hasFraction(model.problem) ? given : 1
  const level = givenLevel ?? (mu === undefined ? model.problem.delta : levelAt(model.problem, mu))
  const radius = radiusAt(model, level)
  if (radius === 0) return null
  const { atCentre, n, peak } = model
  const area = radius * radius
  const levelUnit = mu === undefined ? peak : 1 / mu
  const leastLevel = mu === undefined ? level / peak : 1
  const bend = area * norm(model.curvature)
  const xiRange = radius * norm(atCentre.xiSlope) + (area * model.well[n - 1]) / 2
  const xiSize = Math.abs(atCentre.xi)
  const valueUnit =
    radius * norm(atCentre.slope) +
      bend / 2 +
      ((xiSize + xiRange) * (xiRange + xiSize * (1 - leastLevel))) / levelUnit ||
    // A constant objective has no scale, and must not be given a tolerance larger than any real one's.
    1 / LIMITS.magnitude
  const xiUnit = Math.sqrt(valueUnit) * Math.sqrt(levelUnit)
  const expansion = expansionFor(model, level)
  const slope = scaled(radius / valueUnit, expansion.slope)
  const xiSlope = scaled(radius / xiUnit, expansion.xiSlope)
  const ball: Ball = {
    model,
    expansion,
    n,
    curvature: scaled(area / valueUnit, model.curvature),
    slope,
    xi: expansion.xi / xiUnit,
    xiSlope,
    well: scaled(area / xiUnit, model.well),
    hub: scaled(1 / radius, expansion.hub),
    clearance: (expansion.h - level) / (peak - level),
    leastLevel,
    levelRange: 1 - leastLevel,
    radius,
    valueUnit,
    levelUnit,
    bend: bend / valueUnit,
    slopeNorm: norm(slope),
    xiSlopeNorm: norm(xiSlope),
    leastReach: 1,
  }
  if (expansion === model.atOrigin) ball.leastReach = ball.clearance < -ORIGIN_OUTSIDE ? 0 : featureSize(ball)
  return ball
}

export const isConstant = ({ slopeNorm, bend, well, n, levelRange, xi }: Ball): boolean =>
  !slopeNorm && !bend && !well[n - 1] && !(levelRange && xi)

/** Writes G into `matrix`. */
export function fillG({ n, curvature, well }: Ball, alpha: number, rho: number, matrix: number[]): void {
  for (let i = 0; i < n * n; i++) matrix[i] = curvature[i]
  for (let i = 0; i < n; i++) matrix[i * n + i] += alpha * well[i] + rho
}

/** Moves u along its radius, by a step that is small when u is near the boundary, so that u keeps its digits. */
export function ontoRim(ball: Ball, u: number[]): number[] {
  const clearance = clearanceOn(ball, u)
  const length = Math.sqrt(1 - clearance)
  return along(u, clearance / (length * (1 + length)), difference(u, ball.hub))
}

export function projectedOnBall(ball: Ball, u: number[]): number[] {
  return clearanceOn(ball, u) < 0 ? ontoRim(ball, u) : u
}

export function toX({ model, expansion, radius }: Ball, u: number[]): number[] {
  return along(expansion.origin, radius, stepInX(model, u))
}

export function toU({ model, expansion, radius }: Ball, x: number[]): number[] {
  return scaled(1 / radius, stepInZ(model, difference(x, expansion.origin)))
}

export function toValue({ expansion, valueUnit }: Ball, value: number): number {
  return expansion.q + valueUnit * value
}

export function toDualPoint(ball: Ball, { alpha, rho }: Multipliers, mu: number): { varsigma: number; sigma: number } {
  const { valueUnit, levelUnit, radius } = ball
  return { varsigma: (alpha * Math.sqrt(valueUnit / levelUnit)) / mu, sigma: (rho * valueUnit) / radius ** 2 }
}
