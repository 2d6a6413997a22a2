// A hypograph from cutting planes. An outline starts as its box, and is cut down until a point just inside each corner is
// seen to lie in the true set. The set is convex, so the whole outline is then that close to it, and a kink is exact.
import { along, difference, dot, norm, zeros } from '../../../core/linear/vectors.ts'
import { polygonWhere } from '../../../core/plane/clip.ts'
import { type Frame, middleOf, type Point, type Range, rectangle, widthOf } from '../../../core/plane/frame.ts'
import type { Steps } from '../analysis.ts'
import type { Answer } from '../oracle.ts'
import type { Hypograph, Precision } from './hypograph.ts'

/** The function height + slopes·prices. It is nowhere below the dual, or for an edge it is nowhere negative in the dual's domain. */
export interface Cut {
  slopes: number[]
  height: number
  isEdge: boolean
}

/** A plane that touches the dual at these multipliers, or an edge that shuts them out of its domain. */
export type Cutter = (places: number[], prices: number[], isThorough: boolean) => Steps<Cut>

/** The points with normal·point + offset ≥ 0. */
type HalfPlane = { normal: number[]; offset: number } | null

/** As a share of the frame. A cut stands this far out, so that a domain which is only a line or a point survives rounding. */
const ROOM = 1e-9
const MOST_CUTS = 400
const CHECKS = 4

const valueOf = ({ slopes, height }: Cut, prices: number[]): number => height + dot(slopes, prices)

/** The mean of a closed polygon's corners. */
const centreOf = (polygon: Point[]): number[] =>
  polygon.slice(1).reduce((sum, corner) => along(sum, 1 / (polygon.length - 1), corner), zeros(2))

/** How far inside a half-plane a point lies, as a share of the frame. */
function depthIn(half: HalfPlane, { x, y }: Frame): (point: number[]) => number {
  if (!half) return () => 1
  const [[a, b = 0], { offset }] = [half.normal, half]
  const size = Math.hypot(a * widthOf(x), b * widthOf(y))
  return size ? ([u, v]) => (a * u + b * v + offset) / size + ROOM : () => (offset < 0 ? -1 : 1)
}

const cutDown = (polygon: Point[], halves: HalfPlane[], frame: Frame): Point[] =>
  halves.reduce((left, half) => {
    const depth = depthIn(half, frame)
    if (left.every((corner) => depth(corner) >= 0)) return left
    const corners = [...new Set(polygonWhere(left, [depth]))]
    return [...corners, ...corners.slice(0, 1)]
  }, polygon)

const atLevel =
  (level: number) =>
  ({ slopes, height, isEdge }: Cut): HalfPlane =>
    isEdge || level > -Infinity ? { normal: slopes, offset: isEdge ? height : height - level } : null

const beneath = ({ slopes, height, isEdge }: Cut): HalfPlane => ({ normal: [slopes[0], -!isEdge], offset: height })

export function hypographOfPlanes(
  cutter: Cutter,
  { dual }: Answer,
  units: Pick<Hypograph, 'priceUnits' | 'heightUnit'>,
): Hypograph {
  const known = new Map<string, Cut[]>()

  function cutsOver(places: number[]): Cut[] {
    const level = { slopes: zeros(places.length), height: dual.value, isEdge: false }
    if (!known.has(String(places))) known.set(String(places), Number.isFinite(dual.value) ? [level] : [])
    return known.get(String(places)) as Cut[]
  }

  function* cutAt(places: number[], point: number[], isThorough = false): Steps<Cut> {
    const cut = yield* cutter(places, point.slice(0, places.length), isThorough)
    // Rounding must not shut the maximiser out.
    const best = dual.prices && places.map((at) => (dual.prices as number[])[at])
    const shortfall = best && cut.isEdge ? Math.max(0, -valueOf(cut, best)) : 0
    return { ...cut, height: cut.height + shortfall }
  }

  function* outline(
    places: number[],
    halfPlaneOf: (cut: Cut) => HalfPlane,
    box: Frame,
    { frame, tolerance, isFinal }: Precision,
  ): Steps<Point[]> {
    const seen = ([u, v]: number[]): number[] => [u / widthOf(frame.x), v / widthOf(frame.y)]
    const middle = [middleOf(frame.x), middleOf(frame.y)]
    const cuts = cutsOver(places)
    let polygon = cutDown(rectangle(box), cuts.map(halfPlaneOf), frame)
    const [tried, accepted] = [[] as HalfPlane[], new Set<Point>()]

    function* test(corner: Point, isThorough: boolean): Steps<boolean> {
      const inward = difference(centreOf(polygon), corner)
      // What lies far outside the frame is seldom seen, so it may be coarse.
      const slack = tolerance * Math.max(1, 1.4 * norm(seen(difference(corner, middle)))) ** 3
      const point = along(corner, Math.min(1, slack / norm(seen(inward))), inward)
      const cut = yield* cutAt(places, point, isThorough)
      const half = halfPlaneOf(cut)
      tried.push(half)
      const holds = depthIn(half, frame)(point) >= -ROOM
      if (holds) accepted.add(corner)
      else {
        // Only a cut that was needed is kept. Any other would give the next outline a corner to test, and so on without end.
        cuts.push(cut)
        polygon = cutDown(polygon, [half], frame)
      }
      return holds
    }

    for (let checks = isFinal ? 3 : 0; tried.length < MOST_CUTS;) {
      const corner = polygon.find((one) => !accepted.has(one))
      if (corner) {
        yield* test(corner, false)
        continue
      }
      const every = Math.ceil(polygon.length / CHECKS)
      let stands = true
      for (const one of checks-- > 0 ? polygon.slice(1).filter((_, i) => i % every === every >> 1) : []) {
        if (stands) stands = yield* test(one, true)
      }
      if (stands) break
      accepted.clear()
    }
    return cutDown(polygon, tried, frame).slice(1)
  }

  function* valueAt(places: number[], prices: number[]): Steps<number> {
    const cut = yield* cutAt(places, prices)
    cutsOver(places).push(cut)
    return cut.isEdge ? -Infinity : Math.min(dual.value, valueOf(cut, prices))
  }

  return {
    ...units,
    valueAt,
    *extentOf(at, span) {
      const frame: Frame = { x: span, y: [-1, 1] }
      const ends = yield* outline([at], atLevel(-Infinity), { x: span, y: [0, 0] }, { frame, tolerance: 1e-6 })
      return ends.length ? [Math.min(...ends.map(([x]) => x)), Math.max(...ends.map(([x]) => x))] : null
    },
    under: (at, box, precision) => outline([at], beneath, box, precision),
    above: (pair, level, box, precision) => outline(pair, atLevel(level), box, precision),
    // Each round tries the centre of what is left that could be better.
    *maximumIn(places, [x, y]) {
      const [frame, box] = [[-1, 1] as Range, [0, 0] as Range].map((none): Frame => ({ x, y: y ?? none }))
      let best: number[] | null = null
      for (let round = 0; round < 30; round++) {
        const left = cutDown(rectangle(box), cutsOver(places).map(atLevel(best?.at(-1) ?? -Infinity)), frame)
        if (!left.length) break
        const prices = centreOf(left).slice(0, places.length)
        const value = yield* valueAt(places, prices)
        if (value > (best?.at(-1) ?? -Infinity)) best = [...prices, value]
      }
      return best
    },
  }
}
