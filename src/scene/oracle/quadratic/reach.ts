// How far a program's dual is worth drawing. All of it is in the program's frame, where its data is of size 1.
import { distance } from '../../../core/linear/vectors.ts'
import { extent, quantile, type Range } from '../../../core/plane/frame.ts'
import {
  type Body,
  bodyWithin,
  coordinateOf,
  HEIGHT,
  type Limit,
  topOf,
} from '../../../core/solvers/quadratic/dual/body.ts'
import { framedProgram } from '../../../core/solvers/quadratic/frame.ts'
import type { SolvedProgram } from '../solved.ts'
import { formsOfProgram } from './forms.ts'
import { priceUnitOf } from './probe.ts'

/** The maximiser, or where there is none, a point that is well on the way. */
function focusOf({ program, answer: { dual, plain } }: SolvedProgram): number[] {
  const framed = framedProgram(program)
  const prices = dual.prices ?? plain.prices
  return prices.map((price, at) => ((price ?? 0) / priceUnitOf(framed, at)) * (dual.place === 'unattained' ? 2 : 1))
}

/** The multiplier's stretch holds 0 and the focus, with room beyond. `others` are taken in if they are near. */
export function reachOf(solved: SolvedProgram, at: number, others: number[] = []): Range {
  const focus = focusOf(solved)
  const size = Math.max(Math.abs(focus[at]), 0.4 * Math.max(...focus.map(Math.abs)))
  const room = 1.5 * (size > 1e-6 ? size : 0.7)
  const isFree = formsOfProgram(solved.program).least[at] < 0
  const near = others
    .filter((price) => Math.abs(price - focus[at]) < (solved.program.well ? 30 : 3) * room)
    .map((price) => 1.25 * price)
  const [low, high] = extent([focus[at] - room, focus[at] + room, ...near])
  return [isFree ? Math.min(low, -0.25 * high) : 0, Math.max(high, -0.45 * low)]
}

/** How far the dual falls on the way from its top to these places, each of which gives the multipliers in `axes`. */
export function fallTo(body: Body, axes: number[], top: number[], places: number[][]): number {
  const heightAt = (place: number[]): number => {
    const slack = 1e-3 * Math.min(1, distance(place, top.slice(0, -1))) + 1e-9
    const part = bodyWithin(
      body,
      axes.map((at, k): Limit => [at, [place[k] - slack, place[k] + slack]]),
    )
    return part ? coordinateOf(part, HEIGHT, topOf(part, 1e-8).point) : NaN
  }
  const falls = places
    .map((place) => top[axes.length] - heightAt(place.map((entry, k) => top[k] + 0.8 * (entry - top[k]))))
    .filter((fall) => fall > 1e-6)
  return falls.length
    ? 1.2 *
        quantile(
          falls.sort((a, b) => a - b),
          0.6,
        )
    : 0.5
}
