// The multipliers and the heights that lie under the dual form a convex body. Holding some multipliers at their best
// projects it onto the others. The projection's outline is found by maximising in one direction after another.
import { cached } from '../../../cached.ts'
import { difference, dot, norm, transposed, unit, zeros } from '../../../linear/vectors.ts'
import type { Point, Range } from '../../../plane/frame.ts'
import { approximately } from '../../../problem/rational.ts'
import type { Framed } from '../frame.ts'
import { centred, type Element, orthonormal, type Stop, traceOf } from './barrier.ts'
import { faceOf } from './face.ts'
import { elementsOf, marginAt, widened } from './maximum.ts'

/** All in the program's frame. A coordinate is a multiplier's place, σ and then ς, or `HEIGHT`. */
export interface Body {
  point: Element
  ways: Element[]
  size: number
  /** The rows that give each multiplier, and last the height, from an element's tag. */
  rows: number[][]
  /** The place in the slack that holds the cap less the trace. */
  room: number
}

export const HEIGHT = -1

/** A coordinate, and the range that it is kept in. */
export type Limit = [coordinate: number, range: Range]

/** Far beyond anything that is drawn. It keeps the body bounded. */
const CAP = 1e6

/** Null if no multipliers give a bound. */
export const bodyOf = cached(({ exact }: Framed): Body | null => {
  const face = faceOf(exact)
  if (!face || face === 'unsettled') return null
  const { start, ways, size } = elementsOf(face)
  const weights = transposed(face.generators.map((generator) => generator.weights.map(approximately))).slice(1)
  const point = widened(start, CAP - 2 * marginAt(start))
  return { point, ways, size, rows: [...weights, zeros(start.tag.length).with(-1, 1)], room: point.slack.length - 1 }
})

/** The dual's domain alone. Far out the dual may be so low that maximising over the whole body would stall. */
export const domainOf = cached((body: Body): Body => {
  const size = body.size - 1
  function cut({ slack, tag }: Element, cap = 0): Element {
    const own = slack.filter((_, at) =>
      at < body.size ** 2 ? at % body.size < size && at < size * body.size : at < body.room,
    )
    return { slack: [...own, cap - traceOf(own, size)], tag: tag.with(-1, 0) }
  }
  const point = cut(body.point, CAP - 2 * marginAt(cut(body.point)))
  return { ...body, point, ways: body.ways.slice(1).map((way) => cut(way)), size, room: point.slack.length - 1 }
})

export const coordinateOf = ({ rows }: Body, coordinate: number, { tag }: Element): number =>
  dot(rows.at(coordinate) as number[], tag)

export const pricesOn = (body: Body): number[] => body.rows.slice(0, -1).map((row) => dot(row, body.point.tag))

/** Follows the path toward the greatest `goal`, as the barrier's weight falls from one value to another. */
function maximised(body: Body, goal: (way: Element) => number, [from, to]: Range, stop: Stop = {}): Body {
  let { point } = body
  for (let weight = from; weight > to / 2 && !stop.isEnough?.(point); weight /= 20) {
    // A small charge on the trace keeps multipliers that do not matter from drifting off.
    const gains = body.ways.map((way) => goal(way) / weight + 0.1 * way.slack[body.room])
    point = centred(point, body.ways, gains, body.size, stop).point
  }
  return { ...body, point }
}

