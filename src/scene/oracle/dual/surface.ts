// The dual over two multipliers, with the rest at their best.
import { along, difference, linspace } from '../../../core/linear/vectors.ts'
import type { Band } from '../../../core/plane/bands.ts'
import { polygonWhere, sidesOf } from '../../../core/plane/clip.ts'
import { type Frame, frameAround, padded, type Point, type Range, widthOf } from '../../../core/plane/frame.ts'
import { levelsBelow, type Surface, type Vertex } from '../../samples/mesh/surface.ts'
import type { Detail } from '../../samples/sampler.ts'
import type { Steps } from '../analysis.ts'
import { oracleOf } from '../oracleOf.ts'
import { type Solved, traitsIn } from '../solved.ts'
import type { Hypograph } from './hypograph.ts'
import { fallTo, maximumIn, reachOf } from './reach.ts'

const DIRECTIONS = linspace(0.01, 0.01 + 2 * Math.PI, 121)
  .slice(1)
  .map((turn) => [Math.cos(turn), Math.sin(turn)])

/** The corner that lies furthest in each of many directions, so that neighbouring rings can be joined corner to corner. */
function aligned(polygon: Point[], { x, y }: Frame): Point[] {
  return DIRECTIONS.map(([cos, sin]) => {
    const [a, b] = [cos / widthOf(x), sin / widthOf(y)]
    return polygon.reduce((best, corner) => (a * (corner[0] - best[0]) + b * (corner[1] - best[1]) > 0 ? corner : best))
  })
}

/** The runs of a polygon's sides that do not lie along a box. */
function sidesWithin(polygon: Point[], box: Frame, frame: Frame): Point[][] {
  const runs: Point[][] = []
  const widths = [frame.x, frame.y].map(widthOf)
  polygon.slice(1).forEach((to, i) => {
    const from = polygon[i]
    const isOnBox = [box.x, box.y].some((range, k) =>
      range.some((end) => [from, to].every((point) => Math.abs(point[k] - end) < 4e-3 * widths[k])),
    )
    if (isOnBox) return
    if (runs.at(-1)?.at(-1) !== from) runs.push([from])
    runs[runs.length - 1].push(to)
  })
  return runs
}

function areaOf(polygon: Point[]): number {
  return polygon.slice(1).reduce((sum, [x, y], i) => sum + (polygon[i][0] * y - polygon[i][1] * x) / 2, 0)
}

const closed = (polygon: Point[]): Point[] => [...polygon, ...polygon.slice(0, 1)]

/** The frame takes in `others`, if those pairs of multipliers are near. Null if the dual is nowhere finite in it. */
export function* surfaceOf(
  solved: Solved,
  hypograph: Hypograph,
  pair: [number, number],
  others: Point[],
  zoom: Frame | null,
  detail: Detail,
): Steps<Surface | null> {
  const { answer } = solved
  const { least } = oracleOf(solved)
  const boxOf = (rangeAt: (k: number) => Range): Frame => {
    const [x, y] = [0, 1].map((k): Range => [Math.max(rangeAt(k)[0], least[pair[k]]), rangeAt(k)[1]])
    return { x, y }
  }
  const box = boxOf((k) =>
    zoom
      ? [zoom.x, zoom.y][k]
      : reachOf(
          solved,
          hypograph.priceUnits,
          pair[k],
          others.map((point) => point[k]),
        ),
  )
  const far = boxOf((k) => padded([box.x, box.y][k], 3.5))
  const top = widthOf(box.x) > 0 && widthOf(box.y) > 0 && (yield* maximumIn(solved, hypograph, pair, [box.x, box.y]))
  if (!top) return null

  const precision = { frame: box, tolerance: detail ? 8e-4 : 8e-3 }
  const region = closed(
    yield* hypograph.above(pair, -Infinity, far, { ...precision, tolerance: precision.tolerance / 2 }),
  )
  if (!region.length) return null
  const isThin = areaOf(region) < 2e-3 * widthOf(box.x) * widthOf(box.y)
  const corners = polygonWhere(region, sidesOf(box))
  const spread = corners.length ? [...new Set(aligned(corners, box).filter((_, i) => i % 24 === 8))] : []
  // On the boundary itself the dual may be as low as it likes.
  const middle = spread.reduce<number[]>((sum, corner) => along(sum, 1 / spread.length, corner), [0, 0])
  const ends = spread.map((corner) => along(corner, 0.25, difference(middle, corner)))
  const gap = answer.value - answer.dual.value
  const depth = Math.max(1.3 * (yield* fallTo(hypograph, pair, top, ends)), zoom || !Number.isFinite(gap) ? 0 : gap)

  const [rings, bands]: [Surface['rings'], Band[]] = [[], []]
  for (const { level, isRound } of levelsBelow(top[2], depth, zoom || !detail ? 0 : 10)) {
    // A view widens its frame to take in a probe, so the level curves that it draws go on past the frame.
    const outline = closed(
      yield* isRound
        ? hypograph.above(pair, level, zoom || !detail ? box : far, { ...precision, isFinal: detail > 0 })
        : hypograph.above(pair, level, box, { ...precision, tolerance: 2 * precision.tolerance }),
    )
    if (isRound) bands.unshift({ level, rings: [outline] })
    const ring = polygonWhere(outline, sidesOf({ x: padded(box.x, 1e-4), y: padded(box.y, 1e-4) }))
    const vertices = aligned(ring.length ? ring : [[top[0], top[1]]], box).map(([x, y]): Vertex => [x, y, level])
    rings.push({ level, isRound, vertices })
  }
  const [x, y] = [box.x, box.y].map((range): Range => [range[0] || -0.1 * range[1], range[1]])
  const boundary = isThin ? [] : sidesWithin(region, far, box)
  // Where the dual is made of planes, the outline just under its top is exact.
  const { isLinear, isDiscrete } = traitsIn(solved)
  const hasFacets = (isLinear || isDiscrete) && !!answer.dual.prices
  const highest = hasFacets ? yield* hypograph.above(pair, top[2] - 1e-7 * depth, far, precision) : []
  const size = frameAround(highest)
  const best = widthOf(size.x) / widthOf(x) + widthOf(size.y) / widthOf(y) > 0.03 ? closed(highest) : undefined
  return { pair, maximum: top as Vertex, rings, bands, region, boundary, best, ridge: [], isThin, frame: { x, y } }
}
