// The dual over one multiplier, with the rest at their best.
import { atShare, extent, type Frame, padded, type Point, type Range, widthOf } from '../../../core/plane/frame.ts'
import type { DualCurve } from '../../samples/curve/curve.ts'
import type { Detail } from '../../samples/sampler.ts'
import type { Steps } from '../analysis.ts'
import { oracleOf } from '../oracleOf.ts'
import type { Solved } from '../solved.ts'
import type { Hypograph } from './hypograph.ts'
import { fallTo, maximumIn, reachOf } from './reach.ts'

/** The top of a convex polygon, without the upright sides at its ends. */
function topSideOf(polygon: Point[], { x, y }: Frame): Point[] {
  const sides = polygon
    .map((to, i) => [polygon.at(i - 1) as Point, to])
    .filter(([from, to]) => (from[0] - to[0]) / widthOf(x) > 5e-4 * Math.abs((from[1] - to[1]) / widthOf(y)))
  return [...new Set(sides.flat())].sort((a, b) => a[0] - b[0])
}

/** A traced outline has a short flat top even where the dual is round, so the dual itself is asked near both ends. */
function* flatTopOf(
  hypograph: Hypograph,
  at: number,
  points: Point[],
  top: number,
  frame: Frame,
): Steps<Range | undefined> {
  const isTop = (height: number): boolean => top - height < 1e-6 * widthOf(frame.y)
  const ends = extent(points.flatMap(([price, height]) => (isTop(height) ? price : [])))
  if (!(widthOf(ends) > 0.02 * widthOf(frame.x))) return undefined
  for (const share of [0.02, 0.98]) if (!isTop(yield* hypograph.valueAt([at], [atShare(ends, share)]))) return undefined
  return ends
}

/** The frame takes in `others`, if those multipliers are near. Null if the dual is nowhere finite in it. */
export function* curveOf(
  solved: Solved,
  hypograph: Hypograph,
  at: number,
  others: number[],
  zoom: Frame | null,
  detail: Detail,
): Steps<DualCurve | null> {
  const { answer } = solved
  const least = oracleOf(solved).least[at]
  const reach = reachOf(solved, hypograph.priceUnits, at, others)
  const allowed = ([from, to]: Range): Range => [Math.max(from, least), Math.max(to, least)]
  const span = allowed(extent([...padded(reach, 3.5), ...padded(zoom?.x ?? reach, 3.5)]))
  const top = yield* maximumIn(solved, hypograph, [at], [reach])
  if (!top) return null
  const [left, right] = (yield* hypograph.extentOf(at, span)) ?? [top[0], top[0]]
  const ends = [[Math.max(left, reach[0])], [Math.min(right, reach[1])]]
  const upperLimit = Number.isFinite(answer.value) ? answer.value : top[1]
  const depth = Math.max(1.25 * (yield* fallTo(hypograph, [at], top, ends)), 1.2 * (upperLimit - top[1]))
  const frame: Frame = {
    x: [reach[0] - (reach[0] ? 0 : 0.1 * reach[1]), reach[1]],
    y: [top[1] - depth, upperLimit + 0.22 * depth],
  }

  const shown = zoom ?? frame
  const box: Frame = {
    x: allowed(padded(zoom?.x ?? reach, 3.5)),
    y: [atShare(shown.y, -1.5), Math.max(atShare(shown.y, 4), upperLimit + 30 * depth)],
  }
  const precision = { frame: shown, tolerance: detail ? 3e-4 : 5e-3, isFinal: detail > 0 }
  const outline = yield* hypograph.under(at, box, precision)
  const isAt = (end: number, limit: number): boolean => Math.abs(end - limit) < 1e-3 * widthOf(reach)
  const finite: Range = [
    isAt(left, span[0]) && !isAt(right, span[0]) ? -Infinity : left,
    isAt(right, span[1]) ? Infinity : right,
  ]
  const points = topSideOf(outline, shown)
  const best = answer.dual.prices ? yield* flatTopOf(hypograph, at, points, top[1], frame) : undefined
  return { at, points, finite, beyond: [], best, frame }
}