/** With a constraint at each finite end of the limits. If `isSoft`, all may be violated by the tag's last entry. */
function withLimits(body: Body, limits: Limit[], isSoft: boolean): Body {
  const ends = [...limits, [HEIGHT, [-Infinity, CAP]] as Limit].flatMap(([at, range]) =>
    range.flatMap((end, side) => (Number.isFinite(end) ? { at, end, sign: side ? -1 : 1 } : [])),
  )
  const margins = ends.map(({ at, end, sign }) => sign * (coordinateOf(body, at, body.point) - end))
  const violation = isSoft ? 1 - Math.min(0, ...margins) : 0
  const ways = body.ways.map((way) => ({
    slack: [...way.slack, ...ends.map(({ at, sign }) => sign * coordinateOf(body, at, way))],
    tag: [...way.tag, 0],
  }))
  const { slack, tag } = body.point
  const violating = { slack: [...zeros(slack.length), ...ends.map(() => 1)], tag: [...zeros(tag.length), 1] }
  return {
    ...body,
    point: { slack: [...slack, ...margins.map((room) => room + violation)], tag: [...tag, violation] },
    ways: orthonormal(isSoft ? [...ways, violating] : ways).basis,
  }
}

const violationOf = ({ tag }: Element): number => tag[tag.length - 1]

/** The part of the body within some limits; null if that has no thickness. */
export function bodyWithin(body: Body, limits: Limit[]): Body | null {
  const loose = withLimits(body, limits, true)
  const { point } = maximised(loose, (way) => -violationOf(way), [violationOf(loose.point), 1e-9], {
    isEnough: (at) => violationOf(at) < 0,
  })
  if (violationOf(point) >= 0) return null
  const inside = { slack: point.slack.slice(0, body.point.slack.length), tag: point.tag.slice(0, -1) }
  return maximised(withLimits({ ...body, point: inside }, limits, false), () => 0, [1, 1])
}

/** The body with its point at the top. */
export const topOf = (body: Body, accuracy: number): Body =>
  maximised(body, (way) => coordinateOf(body, HEIGHT, way), [1, accuracy])

/** No slope of the dual that could be drawn is as steep as this. */
const STEEPEST = 1e4

/** With each null at its best. If the others allow no bound, it is the best for the nearest that do. */
export function completed(body: Body, prices: (number | null)[]): number[] {
  const limits = prices.flatMap((price, at): Limit[] => (price === null ? [] : [[at, [price, price]]]))
  const loose = withLimits(body, limits, limits.length > 0)
  const goal = (way: Element): number => coordinateOf(body, HEIGHT, way) - STEEPEST * violationOf(way)
  const found = pricesOn(maximised(loose, goal, [STEEPEST, 1e-10]))
  return prices.map((price, at) => price ?? found[at])
}

/**
 * The body's projection on two coordinates, anticlockwise. It is within about `tolerance` of the truth, as a share of `scale`,
 * and a polygon's corners are all there. It may be a segment or a point.
 */
export function shadowOf(body: Body, axes: [number, number], scale: Point, tolerance: number): Point[] {
  const placeOf = (element: Element): Point => axes.map((at, k) => coordinateOf(body, at, element) / scale[k]) as Point
  let last = body
  function farthest(direction: number[]): Point {
    const goal = (way: Element): number => dot(direction, placeOf(way))
    // The first maximisation only gives this direction and the next a start, so it can be rough.
    last = maximised(last, goal, [0.02, 0.02], { nearness: 0.7 })
    return placeOf(maximised(last, goal, [1e-3, tolerance / 60]).point)
  }
  function between(from: Point, to: Point, depth: number): Point[] {
    const [dx, dy] = difference(to, from)
    if (!depth || norm([dx, dy]) < 2 * tolerance) return []
    const outward = unit([dy, -dx])
    const point = farthest(outward)
    const bulge = dot(outward, difference(point, from))
    if (bulge < tolerance / 4) return []
    return bulge < 2 * tolerance
      ? [point]
      : [...between(from, point, depth - 1), point, ...between(point, to, depth - 1)]
  }
  const corners = [0.7, 2.3, 3.9, 5.4].map((turn) => farthest([Math.cos(turn), Math.sin(turn)]))
  return corners
    .flatMap((corner, i) => [corner, ...between(corner, corners[(i + 1) % 4], 7)])
    .map(([x, y]): Point => [x * scale[0], y * scale[1]])
}
