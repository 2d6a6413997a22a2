// How much of a line or a plane to show: the points that the picture is about, and the features of the problem that lie near them.
import { leastSquares } from '../../core/linear/spectrum.ts'
import { along, tabulate } from '../../core/linear/vectors.ts'
import { nearestOn } from '../../core/plane/clip.ts'
import type { Field } from '../../core/plane/contour.ts'
import {
  extent,
  type Frame,
  frameAround,
  middleOf,
  padded,
  type Point,
  type Range,
  widthOf,
} from '../../core/plane/frame.ts'
import { placesIn } from '../../core/plane/graph.ts'
import { turnsOf } from '../../core/plane/zeros.ts'
import { surveyOf } from './line.ts'
import { isClosed, outlinesOf, partsWithin } from './region.ts'
import type { Restriction } from './section.ts'

/** Nothing is looked for beyond this many of the problem's own lengths. */
const FAR = 25
/** A curve that goes beyond this many is taken to run off. */
const NEAR = 20

/** Places on both sides of a centre, ever farther apart, so that a feature of any size shows among them. */
function placesAround(centre: number, length: number, count: number, range: number): number[] {
  const offsets = tabulate(count, (i) => FAR * length * range ** (-i / count))
  return [...offsets.map((offset) => centre - offset), ...offsets.reverse().map((offset) => centre + 1.07 * offset)]
}

/** A stretch that holds the anchors, and those of the constraints' ends and the objective's turns that are not far off. */
export function spanOn(line: Restriction, anchors: number[], size: number): Range {
  const middle = middleOf(extent(anchors))
  const around = placesAround(anchors[0], size, 60, 1e7)
  const places = placesIn(extent(around), [...around, ...anchors], 2)
  const nearest = (found: number[], reach: number, count: number): number[] =>
    found
      .filter((s) => Math.abs(s - middle) < reach)
      .sort((a, b) => Math.abs(a - middle) - Math.abs(b - middle))
      .slice(0, count)
  const { zeros, kept } = surveyOf(line, places)
  const ends = [
    ...zeros.map((found, i) => nearest(found, 10 * size, line.limits[i].role === 'domain' ? 2 : 6)),
    kept.flatMap(([from, to]) => (from === to ? from : [])),
  ]
  const held = extent([...anchors, ...ends.flatMap((found) => nearest(found, 10 * size, 6))])
  const span = extent([...held, ...nearest(turnsOf(line.objective, places), Math.max(5 * size, 2 * widthOf(held)), 3)])
  const room = widthOf(span) < 1e-6 * size ? 1.5 * size : (line.xi ? 0.3 : 0.6) * widthOf(span)
  return [span[0] - room, span[1] + room]
}

/** A point at which a field's gradient vanishes, by Newton's method. None if its height there is that at the start. */
function stationaryPoints(field: Field, start: Point, lengths: number[]): Point[] {
  let point = start
  const slopes: number[] = []
  for (let round = 0, step = 1e-4; round < 12; round++) {
    const [x, y] = point
    const at = (i: number, j: number): number => field(x + i * step * lengths[0], y + j * step * lengths[1])
    const mixed = (at(1, 1) - at(1, -1) - at(-1, 1) + at(-1, -1)) / 4
    const rows = [
      [at(1, 0) - 2 * at(0, 0) + at(-1, 0), mixed, (at(1, 0) - at(-1, 0)) / 2],
      [mixed, at(0, 1) - 2 * at(0, 0) + at(0, -1), (at(0, 1) - at(0, -1)) / 2],
    ]
    if (!rows.flat().every(Number.isFinite)) return []
    slopes.push(Math.hypot(rows[0][2], rows[1][2]))
    const [ds, dt] = leastSquares(rows, 2)
    if (!(Math.hypot(ds, dt) * step < FAR)) return []
    point = along(point, step, [ds * lengths[0], dt * lengths[1]]) as Point
  }
  // Beside a kink the differences cancel too, but not when they are taken over a shorter step.
  const [s, t, ds, dt] = [...point, 1e-6 * lengths[0], 1e-6 * lengths[1]]
  const slope = 50 * Math.hypot(field(s + ds, t) - field(s - ds, t), field(s, t + dt) - field(s, t - dt))
  if (!(slope < 1e-3 * slopes[0])) return []
  const change = Math.abs(field(point[0], point[1]) - field(start[0], start[1]))
  return change > 1e-7 * Math.abs(field(start[0] + 0.01 * lengths[0], start[1]) - field(start[0], start[1]))
    ? [point]
    : []
}

interface Features {
  /** The feasible set's corners, and all of its boundary that does not run off. With nothing feasible, the constraints. */
  core: Point[]
  /** The curves of the constraints that are not part of the feasible set's boundary, and any that are closed. */
  others: Point[][]
  /** Whether the feasible set runs off, or has no boundary. */
  isOpen: boolean
}

