import { along, difference, dot, norm, times } from '../../linear/vectors.ts'
import { hAt, levelAt, xiAt } from '../../problem/problem.ts'
import type { Model } from './model.ts'

/** Places after the leading digit of the point, or of the ellipsoid's centre. */
const PLACES = [2, 13]

/**
 * Rounding leaves 7e−18 where the answer is 0, and on a flat minimum such as that of x⁴ it leaves 1e−4.
 * The rounder point is taken, if it is no worse.
 */
export function roundedIfNoWorse({ problem, centre }: Model, x: number[], mu?: number): number[] {
  const well = (at: number[]): number => ((mu ?? 1 / hAt(problem, at)) * xiAt(problem, at) ** 2) / 2
  const level = Math.min(hAt(problem, x), mu ? levelAt(problem, mu) : problem.delta)
  const leading = Math.floor(Math.log10(Math.max(norm(x), norm(centre))))
  for (const places of PLACES) {
    const rounded = x.map((entry) => Number(`${Math.round(entry * 10 ** (places - leading))}e${leading - places}`))
    const point = x.map((entry, i) =>
      Math.abs(rounded[i] - entry) < 10 ** (leading - places - 1) ? rounded[i] : entry,
    )
    const step = difference(point, x)
    if (!step.some(Boolean)) continue
    // As a difference it keeps its digits, however large the objective is.
    const rise = dot(step, difference(times(problem.Q, along(x, 0.5, step)), problem.f)) + well(point) - well(x)
    if (hAt(problem, point) >= level && rise <= 0) return point
  }
  return x
}
