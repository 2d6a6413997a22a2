// A quadratic in the plane, and where it is zero or negative.
import { smallSpectrum } from '../linear/spectrum.ts'
import { clamp, difference, dot, linspace } from '../linear/vectors.ts'
import { atShare, extent, type Frame, type Point, type Range, rectangle, widthOf } from './frame.ts'

/** constant + s·slope[0] + t·slope[1] + ½(s²·bend[0] + 2st·bend[1] + t²·bend[2]), with (s, t) measured from `hub`. */
export interface Conic {
  hub: Point
  constant: number
  slope: number[]
  bend: number[]
}

export function conicAt({ hub, constant, slope, bend }: Conic, x: number, y = 0): number {
  const [s, t] = [x - hub[0], y - hub[1]]
  return constant + s * (slope[0] + (s * bend[0]) / 2 + t * bend[1]) + t * (slope[1] + (t * bend[2]) / 2)
}

export function conicSlope({ hub, slope, bend }: Conic, [x, y]: Point): Point {
  const [s, t] = [x - hub[0], y - hub[1]]
  return [slope[0] + s * bend[0] + t * bend[1], slope[1] + s * bend[1] + t * bend[2]]
}

export const raised = (conic: Conic, by: number): Conic => ({ ...conic, constant: conic.constant + by })

/** The t with a·t² + b·t + c = 0, rising. A double root that rounding has lost is kept. */
function rootsOf(a: number, b: number, c: number): number[] {
  if (!a) return b ? [-c / b] : []
  const square = b * b - 4 * a * c
  if (square < -1e-13 * b * b) return []
  const half = -(b + (b < 0 ? -1 : 1) * Math.sqrt(Math.max(0, square))) / 2
  return extent([half / a, half ? c / half : 0])
}

/** The t at which it is zero along from + t·way. */
export function zerosAlong(conic: Conic, from: Point, [dx, dy]: Point): number[] {
  const [ss, st, tt] = conic.bend
  return rootsOf(
    (ss * dx * dx + tt * dy * dy) / 2 + st * dx * dy,
    dot(conicSlope(conic, from), [dx, dy]),
    conicAt(conic, ...(from as [number, number])),
  )
}

/** Null unless it is a bowl or a dome. */
export function centreOf({ hub, slope, bend: [ss, st, tt] }: Conic): Point | null {
  const determinant = ss * tt - st * st
  if (!(determinant > 1e-14 * ss * tt && ss * tt > 0)) return null
  return [
    hub[0] - (tt * slope[0] - st * slope[1]) / determinant,
    hub[1] - (ss * slope[1] - st * slope[0]) / determinant,
  ]
}

/** Anticlockwise from the right. An ellipse that is empty shrinks to its centre. */
export function ellipseOf(conic: Conic, [x, y]: Point, sides = 120): Point[] {
  const sign = Math.sign(conic.bend[0])
  const [ss, st, tt] = conic.bend.map((entry) => sign * entry)
  const radius = Math.sqrt(Math.max(0, -2 * sign * conicAt(conic, x, y)))
  const [first, second] = [radius / Math.sqrt(ss), radius * Math.sqrt(ss / (ss * tt - st * st))]
  return linspace(0, 2 * Math.PI, sides + 1).map((turn) => {
    const t = second * Math.sin(turn)
    return [x + first * Math.cos(turn) - (st / ss) * t, y + t]
  })
}

const STEPS = 100

/** The curve on which it is zero, at least as far as a frame goes. */
export function zeroCurveOf(conic: Conic, frame: Frame): Point[][] {
  const centre = centreOf(conic)
  if (centre) {
    if (conic.bend[0] * conicAt(conic, centre[0], centre[1]) >= 0) return []
    // Zoomed far in, a polygon's corners would show, and its sides miss the points on the rim.
    const width = widthOf(extent(ellipseOf(conic, centre, 8).map(([x]) => x)))
    return [ellipseOf(conic, centre, Math.round(clamp(120 * Math.sqrt(width / widthOf(frame.x)), 120, 4000)))]
  }
  // Lines along the direction in which it bends most, or else slopes most, meet it at most twice.
  const [ss, st, tt] = conic.bend
  const { values, vectors } = smallSpectrum(2, [
    [ss, st],
    [st, tt],
  ])
  const way = (
    values.some(Boolean)
      ? vectors[Number(values[1] >= -values[0])]
      : conic.slope.map((entry) => entry / Math.hypot(...conic.slope))
  ) as Point
  if (!way.every(Number.isFinite)) return []
  const across: Point = [way[1], -way[0]]
  const middle: Point = [atShare(frame.x, 0.5), atShare(frame.y, 0.5)]
  const at = (u: number, t = 0): Point => [
    middle[0] + u * across[0] + t * way[0],
    middle[1] + u * across[1] + t * way[1],
  ]
  const reach = extent(rectangle(frame).map((corner) => dot(difference(corner, middle), across)))
  const bend = ss * way[0] ** 2 + 2 * st * way[0] * way[1] + tt * way[1] ** 2
  const spine = at(0, bend ? -dot(conicSlope(conic, middle), way) / bend : 0)
  const ends = [
    reach[0],
    ...(bend ? zerosAlong(conic, spine, across) : []).filter((u) => u > reach[0] && u < reach[1]),
    reach[1],
  ]
  return ends.slice(1).flatMap((end, i) => {
    if (!zerosAlong(conic, at((ends[i] + end) / 2), way).length) return []
    // Closest at the ends, where the curve turns round.
    const places = linspace(0, Math.PI, bend ? STEPS : 2).map((turn) =>
      atShare([ends[i], end], (1 - Math.cos(turn)) / 2),
    )
    const roots = places.map((u) => zerosAlong(conic, at(u), way))
    const [low, high] = [0, -1].map((side) =>
      places.map((u, k) => at(u, roots[k].at(side) ?? dot(difference(spine, middle), way))),
    )
    if (!bend) return [low]
    return i > 0 ? [[...low.reverse(), ...high]] : i + 2 < ends.length ? [[...low, ...high.reverse()]] : [low, high]
  })
}

