import { factorise, multiply, solveWith } from '../../linear/cholesky.ts'
import { spectrumOfFlat } from '../../linear/spectrum.ts'
import { along, difference, dot, norm, zeros } from '../../linear/vectors.ts'
import {
  type Ball,
  clearanceOn,
  fillG,
  levelOn,
  type Multipliers,
  objectiveOn,
  ontoRim,
  projectedOnBall,
  xiOn,
} from './ball.ts'
import { reachAt, roundingAt, sizeOfG, toleranceAt, xiSizeAt } from './tolerance.ts'

/** Projection onto the boundary is good to some tens of rounding errors, so a point with no more clearance is on it. */
const BOUNDARY_CLEARANCE = 1e-14
/** The well's stiff direction counts for this share of its curvature when the least curvature is judged: only its rounding leaks in. */
const STIFF_SHARE = 1e-6
/** `roundingAt` has a wide margin. This share of it is about the true error in one value. */
const NOISE_SHARE = 1 / 200
/** Damping of this many times the noise keeps rounding in the gradient from sending a step far along a flat valley. */
const NOISE_DAMPING = 1e6
/** Damping is caution·|gradient|, so a step is at most about 1/caution long. The first may cross the ball… */
const FIRST_CAUTION = 0.1
/** …later ones are as good as Newton's own… */
const LEAST_CAUTION = 1e-3
/** …and past this no step could change u. */
const MOST_CAUTION = 1e30
/** Enough tries for a curved valley, and with short steps for a path of this many radii. */
const TRIES = 200
const LONGEST_PATH = 40

/** A feasible point and its objective. */
export interface Candidate {
  u: number[]
  value: number
}

/** The objective near a point, with the multipliers that the point would have as a minimiser. */
export interface Local extends Multipliers {
  /** Whether the point is on the boundary with a positive multiplier. If so, the derivatives are taken along the boundary. */
  isActive: boolean
  isOnBoundary: boolean
  /** u − hub */
  outward: number[]
  gradient: number[]
  /** ∇ξ − α∇h: the direction in which the well term is stiff. */
  stiff: number[]
  level: number
  reach: number
}

export function localAt(ball: Ball, u: number[], leastPush = 0): Local {
  const { n, levelRange } = ball
  const level = levelOn(ball, u)
  const reach = reachAt(ball, u)
  const xi = xiOn(ball, u)
  // The sign of a ξ that is all rounding must not decide whether G is definite.
  const alpha = Math.abs(xi) > 4 * Number.EPSILON * xiSizeAt(ball, reach) ? xi / level : 0
  const outward = difference(u, ball.hub)
  const gradient = zeros(n)
  const stiff = zeros(n)
  let rho = levelRange * alpha * alpha
  multiply(ball.curvature, n, u, gradient)
  for (let i = 0; i < n; i++) {
    const xiSlope = ball.well[i] * u[i] + ball.xiSlope[i]
    gradient[i] += ball.slope[i] + alpha * xiSlope + rho * outward[i]
    stiff[i] = xiSlope + 2 * levelRange * alpha * outward[i]
  }
  const push = -dot(gradient, outward)
  const isOnBoundary = clearanceOn(ball, u) <= BOUNDARY_CLEARANCE * reach
  const isActive = isOnBoundary && push > leastPush
  if (isActive) {
    rho += push
    for (let i = 0; i < n; i++) gradient[i] += push * outward[i]
  }
  return { alpha, rho, isActive, isOnBoundary, outward, gradient, stiff, level, reach }
}

/** Writes the Hessian into `matrix`. On the boundary, the radial direction is decoupled and made stiff. */
export function fillHessian(ball: Ball, local: Local, matrix: number[]): void {
  const { n } = ball
  const { stiff, level, outward } = local
  fillG(ball, local.alpha, local.rho, matrix)
  for (let i = 0; i < n; i++) for (let j = 0; j < n; j++) matrix[i * n + j] += (stiff[i] * stiff[j]) / level
  if (!local.isActive) return
  const image = zeros(n)
  multiply(matrix, n, outward, image)
  const radial = dot(image, outward) + sizeOfG(ball, { ...local, rho: Math.abs(local.rho) })
  for (let i = 0; i < n; i++) {
    for (let j = 0; j < n; j++) {
      matrix[i * n + j] += outward[i] * (radial * outward[j] - image[j]) - image[i] * outward[j]
    }
  }
}

/** The feasible direction in which the objective bends least, and that curvature as a share of G's size. */
export function softestDirection(ball: Ball, u: number[]): { curvature: number; direction: number[] } {
  const hessian = zeros(ball.n * ball.n)
  // A push that is only rounding must not hide a valley that leaves the boundary.
  const local = localAt(ball, u, toleranceAt(ball, u))
  fillHessian(ball, local, hessian)
  const { values, vectors } = spectrumOfFlat(hessian, ball.n)
  return {
    curvature: values[0] / (sizeOfG(ball, local) + STIFF_SHARE * values[ball.n - 1] || 1),
    direction: vectors[0],
  }
}

/** Takes a step, staying on the boundary when the constraint is active and stopping at the boundary otherwise. */
function moved(ball: Ball, u: number[], step: number[], { isActive, isOnBoundary, outward }: Local): number[] {
  const end = along(u, 1, step)
  if (isActive) return ontoRim(ball, end)
  if (isOnBoundary || clearanceOn(ball, end) >= 0) return projectedOnBall(ball, end)
  const [clearance, away] = [clearanceOn(ball, u), dot(outward, step)]
  return ontoRim(ball, along(u, clearance / (away + Math.sqrt(away * away + clearance * dot(step, step))), step))
}

/** A straight step leaves a narrow curved valley, so this one returns to the ξ that the step aimed for. */
function corrected(ball: Ball, step: number[], end: number[], { alpha, stiff, isActive, outward }: Local): number[] {
  const miss = xiOn(ball, end) - alpha * levelOn(ball, end) - dot(stiff, step)
  const across = isActive ? along(stiff, -dot(stiff, outward), outward) : stiff
  return (isActive ? ontoRim : projectedOnBall)(ball, along(end, -miss / dot(across, across), across))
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
  let u = projectedOnBall(ball, start)
  let value = objectiveOn(ball, u)
  let local = localAt(ball, u)
  const leastCaution = Math.max(LEAST_CAUTION, 1 / maxStep)
  let caution = Math.max(FIRST_CAUTION, leastCaution)
  for (let tries = TRIES + LONGEST_PATH / maxStep; tries > 0 && caution < MOST_CAUTION; tries--) {
    const noise = NOISE_SHARE * roundingAt(ball, local.reach, local.alpha)
    const damping = caution * (norm(local.gradient) + noise) + NOISE_DAMPING * noise
    fillHessian(ball, local, matrix)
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
    let next = moved(ball, u, step, local)
    let nextValue = objectiveOn(ball, next)
    if (!settled && !(nextValue < value)) {
      const back = corrected(ball, step, next, local)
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
