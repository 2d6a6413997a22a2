import { factorise, multiply, solveWith } from '../linear/cholesky.ts'
import { spectrumOfFlat } from '../linear/spectrum.ts'
import { along, dot, norm, unit, zeros } from '../linear/vectors.ts'
import {
  type Ball,
  fillG,
  levelOn,
  type Multipliers,
  objectiveOn,
  pulledIn,
  roundingAt,
  toleranceAt,
  xiOn,
} from './ball.ts'

const RIM = 1 - 1e-14

/** A feasible point and its objective. */
export interface Candidate {
  u: number[]
  value: number
}

/** The objective near a point, with the multipliers that the point would have as a minimiser. */
export interface Local extends Multipliers {
  /** Whether the objective pushes the point against the rim. If so, the derivatives are taken along the rim. */
  pressed: boolean
  gradient: number[]
  /** ∇ξ − α∇h: the direction in which the well term is stiff. */
  stiff: number[]
  level: number
}

export function localAt(ball: Ball, u: number[], leastPush = 0): Local {
  const { n, rise } = ball
  const level = levelOn(ball, u)
  const xi = xiOn(ball, u)
  // The sign of a ξ that is all rounding must not decide whether G is definite.
  const alpha = Math.abs(xi) > 4 * Number.EPSILON * ball.xiSize ? xi / level : 0
  const gradient = zeros(n)
  const stiff = zeros(n)
  let rho = rise * alpha * alpha
  multiply(ball.curvature, n, u, gradient)
  for (let i = 0; i < n; i++) {
    const xiSlope = ball.well[i] * u[i] + ball.xiSlope[i]
    gradient[i] += ball.slope[i] + alpha * xiSlope + rho * u[i]
    stiff[i] = xiSlope + 2 * rise * alpha * u[i]
  }
  const push = -dot(gradient, u)
  const pressed = push > leastPush && dot(u, u) >= RIM
  if (pressed) {
    rho += push
    for (let i = 0; i < n; i++) gradient[i] += push * u[i]
  }
  return { alpha, rho, pressed, gradient, stiff, level }
}

/** Writes the Hessian into `matrix`. On the rim, the radial direction is decoupled and given curvature 1. */
function fillHessian(ball: Ball, u: number[], local: Local, matrix: number[]): void {
  const { n } = ball
  const { stiff, level } = local
  fillG(ball, local.alpha, local.rho, matrix)
  for (let i = 0; i < n; i++) for (let j = 0; j < n; j++) matrix[i * n + j] += (stiff[i] * stiff[j]) / level
  if (!local.pressed) return
  const image = zeros(n)
  multiply(matrix, n, u, image)
  const radial = dot(image, u) + 1
  for (let i = 0; i < n; i++) {
    for (let j = 0; j < n; j++) matrix[i * n + j] += radial * u[i] * u[j] - image[i] * u[j] - u[i] * image[j]
  }
}

/** The feasible direction in which the objective bends least. */
export function softestDirection(ball: Ball, u: number[]): { curvature: number; direction: number[] } {
  const hessian = zeros(ball.n * ball.n)
  // A push that is only rounding must not hide a valley that leaves the rim.
  fillHessian(ball, u, localAt(ball, u, toleranceAt(ball, u)), hessian)
  const { values, vectors } = spectrumOfFlat(hessian, ball.n)
  return { curvature: values[0], direction: vectors[0] }
}

/** Takes a step, staying on the rim when pressed there and stopping at the rim otherwise. */
function moved(u: number[], step: number[], pressed: boolean): number[] {
  const end = along(u, 1, step)
  if (pressed) return unit(end)
  const room = 1 - dot(u, u)
  if (dot(end, end) <= 1 || room <= 1 - RIM) return pulledIn(end)
  const outward = dot(u, step)
  return unit(along(u, room / (outward + Math.sqrt(outward ** 2 + room * dot(step, step))), step))
}

/** A straight step climbs the wall of a narrow curved valley; this one returns to the ξ that the step aimed for. */
function corrected(ball: Ball, u: number[], step: number[], end: number[], local: Local): number[] {
  const { alpha, stiff, pressed } = local
  const miss = xiOn(ball, end) - alpha * levelOn(ball, end) - dot(stiff, step)
  const across = pressed ? along(stiff, -dot(stiff, u), u) : stiff
  const back = along(end, -miss / dot(across, across), across)
  return pressed ? unit(back) : pulledIn(back)
}

export interface DescentOptions {
  /** Short steps follow the gradient, and so stay in the basin where they began. */
  maxStep?: number
  onStep?: (u: number[]) => void
}

/** Damped Newton steps to a stationary point, nearly always a local minimum. */
export function descend(ball: Ball, start: number[], { maxStep = Infinity, onStep }: DescentOptions = {}): Candidate {
  const { n } = ball
  const matrix = zeros(n * n)
  const step = zeros(n)
  let u = pulledIn(start)
  let value = objectiveOn(ball, u)
  let local = localAt(ball, u)
  const leastCaution = Math.max(1e-3, 1 / maxStep)
  let caution = Math.max(0.1, leastCaution)
  for (let tries = 200 + 40 / maxStep; tries > 0 && caution < 1e18; tries--) {
    const noise = roundingAt(ball, local.alpha) / 200
    // The second term keeps rounding in the gradient from sending a step far along a flat valley.
    const damping = caution * (norm(local.gradient) + noise) + 1e6 * noise
    fillHessian(ball, u, local, matrix)
    for (let i = 0; i < n; i++) {
      matrix[i * n + i] += damping
      step[i] = -local.gradient[i]
    }
    if (!factorise(matrix, n)) {
      caution *= 8
      continue
    }
    solveWith(matrix, n, step)
    const settled = -dot(step, local.gradient) <= noise
    let next = moved(u, step, local.pressed)
    let nextValue = objectiveOn(ball, next)
    if (!settled && !(nextValue < value)) {
      const back = corrected(ball, u, step, next, local)
      if (norm(along(back, -1, next)) < norm(step)) nextValue = objectiveOn(ball, (next = back))
    }
    if (nextValue <= value + noise && norm(step) <= 2 * maxStep) {
      u = next
      value = nextValue
      caution = Math.max(caution / 4, leastCaution)
      onStep?.(u)
      if (!settled) local = localAt(ball, u)
    } else caution *= 4
    if (settled) break
  }
  return { u, value }
}