const distanceIn = (lengths: number[], [s, t]: Point, [u, v]: Point): number =>
  Math.hypot((s - u) / lengths[0], (t - v) / lengths[1])

const endsOf = (path: Point[]): Point[] => [path[0], path[path.length - 1]]

function featuresOf(plane: Restriction, start: Point, lengths: number[]): Features {
  const isNear = (point: Point): boolean => distanceIn(lengths, point, start) < NEAR
  const { limits } = plane
  const [xs, ys] = start.map((centre, k) => placesAround(centre, lengths[k], 16, 3e7))
  const far: Frame = { x: extent(xs), y: extent(ys) }
  const outlines = outlinesOf(limits, { xs, ys })
  const ends = outlines.map(({ boundary }) => boundary.flatMap(endsOf))
  // Curves are drawn in chords, so two points that should be one differ by a hair.
  const isSame = (one: Point, other: Point): boolean =>
    distanceIn(lengths, one, other) <= 1e-6 + 0.05 * distanceIn(lengths, one, start)
  const parts = outlines.flatMap(({ boundary }, i) =>
    boundary.map((path) => {
      // A curve also ends where it grows too fine for the grid. That is no corner, since no other curve ends there.
      const corners = endsOf(path).filter(
        (end) => isNear(end) && ends.some((others, j) => j !== i && others.some((other) => isSame(end, other))),
      )
      const isOpen = !path.every(isNear) || !(corners.length === 2 || isClosed(path))
      const nearest = [nearestOn(path, start, far)].filter((point) => isNear(point))
      return { isOpen, points: isOpen ? [...corners, ...nearest] : path }
    }),
  )
  const shown = (path: Point[]): Point[] => (path.every(isNear) ? path : [nearestOn(path, start, far)].filter(isNear))
  const others = outlines.flatMap(({ curves, boundary }) =>
    (boundary.length ? curves.filter(isClosed) : curves).map(shown),
  )
  const listed = (plane.piecesIn?.(far) ?? plane.piecesIn?.({ x: padded(far.x, -0.44), y: padded(far.y, -0.44) }) ?? [])
    .flat()
    .filter(isNear)
    .sort((one, other) => distanceIn(lengths, one, start) - distanceIn(lengths, other, start))
  const apart = (): Point[] =>
    limits.flatMap((limit, i) => [
      ...outlines
        .slice(0, i)
        .flatMap(({ curves }) =>
          curves.flatMap((path) => partsWithin(path, { ...limit, relation: '=' }).flatMap(shown)),
        ),
      ...(outlines[i].curves.length || limit.isLinear ? [] : stationaryPoints(limit.at, start, lengths).filter(isNear)),
    ])
  return {
    core: [
      ...(parts.length ? parts.flatMap(({ points }) => points) : [...others.flat(), ...apart()]),
      ...(listed.length <= 40 ? listed : listed.slice(0, 9)),
    ],
    others,
    isOpen: !parts.length || parts.some(({ isOpen }) => isOpen),
  }
}

/**
 * A frame round the anchors and the feasible set's corners. A bounded set is shown whole, and one that runs off has room to.
 * `lengths` are the problem's own, along each axis.
 */
export function windowOn(plane: Restriction, anchors: Point[], lengths: number[]): Frame {
  const [start] = anchors
  const offOf = (point: Point): number => distanceIn(lengths, point, start)
  const reachOf = (points: Point[]): number => Math.max(...points.map(offOf))
  const { core, others, isOpen } = featuresOf(plane, start, lengths)

  // The free optimum, the other constraints and the origin are shown too, if that costs little.
  const free = stationaryPoints(plane.objective, start, lengths).filter((point) => offOf(point) < NEAR)
  const [own = 1] = [[...anchors, ...core], free, ...others].map(reachOf).filter((reach) => reach > 1e-6)
  const extras = [free, ...others, isOpen ? [[0, 0] as Point] : []].filter(
    (points) => reachOf(points) < (isOpen ? 4 : 1.8) * own,
  )
  const tight = frameAround([...anchors, ...core, ...extras.flat()])

  const widths = [tight.x, tight.y].map(widthOf)
  const length = Math.max(widths[0] / lengths[0], widths[1] / lengths[1])
  const [x, y] = [tight.x, tight.y].map((range, k): Range => {
    // A side may be short because of its variable's unit. It is widened only as far as both ways of measuring ask.
    const least = length > 1e-6 ? Math.min(length * lengths[k], Math.max(...widths)) / 2 : 1.5 * lengths[k]
    const width = Math.max(widths[k], least)
    const [from, to] = [middleOf(range) - 0.54 * width, middleOf(range) + 0.54 * width]
    // Where the set runs off, the first anchor has room on every side.
    const [before, after] = isOpen ? [0.15 * width, 0.75 * width] : [0, 0]
    return [Math.min(from - before, start[k] - after), Math.max(to + before, start[k] + after)]
  })
  return { x, y }
}
