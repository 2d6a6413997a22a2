// Newton's method for a stationary point of any kind, with some constraints held as equations.
import { complementOf, orthonormalised, restrictedSpectrum } from '../linear/spectrum.ts'
import { along, distance, dot, norm, tabulate, zeros } from '../linear/vectors.ts'
import { ACTIVE, DEPENDENT, hasNormal, STATIONARY } from './multipliers.ts'
import type { Local, SmoothFunction, SmoothProgram } from './smooth.ts'

/** An eigenvalue this small, beside the largest, is zero, and Newton takes no step along it. */
const FLAT = 1e-12
/** Enough for a multiple root, to which Newton's method converges only linearly. */
const ROUNDS = 60
/** After this many rounds, each must come nearer. */
const PATIENCE = 24
/** As shares of the reach: a long step, and the longest that is taken. */
const [LONG, LONGEST] = [1 / 300, 1 / 16]

export const lagrangianHessian = (objective: Local, constraints: Local[], sigma: number[]): number[][] =>
  objective.gradient.map((_, i, { length }) =>
    constraints.reduce(
      (row, { hessian }, c) => (hessian && sigma[c] ? along(row, sigma[c], hessian[i]) : row),
      tabulate(length, (j) => objective.hessian?.[i][j] ?? 0),
    ),
  )

/** `axes` are the constraints' normals made orthonormal, with null for one that depends on those before it. */
interface OnSurface {
  x: number[]
  held: Local[]
  axes: (number[] | null)[]
}

/** A point near the start at which every function is zero. Null if the steps stop shrinking before one is reached. */
export function projected(functions: SmoothFunction[], start: number[]): OnSurface | null {
  for (let [x, round, last] = [start, 0, Infinity]; ; round++) {
    const held = functions.map((k) => k(x))
    const axes = orthonormalised(
      held.map((k) => (hasNormal(k) ? k.gradient : zeros(x.length))),
      DEPENDENT,
    )
    const step = held.reduce((sum, { value, gradient }, i) => {
      const axis = axes[i]
      return axis ? along(sum, -(value + dot(gradient, sum)) / dot(gradient, axis), axis) : sum
    }, zeros(x.length))
    const isWithin = (share: number): boolean =>
      held.every(({ value, valueSize }) => Math.abs(value) <= share * valueSize)
    if (isWithin(1e-15) || !norm(step) || round > ROUNDS || (round > 3 && !(norm(step) < last))) {
      return isWithin(ACTIVE) ? { x, held, axes } : null
    }
    ;[x, last] = [along(x, 1, step), norm(step)]
  }
}

/**
 * The point at which Newton's method stops, which the caller must test. It stays within `reach` of the start.
 * Null if no point there holds the constraints.
 */
export function newtonFrom(
  program: SmoothProgram,
  functions: SmoothFunction[],
  start: number[],
  reach: number,
): number[] | null {
  let best: { x: number[]; miss: number } | null = null
  let [point, wasLong] = [projected(functions, start), false]
  for (let round = 0; point && round < ROUNDS && distance(point.x, start) <= reach; round++) {
    const { x, held, axes } = point
    const objective = program.objective(x)
    const sigma = zeros(held.length)
    const gradient = axes.reduceRight<number[]>(
      (rest, axis, i) =>
        axis ? along(rest, (sigma[i] = -dot(rest, axis) / dot(held[i].gradient, axis)), held[i].gradient) : rest,
      objective.gradient,
    )
    const miss = norm(gradient) / (objective.gradientSize || 1)
    const isStuck = best && miss >= best.miss && (best.miss <= STATIONARY || round > PATIENCE)
    if (isStuck || !Number.isFinite(miss + objective.value)) break
    best = { x, miss }
    if (miss <= 1e-15) break
    const { values, vectors } = restrictedSpectrum(
      lagrangianHessian(objective, held, sigma),
      complementOf(axes, x.length),
    )
    // A long step leaves a curved valley, so the next one only returns to it, along the stiffest directions.
    const flat = (wasLong ? 0.5 : FLAT) * Math.max(...values.map(Math.abs))
    const step = vectors.reduce(
      (sum, v, i) => (Math.abs(values[i]) > flat ? along(sum, -dot(v, gradient) / values[i], v) : sum),
      zeros(x.length),
    )
    if (!wasLong && norm(step) <= 1e-15 * program.lengthAt(x)) break
    wasLong = norm(step) > LONG * reach
    point = projected(functions, along(x, Math.min(1, (LONGEST * reach) / norm(step)), step))
  }
  return best?.x ?? null
}
