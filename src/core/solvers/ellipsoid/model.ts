import { solveLower, solveUpper } from '../../linear/cholesky.ts'
import { spectrum } from '../../linear/spectrum.ts'
import { along, difference, dot, scaled, times, transposed, zeros } from '../../linear/vectors.ts'
import type { Ellipsoid } from '../../problem/ellipsoid.ts'
import { hasFraction, hAt, levelAt, type Problem, symmetricPart } from '../../problem/problem.ts'
import { validate } from '../../problem/validate.ts'

/**
 * The problem about one point, with x = origin + Σ zᵢ·axes[i]:
 * the quadratic part is q + slopeᵀz + ½zᵀ·curvature·z,  ξ = xi + xiSlopeᵀz + ½Σ wellᵢzᵢ²,  and h + hubᵀz − ½|z|² is h.
 */
export interface Expansion {
  origin: number[]
  q: number
  slope: number[]
  xi: number
  xiSlope: number[]
  h: number
  /** The rounding error in `h`. */
  hError: number
  /** The ellipsoid's centre, in z. */
  hub: number[]
}

/** A problem along axes in which both BᵀB and H are diagonal. */
export interface Model extends Ellipsoid {
  problem: Problem
  n: number
  axes: number[][]
  curvature: number[]
  well: number[]
  /** fᵀ·axes, to tell the two terms of the quadratic part apart. */
  force: number[]
  atCentre: Expansion
  atOrigin: Expansion
}

export function modelOf(given: Problem): Model {
  const { factor, centre, peak, peakError } = validate(given)
  const noWell = given.rung === 'quadratic' && { B: [given.f.map(() => 0)], lambda: 0 }
  const problem = { ...given, ...noWell, Q: symmetricPart(given.Q), H: symmetricPart(given.H) }
  const { Q, f, r = 0, B, lambda, c = 0 } = problem
  const n = f.length

  const whitened = B.map((row) => row.slice())
  for (const row of whitened) solveLower(factor, n, row)
  const columns = transposed(whitened)
  const { values, vectors: axes } = spectrum(n, (i, j) => dot(columns[i], columns[j]))
  for (const axis of axes) solveUpper(factor, n, axis)

  const curvature = zeros(n * n)
  axes.forEach((axis, i) => {
    const image = times(Q, axis)
    for (let j = 0; j <= i; j++) curvature[i * n + j] = curvature[j * n + i] = dot(axes[j], image)
  })
  const pull = times(Q, centre)
  const image = times(B, centre)
  const force = times(axes, f)
  const none = zeros(n)
  const atCentre: Expansion = {
    origin: centre,
    q: dot(centre, pull) / 2 - dot(f, centre) + r,
    slope: times(axes, difference(pull, f)),
    xi: dot(image, image) / 2 - lambda,
    xiSlope: times(axes, times(transposed(B), image)),
    h: peak,
    hError: peakError,
    hub: none,
  }
  const hub = scaled(-1, times(axes, problem.b))
  const atOrigin: Expansion = {
    origin: none,
    q: r,
    slope: scaled(-1, force),
    xi: -lambda,
    xiSlope: none,
    h: c,
    hError: 4 * Number.EPSILON * Math.abs(c),
    hub,
  }
  const well = values.map((value) => Math.max(value, 0))
  return { problem, n, factor, centre, peak, peakError, axes, curvature, well, force, atCentre, atOrigin }
}

/**
 * A small feasible set keeps its digits about its centre. A large one holds or almost reaches x = 0, where the wells lie,
 * and there an expansion about a distant centre would be all cancellation.
 */
export function expansionFor(model: Model, level: number): Expansion {
  const { h } = model.atOrigin
  return level - h < (model.peak - h) / 8 ? model.atOrigin : model.atCentre
}

/** Σ zᵢ·axes[i]: a step in z as a step in x. */
export function stepInX({ axes, n }: Model, z: number[]): number[] {
  const step = zeros(n)
  for (let i = 0; i < n; i++) for (let j = 0; j < n; j++) step[j] += z[i] * axes[i][j]
  return step
}

export function stepInZ({ axes, problem }: Model, step: number[]): number[] {
  return times(axes, times(problem.H, step)).map((entry) => -entry)
}

/** P_μ's gradient in z. */
export function slopeAtCentre({ atCentre: { slope, xi, xiSlope } }: Model, mu: number): number[] {
  return along(slope, mu * xi, xiSlope)
}

/** [μ₀, 1/δ], and without a fraction just 1. */
export function muRange({ peak, problem }: Model): [number, number] {
  if (!hasFraction(problem)) return [1, 1]
  return [Math.min(1 / peak, 1 / problem.delta), 1 / problem.delta]
}

/** The radius in z of the set h ≥ level, which is 0 when only the centre is left. */
export function radiusAt({ peak, peakError }: Model, level: number): number {
  return peak - level > peakError ? Math.sqrt(2 * (peak - level)) : 0
}

/** u: how far x is from meeting the constraint. It is feasible where this is not positive. */
export const violationAt = ({ problem }: Model, mu: number, x: number[]): number =>
  levelAt(problem, mu) - hAt(problem, x)

export function isFeasible(model: Model, mu: number, x: number[]): boolean {
  return violationAt(model, mu, x) <= 1e-9 * Math.abs(model.peak) + model.peakError
}
