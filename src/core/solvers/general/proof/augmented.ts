// A Lagrangian that is convex only along its active constraints becomes convex when their squares are added to it.
import { tabulate } from '../../../linear/vectors.ts'
import type { Found } from '../local/explore.ts'
import { simplest } from '../local/simplest.ts'
import type { Task } from '../task.ts'
import { type Derivatives, rangesNear } from './derivatives.ts'
import { add, type Interval, magnitudeOf, scale } from './interval.ts'
import { rangeAt } from './propagate.ts'
import { sagsOf } from './tangent.ts'

/** A row's node with its multiplier, so that the product is at most 0 at every feasible point. */
export interface Price {
  node: number
  weight: number
  isEquation: boolean
}

export function pricesOf({ rows }: Task, { multipliers }: Found, factor = 1): Price[] {
  return rows.flatMap(({ node, sign, relation }, r) => {
    const sigma = simplest(factor * multipliers[r], 1e-14 * Math.abs(factor * multipliers[r]))
    return sign && (relation === '=' || sigma > 0) ? { node, weight: sign * sigma, isEquation: relation === '=' } : []
  })
}

/**
 * Adds ρk² for each active constraint k, which costs nothing at a feasible point while ρ|k| ≤ σ. Over the box
 * k = k(x) + g·d for some gradient g there, so k² is at least (a·d)²/4 − (r·|d|)²/2 − k(x)² if g is within r of a.
 * Returns what `sagsOf` does for the new Hessian, and the sum of ρ·k(x)².
 */
export function augmentedSags(
  task: Task,
  all: Price[],
  overBox: Derivatives,
  hessian: Interval[],
  sizes: number[],
  x: number[],
): [number[] | null, number] {
  const { n, scales } = task
  const widths = tabulate(
    n,
    (i) => Math.min(overBox.ranges.hi[i] - overBox.ranges.lo[i], Math.abs(x[i]) + scales[i]) || 1e-9,
  )
  let strength = 0
  hessian.forEach((entry, at) => {
    const size = at % (n + 1) ? magnitudeOf(entry) : Math.abs(entry[0])
    strength = Math.max(strength, size * widths[at % n] * widths[Math.floor(at / n)])
  })
  const prices = all.filter(({ node }) => overBox.isSmooth[node])
  const atX = rangesNear(task, x, overBox.ranges)
  for (const times of prices.length && strength < Infinity ? [16, 1e3, 1e6] : []) {
    const [matrix, grown] = [hessian.slice(), sizes.slice()]
    let loss = 0
    for (const { node, weight, isEquation } of prices) {
      const gradient = overBox.gradients[node]
      const [a, r] = [gradient.map(([lo, hi]) => (lo + hi) / 2), gradient.map(([lo, hi]) => 0.51 * (hi - lo))]
      const [length, blur] = [a, r].map((v) => v.reduce((sum, entry, i) => sum + Math.abs(entry) * widths[i], 0))
      const most = isEquation ? Infinity : (0.99 * Math.abs(weight)) / magnitudeOf(rangeAt(overBox.ranges, node))
      const rho = Math.min((times * strength) / length ** 2, most)
      if (!(rho > 0 && rho < Infinity && blur < length)) continue
      loss += 1.01 * rho * magnitudeOf(rangeAt(atX, node)) ** 2
      for (let i = 0; i < n; i++) {
        for (let j = 0; j <= i; j++) {
          matrix[i * n + j] = add(matrix[i * n + j], scale(rho / 2, scale(a[i], [a[j], a[j]])))
        }
        matrix[i * n + i] = add(matrix[i * n + i], [(-rho * blur * r[i]) / widths[i], 0])
        grown[i] += rho * a[i] ** 2
      }
    }
    const sags = sagsOf(matrix, n, grown)
    if (sags) return [sags, loss]
  }
  return [null, 0]
}
