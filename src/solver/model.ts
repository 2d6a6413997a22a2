import { solveLower, solveUpper } from '../linear/cholesky.ts'
import { spectrum } from '../linear/spectrum.ts'
import { difference, dot, times, transposed, zeros } from '../linear/vectors.ts'
import type { Ellipsoid } from '../problem/ellipsoid.ts'
import { type Problem, symmetricPart } from '../problem/problem.ts'
import { validate } from '../problem/validate.ts'

/**
 * A problem in coordinates z where both constraint forms are diagonal:
 * x = centre + Σ zᵢ·axes[i],  h = peak − ½|z|²,  ξ = xi + xiSlopeᵀz + ½Σ wellᵢzᵢ².
 */
export interface Model extends Ellipsoid {
  problem: Problem
  n: number
  axes: number[][]
  /** The quadratic part of the objective is q + slopeᵀz + ½zᵀ·curvature·z. */
  q: number
  slope: number[]
  curvature: number[]
  /** fᵀ·axes, to tell the two terms of the quadratic part apart. */
  force: number[]
  xi: number
  xiSlope: number[]
  well: number[]
}

export function modelOf(given: Problem): Model {
  const { factor, centre, peak, peakError } = validate(given)
  const problem = { ...given, Q: symmetricPart(given.Q), H: symmetricPart(given.H) }
  const { Q, f, B, lambda } = problem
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
  return {
    problem,
    n,
    factor,
    centre,
    peak,
    peakError,
    axes,
    q: dot(centre, pull) / 2 - dot(f, centre),
    slope: times(axes, difference(pull, f)),
    curvature,
    force: times(axes, f),
    xi: dot(image, image) / 2 - lambda,
    xiSlope: times(axes, times(transposed(B), image)),
    well: values.map((value) => Math.max(value, 0)),
  }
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

/** [μ₀, 1/δ] */
export function muRange({ peak, problem }: Model): [number, number] {
  return [Math.min(1 / peak, 1 / problem.delta), 1 / problem.delta]
}

/** The radius in z of the set h ≥ level, which is 0 when only the centre is left. */
export function radiusAt({ peak, peakError }: Model, level: number): number {
  return peak - level > peakError ? Math.sqrt(2 * (peak - level)) : 0
}
