// Dual ascent. The dual's slope in a multiplier is that constraint's violation at the Lagrangian's minimiser, so a step
// along the violation climbs it. Only the multipliers that a view draws are stepped. The rest stay at their best, as it draws them.
import { along, difference, norm } from '../../core/linear/vectors.ts'
import { niceStep } from '../../core/plane/frame.ts'
import type { DualReading, Oracle, PartialMultipliers } from '../oracle/oracle.ts'
import type { Moment } from './moment.ts'
import { multipliersWith } from './probe.ts'

const withPlaces = (oracle: Oracle, places: number[], prices: number[]): PartialMultipliers =>
  multipliersWith(oracle, Object.fromEntries(places.map((at, k) => [at, prices[k]])))

const pricesAt = ({ prices }: DualReading, places: number[]): number[] => places.map((at) => prices[at])

/** The dual's slope in one multiplier, from its values on both sides, or at the edge of its domain on one. */
function slopeByValues(oracle: Oracle, here: DualReading, places: number[], k: number): number {
  const prices = pricesAt(here, places)
  const step = 1e-3 * (norm(prices) || 1)
  const slopes = [-step, step].flatMap((move) => {
    const { value } = oracle.dualAt(withPlaces(oracle, places, prices.with(k, prices[k] + move)))
    return value === null ? [] : (value - (here.value as number)) / move
  })
  return slopes.reduce((mean, slope) => mean + slope / slopes.length, 0)
}

/** A supergradient of the dual, at a reading that gives a bound. */
export function violationsFor(oracle: Oracle, here: DualReading, places: number[]): number[] {
  // Of several minimisers any will do, unless another multiplier is to stay at its best.
  const hasOthers = places.length < oracle.scales.length
  const x = here.minimiser ?? (hasOthers ? undefined : oracle.minimisersAt(here)[0])
  const violations = x ? oracle.violationsAt(x) : []
  return places.map((at, k) => violations[at] ?? slopeByValues(oracle, here, places, k))
}

/** The multipliers after one step. That of an inequality stops at 0. */
export function ascentFrom(oracle: Oracle, here: DualReading, places: number[], size: number): PartialMultipliers {
  const moved = along(pricesAt(here, places), size, violationsFor(oracle, here, places))
  return withPlaces(
    oracle,
    places,
    moved.map((price, k) => Math.max(price, oracle.least[places[k]])),
  )
}

/** Where an ascent begins: at 0, as in the textbook, if that gives a bound and is not already best. */
export function ascentStart({ oracle, answer, traits }: Moment, places: number[]): PartialMultipliers {
  const [zero, plain] = [0, 1].map((share) =>
    withPlaces(
      oracle,
      places,
      places.map((at) => share * (answer.plain.prices[at] ?? 0) + 0),
    ),
  )
  const here = oracle.dualAt(zero)
  const isShort = (here.value ?? Infinity) < answer.dual.value - answer.tolerance
  // Where the Lagrangian only approaches its infimum, there is no violation to step along.
  return isShort && (traits.hasHessian || oracle.minimisersAt(here).length) ? zero : plain
}

/** A round step size, with which the first step goes about a third of the way. */
export function usualStepSize({ oracle, answer }: Moment, start: PartialMultipliers, places: number[]): number {
  const here = oracle.dualAt(start)
  if (here.value === null) return 1
  const from = pricesAt(here, places)
  const way = difference(
    places.map((at) => answer.dual.prices?.[at] ?? 2 * here.prices[at] + 1),
    from,
  )
  const size = norm(way) / norm(violationsFor(oracle, here, places)) / 3
  return size > 0 && size < Infinity ? Number(niceStep(size).toPrecision(1)) : 1
}
