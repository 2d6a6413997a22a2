// A program's dual over two of its multipliers, with the rest at their best.
import { along, difference, dot, linspace, scaled } from '../../../core/linear/vectors.ts'
import type { Band } from '../../../core/plane/bands.ts'
import { polygonWhere, sidesOf } from '../../../core/plane/clip.ts'
import { type Frame, padded, type Point, type Range, widthOf } from '../../../core/plane/frame.ts'
import {
  bodyOf,
  bodyWithin,
  coordinateOf,
  domainOf,
  HEIGHT,
  type Limit,
  shadowOf,
  topOf,
} from '../../../core/solvers/quadratic/dual/body.ts'
import { framedProgram, heightOutOfFrame } from '../../../core/solvers/quadratic/frame.ts'
import { levelsBelow, type Surface, type Vertex } from '../../samples/mesh/surface.ts'
import type { Detail } from '../../samples/sampler.ts'
import type { SolvedProgram } from '../solved.ts'
import { formsOfProgram } from './forms.ts'
import { priceUnitOf } from './probe.ts'
import { fallTo, reachOf } from './reach.ts'

/** The corner that lies furthest in each of many directions, so that neighbouring rings can be joined corner to corner. */
function aligned(polygon: Point[], scale: Point): Point[] {
  return linspace(0.01, 0.01 + 2 * Math.PI, 121)
    .slice(1)
    .map((turn) => {
      const way = [Math.cos(turn) / scale[0], Math.sin(turn) / scale[1]]
      return polygon.reduce((best, corner) => (dot(corner, way) > dot(best, way) ? corner : best))
    })
}

/** The runs of a polygon's sides that do not lie along a box. */
function sidesWithin(polygon: Point[], box: Range[], scale: Point): Point[][] {
  const runs: Point[][] = []
  polygon.slice(1).forEach((to, i) => {
    const from = polygon[i]
    const isOnBox = box.some((range, k) =>
      range.some((end) => [from, to].every((point) => Math.abs(point[k] - end) < 4e-3 * scale[k])),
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

/** Null if there is nothing in the frame, or the pair is left over from another problem. */
export function* programSurface(
  solved: SolvedProgram,
  pair: [number, number],
  zoom: Frame | null,
  detail: Detail,
): Generator<unknown, Surface | null> {
  const { program, answer } = solved
  const framed = framedProgram(program)
  const body = bodyOf(framed)
  if (!body || pair[0] === pair[1] || pair.some((at) => at >= body.rows.length - 1)) return null
  const { least } = formsOfProgram(program)
  const units = pair.map((at) => priceUnitOf(framed, at))
  const outside = (point: number[]): Point => [point[0] * units[0], point[1] * units[1]]
  const raisedTo = (point: number[], height: number): Vertex => [point[0] * units[0], point[1] * units[1], height]
  const allowed = (range: Range, k: number): Range => [Math.max(range[0], least[pair[k]]), range[1]]
  const box = pair.map((at, k) =>
    allowed(zoom ? (scaled(1 / units[k], k ? zoom.y : zoom.x) as Range) : reachOf(solved, at), k),
  )
  const far = box.map((range, k) => allowed(padded(range, 3.5), k))
  const scale = box.map(widthOf) as Point
  // A multiplier that the domain pins to 0 lies on its own wall, so the wall stands a hair further out.
  const within = (whole: typeof body, ranges: Range[]): typeof body | null =>
    bodyWithin(
      whole,
      pair.map((at, k): Limit => [at, padded(ranges[k], 1e-4)]),
    )
  const [near, wide] = [within(body, box), within(domainOf(body), far)]
  if (!near || !wide) return null
  // A view widens its frame to take in a probe, so the level curves go on past it.
  const levelled = (!zoom && within(body, far)) || near

  const tolerance = detail ? 8e-4 : 6e-3
  const outline = shadowOf(wide, pair, scale, tolerance / 2)
  const region = [...outline, outline[0]]
  const isThin = areaOf(region) < 1e-4 * scale[0] * scale[1]
  yield
  const { point } = topOf(near, 1e-10)
  const top = [...pair, HEIGHT].map((at) => coordinateOf(near, at, point))
  const corners = polygonWhere(region, sidesOf({ x: box[0], y: box[1] }))
  const spread = corners.length ? [...new Set(aligned(corners, scale).filter((_, i) => i % 24 === 8))] : []
  // On the boundary itself the dual may be as low as it likes.
  const middle = spread.reduce<number[]>((sum, corner) => along(sum, 1 / spread.length, corner), [0, 0])
  const places = spread.map((corner) => along(corner, 0.25, difference(middle, corner)))
  const gap = answer.value - answer.dual.value
  const depth = Math.max(framed.unit * 1.3 * fallTo(near, pair, top, places), zoom || !Number.isFinite(gap) ? 0 : gap)
  const { prices, value } = answer.dual
  const maximum: Vertex =
    prices && !zoom ? [prices[pair[0]], prices[pair[1]], value] : raisedTo(top, heightOutOfFrame(framed, top[2]))

  const [rings, bands]: [Surface['rings'], Band[]] = [[], []]
  for (const { level, isRound } of levelsBelow(maximum[2], depth, zoom || !detail ? 0 : 10)) {
    const above = bodyWithin(isRound ? levelled : near, [[HEIGHT, [(level - framed.offset) / framed.unit, Infinity]]])
    const shadow = above ? shadowOf(above, pair, scale, tolerance) : []
    const closed = [...shadow, ...shadow.slice(0, 1)]
    const ring = polygonWhere(closed, sidesOf({ x: padded(box[0], 1e-4), y: padded(box[1], 1e-4) }))
    if (isRound) bands.unshift({ level, rings: [closed.map(outside)] })
    const corners = aligned(ring.length ? ring : [top.slice(0, 2) as Point], scale)
    yield rings.push({ level, isRound, vertices: corners.map((corner) => raisedTo(corner, level)) })
  }
  const [x, y] = box.map(
    (range, k): Range => scaled(units[k], [range[0] - (range[0] ? 0 : 0.1 * scale[k]), range[1]]) as Range,
  )
  return {
    pair,
    maximum,
    rings,
    bands,
    region: region.map(outside),
    boundary: isThin ? [] : sidesWithin(region, far, scale).map((run) => run.map(outside)),
    ridge: [],
    isThin,
    frame: { x, y },
  }
}
