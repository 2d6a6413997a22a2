// The ordinary Lagrangian dual d(σ), which is the ridge of the canonical one: its highest value over ς.
import { quadraticRoots } from '../../linear/roots.ts'
import { spectrum } from '../../linear/spectrum.ts'
import { along, dot, norm, scaled, tabulate, zeros } from '../../linear/vectors.ts'
import { type DualFunction, type DualPoint, pencilAt } from './dual.ts'
import { type Model, stepInX } from './model.ts'

export interface RidgePoint extends DualPoint {
  value: number
}

export const hasWell = ({ well, n }: Model): boolean => well[n - 1] > 0

/** The σ at or below which no ς makes G positive definite, so that d = −∞. It is −∞ itself if the well bends every direction. */
export function poleOf({ n, well, curvature }: Model): number {
  const free = well.filter((value) => value <= 1e-13 * well[n - 1]).length
  return free ? -spectrum(free, (i, j) => curvature[i * n + j]).values[0] : -Infinity
}

/** Null where d(σ) = −∞. Where the best ς is on the singular boundary, this is a point just inside it. */
export function ridgeAt(dual: DualFunction, sigma: number): RidgePoint | null {
  const { model, mu } = dual
  const least = 0 - model.problem.lambda
  const at = (varsigma: number): RidgePoint | null => {
    const value = dual.valueAt(varsigma, sigma)
    return value > -Infinity ? { varsigma, sigma, value } : null
  }
  if (!hasWell(model)) return at(least)

  // The dual is concave in ς, and G only grows with ς, so whatever lies left of its maximum is indefinite or rising.
  const size =
    -least + (norm(model.curvature) + Math.abs(sigma)) / (mu * model.well[model.n - 1]) || model.atCentre.xi || 1
  let [low, high, varsigma] = [least, Infinity, least + size]
  for (let round = 0; round < 150 && high - low > 1e-12 * Math.max(Math.abs(low), 1e-6 * size); round++) {
    const found = dual.derivativesAt(varsigma, sigma)
    if (found && found.gradient[0] <= 0) high = varsigma
    else low = varsigma
    const step = found ? -found.gradient[0] / found.hessian[0] : NaN
    if (found && Math.abs(found.gradient[0]) <= 1e-12 * mu * (Math.abs(varsigma) - least)) return at(varsigma)
    const fallback = high < Infinity ? (low + high) / 2 : least + 4 * (low - least)
    // Near the singular boundary Newton's steps are tiny, so every third round bisects.
    varsigma = varsigma + step > low && varsigma + step < high && round % 3 < 2 ? varsigma + step : fallback
  }
  return high < Infinity ? at(high) : null
}

/** Ξ where this α meets the singular boundary, in z about the centre: that σ, G's null vectors, the linear term, and a minimiser. */
export function troughAt(
  model: Model,
  alpha: number,
): { edge: number; flat: number[][]; pull: number[]; bottom: number[] } {
  const { values, vectors } = pencilAt(model, alpha)
  const pull = along(model.atCentre.slope, alpha, model.atCentre.xiSlope)
  const size = norm(model.curvature) + Math.abs(alpha) * model.well[model.n - 1]
  const isFlat = (i: number): boolean => values[i] - values[0] <= 1e-7 * size
  const bottom = vectors.reduce(
    (z, v, i) => (isFlat(i) ? z : along(z, -dot(v, pull) / (values[i] - values[0]), v)),
    zeros(model.n),
  )
  return { edge: -values[0], flat: vectors.filter((_, i) => isFlat(i)), pull, bottom }
}

/**
 * On the singular boundary Ξ has a whole line of minimisers, and those with ξ = ς minimise the Lagrangian.
 * These are the most and the least feasible of them.
 */
export function touchingPoints(model: Model, mu: number, varsigma: number): number[][] {
  const { well, atCentre } = model
  const { flat, bottom } = troughAt(model, mu * varsigma)
  const bendAlong = (v: number[]): number =>
    dot(
      v,
      v.map((entry, i) => entry * well[i]),
    )
  const slopeAlong = (z: number[], v: number[]): number =>
    dot(
      v,
      z.map((entry, i) => atCentre.xiSlope[i] + entry * well[i]),
    )
  const bent = flat.filter((v) => bendAlong(v) > 1e-12 * well[model.n - 1])
  // Every line through the minimiser with the least ξ meets ξ = ς twice.
  let middle = bottom
  for (let sweep = 0; sweep < (bent.length > 1 ? 20 : 1); sweep++) {
    for (const v of bent) middle = along(middle, -slopeAlong(middle, v) / bendAlong(v), v)
  }
  const inward = bent.reduce((sum, v) => along(sum, dot(v, middle), v), zeros(model.n))
  const turned =
    bent.length > 1
      ? tabulate(24, (k) => (k * Math.PI) / 24).map((turn) =>
          along(scaled(Math.cos(turn), bent[0]), Math.sin(turn), bent[1]),
        )
      : []
  const xi = atCentre.xi + dot(atCentre.xiSlope, middle) + bendAlong(middle) / 2
  const points = [...bent, ...turned, inward]
    .filter((v) => bendAlong(v) > 0)
    .flatMap((v) =>
      quadraticRoots(bendAlong(v) / 2, slopeAlong(middle, v), xi - varsigma).map((t) => along(middle, t, v)),
    )
    .sort((one, other) => norm(one) - norm(other))
  return (points.length ? [points[0], points[points.length - 1]] : []).map((z) =>
    along(model.centre, 1, stepInX(model, z)),
  )
}
