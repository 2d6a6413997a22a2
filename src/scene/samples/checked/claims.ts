// What may be ticked as checked exactly. It follows from the checker's bounds alone: the solver's answer only says
// which claims are on screen.
import { approximately } from '../../../core/problem/rational.ts'
import type { Bound, Bounds } from '../../../core/proof/checker/check.ts'

export type Claim =
  'Infeasibility' | 'Unboundedness' | 'Optimum' | 'Bound and feasible point' | 'Bound' | 'Feasible point'

/** Of a problem that is minimised. `lower` and `upper` are proved, and are infinite where nothing is. */
export function claimOf(
  { lower, upper }: Bounds,
  shown: { value: number; dual: { value: number }; tolerance: number },
): Claim | null {
  if (lower === Infinity) return 'Infeasibility'
  if (upper === -Infinity) return 'Unboundedness'
  const agrees = (bound: Bound, value: number): boolean => {
    const distance = typeof bound === 'number' ? Infinity : Math.abs(approximately(bound) - value)
    return Number.isFinite(distance) && distance <= 100 * shown.tolerance + 1e-14 * Math.abs(value)
  }
  if (!agrees(upper, shown.value)) return agrees(lower, shown.dual.value) ? 'Bound' : null
  if (agrees(lower, shown.value)) return 'Optimum'
  return agrees(lower, shown.dual.value) ? 'Bound and feasible point' : 'Feasible point'
}