/** k ≤ 0, or k = 0. A miss of `slack` is forgiven. */
export interface PlaneConstraint {
  k: Conic
  isEquation: boolean
  slack: number
}

export function isAllowed({ k, isEquation, slack }: PlaneConstraint, [x, y]: Point): boolean {
  const value = conicAt(k, x, y)
  return (isEquation ? Math.abs(value) : value) <= slack
}

/** The stretches of from + t·way that every fence allows. A single point is a stretch too. */
export function stretchesAlong(constraints: PlaneConstraint[], from: Point, way: Point, [first, last]: Range): Range[] {
  const isFree = (t: number): boolean =>
    constraints.every((constraint) => isAllowed(constraint, [from[0] + t * way[0], from[1] + t * way[1]]))
  const cuts: number[] = []
  for (const { k } of constraints) for (const t of zerosAlong(k, from, way)) if (t > first && t < last) cuts.push(t)
  if (!cuts.length) return isFree((first + last) / 2) ? [[first, last]] : []
  const ends = [first, ...cuts.sort((a, b) => a - b), last]
  const stretches: Range[] = []
  ends.slice(1).forEach((end, i) => {
    const [start, open] = [ends[i], stretches.at(-1)]
    const isWhole = isFree((start + end) / 2)
    if (isWhole && open?.[1] === start) open[1] = end
    else if (isWhole) stretches.push([start, end])
    else if (i + 2 < ends.length && isFree(end)) stretches.push([end, end])
  })
  return stretches
}

/** The parts of a path that the fences allow. */
export function allowedParts(path: Point[], constraints: PlaneConstraint[]): Point[][] {
  if (!constraints.length) return [path]
  const parts: Point[][] = []
  let isOpen = false
  path.slice(1).forEach((to, i) => {
    const way = difference(to, path[i]) as Point
    const at = (t: number): Point => [path[i][0] + t * way[0], path[i][1] + t * way[1]]
    const stretches = stretchesAlong(constraints, path[i], way, [0, 1])
    for (const [start, end] of stretches) {
      if (!isOpen || start > 0) parts.push([at(start)])
      parts[parts.length - 1].push(at(end))
    }
    isOpen = stretches.at(-1)?.[1] === 1
  })
  return parts
}

/** The area that the fences allow within a frame, as polygons that do not overlap. */
export function allowedArea(constraints: PlaneConstraint[], { x, y }: Frame): Point[][] {
  type Column = { at: number; stretches: Range[] }
  const columnAt = (at: number): Column => ({
    at,
    stretches: stretchesAlong(constraints, [at, y[0]], [0, 1], [0, widthOf(y)]).filter((one) => widthOf(one) > 0),
  })
  /** The columns after `left`, close enough that straight edges between them follow the true ones. */
  function upTo(left: Column, right: Column, depth: number): Column[] {
    const middle = columnAt((left.at + right.at) / 2)
    const [a, b, c] = [left, middle, right].map(({ stretches }) => stretches.flat())
    const isStraight =
      a.length === b.length &&
      b.length === c.length &&
      b.every((end, i) => Math.abs(a[i] + c[i] - 2 * end) < 1e-3 * widthOf(y))
    return isStraight || !depth ? [right] : [...upTo(left, middle, depth - 1), ...upTo(middle, right, depth - 1)]
  }
  const coarse = linspace(x[0], x[1], 41).map(columnAt)
  const runs: Column[][] = []
  for (const column of coarse.flatMap((one, i) => (i ? upTo(coarse[i - 1], one, 9) : [one]))) {
    if (runs.at(-1)?.[0].stretches.length !== column.stretches.length) runs.push([])
    runs[runs.length - 1].push(column)
  }
  return runs.flatMap((run) =>
    run[0].stretches.map((_, k) => {
      const [low, high] = [0, 1].map((end) => run.map(({ at, stretches }): Point => [at, y[0] + stretches[k][end]]))
      return [...low, ...high.reverse(), low[0]]
    }),
  )
}
