// Newton's method for a stationary point of any kind, inside the ball or along its rim.
import { type Spectrum, spectrumOfFlat } from '../../../linear/spectrum.ts'
import { along, dot, norm, zeros } from '../../../linear/vectors.ts'
import { type Ball, clearanceOn, ontoRim } from '../ball.ts'
import { fillHessian, type Local, localAt } from '../descent.ts'
import { xiSizeAt } from '../tolerance.ts'

/** A gradient this small, beside the terms that add up to it, is zero. */
const STATIONARY = 1e-10
/** An eigenvalue this small, beside the largest, is zero, and Newton takes no step along it. */
const FLAT = 1e-12

export interface Stationary {
  u: number[]
  /** Whether the constraint is held as an equation. */
  isOnRim: boolean
  local: Local
  /** The size of the terms of the gradient. */
  scale: number
}

export function readAt(ball: Ball, given: number[], isOnRim: boolean): Stationary {
  const u = isOnRim ? ontoRim(ball, ontoRim(ball, given)) : given
  const local = localAt(ball, u, isOnRim ? -Infinity : Infinity)
  const { alpha, rho, reach, stiff, level } = local
  const scale =
    ball.steepness +
    reach * ball.bend +
    Math.abs(alpha) * (ball.xiSteepness + reach * ball.well[ball.n - 1]) +
    Math.abs(rho) +
    // ξ is known only to its rounding, which the stiff direction magnifies.
    (1e-4 * xiSizeAt(ball, reach) * (norm(stiff) + 1e-6 * reach * ball.well[ball.n - 1])) / level
  return { u, isOnRim, local, scale }
}

export const isStationary = ({ local, scale }: Stationary): boolean => norm(local.gradient) <= STATIONARY * scale

/** The constraint's multiplier, as a share of the gradient's terms. It is 0 inside. */
export const pushOf = (ball: Ball, { local, scale }: Stationary): number =>
  (local.rho - ball.rise * local.alpha ** 2) / (scale || 1)

export function isKkt(ball: Ball, point: Stationary): boolean {
  return point.isOnRim
    ? pushOf(ball, point) >= -10 * STATIONARY
    : clearanceOn(ball, point.u) >= -1e-12 * point.local.reach
}

/** Of the objective, along the rim if the point is held there. The radial direction is then the last, and stiff. */
export function curvaturesAt(ball: Ball, { local }: Stationary): Spectrum {
  const hessian = zeros(ball.n * ball.n)
  fillHessian(ball, local, hessian)
  return spectrumOfFlat(hessian, ball.n)
}

/** Null if it does not converge. */
export function polish(ball: Ball, start: number[], isOnRim: boolean, rounds = 40): Stationary | null {
  let point = readAt(ball, start, isOnRim)
  for (let round = 0; round < rounds && Number.isFinite(point.scale); round++) {
    const { gradient, reach } = point.local
    if (norm(gradient) <= 1e-15 * point.scale) break
    const { values, vectors } = curvaturesAt(ball, point)
    const flat = FLAT * Math.max(-values[0], values[ball.n - 1])
    const step = vectors.reduce(
      (sum, v, i) => (Math.abs(values[i]) > flat ? along(sum, -dot(v, gradient) / values[i], v) : sum),
      zeros(ball.n),
    )
    const next = readAt(ball, along(point.u, Math.min(1, 0.5 / norm(step)), step), isOnRim)
    if (isStationary(point) && !(norm(next.local.gradient) < norm(gradient))) break
    point = next
    if (norm(step) <= 1e-13 * reach) break
    if (clearanceOn(ball, point.u) < -1) return null
  }
  return isStationary(point) ? point : null
}
