import { along, difference, dot, norm, scaled } from '../linear/vectors.ts'
import { type Model, radiusAt, stepInX, stepInZ } from './model.ts'

/**
 * (P) or (P_μ) on the unit ball, scaled so that the objective varies by about 1. Both read
 *
 *   minimise  slopeᵀu + ½uᵀ·curvature·u + ξ(u)² / 2h(u)   over |u| ≤ 1,    h(u) = floor + rise·(1 − |u|²),
 *
 * with rise = 0 for (P_μ). The multipliers are α for ξ and ρ for the ball, and G = curvature + α·diag(well) + ρI.
 */
export interface Ball {
  model: Model
  n: number
  curvature: number[]
  slope: number[]
  xi: number
  xiSlope: number[]
  well: number[]
  floor: number
  rise: number
  /** z = radius·u */
  radius: number
  /** One unit of the ball's objective, and of its h, in the problem's own units. */
  valueUnit: number
  levelUnit: number
  /** Bounds on the quadratic part and on ξ over the ball. */
  quadraticSize: number
  xiSize: number
}

export interface Multipliers {
  alpha: number
  rho: number
}

const RELATIVE_TOLERANCE = 1e-8
const ROUNDING = 1e-13

/** Null when the feasible set is a single point. */
export function ballOf(model: Model, mu?: number): Ball | null {
  const level = mu === undefined ? model.problem.delta : 1 / mu
  const radius = radiusAt(model, level)
  if (radius === 0) return null
  const area = radius * radius
  const levelUnit = mu === undefined ? model.peak : level
  const floor = level / levelUnit
  const quadraticSize = radius * norm(model.slope) + (area * norm(model.curvature)) / 2
  const xiSwing = radius * norm(model.xiSlope) + (area * model.well[model.n - 1]) / 2
  const xiSize = Math.abs(model.xi) + xiSwing
  const valueUnit = quadraticSize + (xiSize * (xiSwing + Math.abs(model.xi) * (1 - floor))) / levelUnit || 1
  const xiUnit = Math.sqrt(valueUnit) * Math.sqrt(levelUnit)
  return {
    model,
    n: model.n,
    curvature: scaled(area / valueUnit, model.curvature),
    slope: scaled(radius / valueUnit, model.slope),
    xi: model.xi / xiUnit,
    xiSlope: scaled(radius / xiUnit, model.xiSlope),
    well: scaled(area / xiUnit, model.well),
    floor,
    rise: 1 - floor,
    radius,
    valueUnit,
    levelUnit,
    quadraticSize: quadraticSize / valueUnit,
    xiSize: xiSize / xiUnit,
  }
}

export function xiOn({ n, xi, xiSlope, well }: Ball, u: number[]): number {
  let sum = xi
  for (let i = 0; i < n; i++) sum += u[i] * (xiSlope[i] + (well[i] * u[i]) / 2)
  return sum
}

export function levelOn({ floor, rise }: Ball, u: number[]): number {
  return floor + rise * Math.max(0, 1 - dot(u, u))
}

function quadraticOn({ n, curvature, slope }: Ball, u: number[]): number {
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

/** Writes G into `matrix`. */
export function fillG({ n, curvature, well }: Ball, alpha: number, rho: number, matrix: number[]): void {
  for (let i = 0; i < n * n; i++) matrix[i] = curvature[i]
  for (let i = 0; i < n; i++) matrix[i * n + i] += alpha * well[i] + rho
}

/** How much of a value computed with this α may be rounding error, with room to spare. */
export function roundingAt({ quadraticSize, xiSize }: Ball, alpha: number): number {
  return ROUNDING * (quadraticSize + xiSize * (Math.abs(alpha) + 1e-9 * xiSize)) || ROUNDING
}

/** How near a bound must come to the value at u to prove it: a share of the objective's three terms there. */
export function toleranceAt(ball: Ball, u: number[]): number {
  const { model, radius, valueUnit } = ball
  const xi = xiOn(ball, u)
  const alpha = xi / levelOn(ball, u)
  const linear = (dot(model.problem.f, model.centre) + radius * dot(model.force, u)) / valueUnit
  const square = model.q / valueUnit + quadraticOn(ball, u) + linear
  const terms = Math.abs(square) + Math.abs(linear) + (alpha * xi) / 2
  return RELATIVE_TOLERANCE * Math.min(terms, 1) + roundingAt(ball, alpha)
}

export function pulledIn(u: number[]): number[] {
  const length = norm(u)
  return length > 1 ? scaled(1 / length, u) : u
}

export function toX({ model, radius }: Ball, u: number[]): number[] {
  return along(model.centre, radius, stepInX(model, u))
}

export function toU({ model, radius }: Ball, x: number[]): number[] {
  return scaled(1 / radius, stepInZ(model, difference(x, model.centre)))
}

export function toValue({ model, valueUnit }: Ball, value: number): number {
  return model.q + valueUnit * value
}

export function toDualPoint(ball: Ball, { alpha, rho }: Multipliers, mu: number): { varsigma: number; sigma: number } {
  const { valueUnit, levelUnit, radius } = ball
  return { varsigma: (alpha * Math.sqrt(valueUnit / levelUnit)) / mu, sigma: (rho * valueUnit) / radius ** 2 }
}
