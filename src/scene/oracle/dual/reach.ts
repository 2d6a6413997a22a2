// How far a dual is worth drawing.
import { along, difference, scaled } from '../../../core/linear/vectors.ts'
import { extent, quantile, type Range } from '../../../core/plane/frame.ts'
import type { Steps } from '../analysis.ts'
import { oracleOf } from '../oracleOf.ts'
import { type Solved, traitsIn } from '../solved.ts'
import type { Hypograph } from './hypograph.ts'

/** The multiplier's range holds 0 and its best value, with room beyond. `others` are taken in if they are near. */
export function reachOf(solved: Solved, priceUnits: number[], at: number, others: number[] = []): Range {
  const { dual, plain } = solved.answer
  // Where there is no maximiser, this is a point that is well on the way.
  const focus = (dual.prices ?? plain.prices).map(
    (price, i) => ((price ?? 0) / priceUnits[i]) * (dual.place === 'unattained' ? 2 : 1),
  )
  const size = Math.max(Math.abs(focus[at]), 0.4 * Math.max(...focus.map(Math.abs)))
  const room = 1.5 * (size > 1e-6 ? size : 0.7)
  const near = scaled(1 / priceUnits[at], others).filter(
    (price) => Math.abs(price - focus[at]) < (traitsIn(solved).hasWell ? 30 : 3) * room,
  )
  const [low, high] = extent([focus[at] - room, focus[at] + room, ...scaled(1.25, near)])
  const isFree = oracleOf(solved).least[at] < 0
  return scaled(priceUnits[at], [isFree ? Math.min(low, -0.25 * high) : 0, Math.max(high, -0.45 * low)]) as Range
}

/** The best multipliers within some ranges, and last the dual's value. Null if it is infinite all over them. */
export function* maximumIn(
  { answer: { dual, ray } }: Solved,
  hypograph: Hypograph,
  places: number[],
  ranges: Range[],
): Steps<number[] | null> {
  const best = places.map((at) => dual.prices?.[at] ?? NaN)
  if (best.every((price, k) => price >= ranges[k][0] && price <= ranges[k][1])) return [...best, dual.value]
  // Where the other constraints contradict each other, their multipliers alone raise the dual without limit.
  if (ray && places.every((at) => !ray[at]) && dual.place === 'endless') return null
  return yield* hypograph.maximumIn(places, ranges)
}

/** How far the dual falls on the way from `top` to some other multipliers. */
export function* fallTo(hypograph: Hypograph, places: number[], top: number[], ends: number[][]): Steps<number> {
  const from = top.slice(0, -1)
  const falls: number[] = []
  for (const end of ends) {
    const fall = top[places.length] - (yield* hypograph.valueAt(places, along(from, 0.8, difference(end, from))))
    if (fall > 1e-6 * hypograph.heightUnit && fall < Infinity) falls.push(fall)
  }
  falls.sort((a, b) => a - b)
  return falls.length ? 1.2 * quantile(falls, 0.6) : hypograph.heightUnit / 2
}
