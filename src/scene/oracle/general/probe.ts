// The dual of a general problem at one choice of multipliers.
import { difference, unit } from '../../../core/linear/vectors.ts'
import { finish } from '../../../core/solvers/ellipsoid/solve.ts'
import { type DualReading, isFeasibleFor, type Oracle, type PartialMultipliers, type Prices } from '../oracle.ts'
import type { Solved } from '../solved.ts'
import { dualSketchIn } from './solve.ts'

export function readGeneralDual(solved: Solved, oracle: Oracle, given: PartialMultipliers): DualReading {
  const { plain, dual } = solved.answer
  const [sketch, held] = [dualSketchIn(solved), given.slice(0, -1)]
  const best = held.includes(null) && dual.place !== 'nowhere' ? finish(sketch.bestWith(held)).multipliers : null
  const sigma = best ?? held.map((price, at) => price ?? plain.prices[at] ?? 0)
  const none = { prices: [...sigma, 0], value: null, minimiser: null, isFeasible: false }
  if (sigma.some((price, at) => price < oracle.least[at])) return { ...none, status: 'negative-sigma' }
  // The solver searched harder than a sketch does, so no reading may be better than its answer.
  const { value, minimisers } = sketch.at(sigma)
  const bound = { ...none, value: Math.min(oracle.sign * value, dual.value), isEstimate: !sketch.isGlobalAt(sigma) }
  if (!Number.isFinite(bound.value)) return { ...none, status: 'unbounded' }
  if (minimisers.length !== 1) return { ...bound, status: 'singular' }
  return { ...bound, status: 'inside', minimiser: minimisers[0], isFeasible: isFeasibleFor(oracle, minimisers[0]) }
}

export const lagrangianMinimisers = (solved: Solved, prices: Prices): number[][] =>
  dualSketchIn(solved).at(prices.slice(0, -1)).minimisers

export function fallingDirection(solved: Solved, prices: Prices): number[] | null {
  const { points = [], direction } = dualSketchIn(solved).at(prices.slice(0, -1)).escape ?? {}
  const way = direction ?? (points.length > 1 && difference(points[points.length - 1], points[0]))
  return way ? unit(way) : null
}
