// The constraints in a plane: the curve of each, the side that it allows, and its share of the feasible set's boundary.
import {
  type Contour,
  contourOf,
  type Field,
  type Grid,
  signChangeBetween,
  valuesOn,
} from '../../core/plane/contour.ts'
import type { Point } from '../../core/plane/frame.ts'
import type { Limit } from './section.ts'

export interface Outline extends Contour {
  /** The parts of its curves that the other constraints allow. A part may be a single point. */
  boundary: Point[][]
}

export const isClosed = (path: Point[]): boolean => String(path[0]) === String(path.at(-1))

/** The runs of a path's points that pass a test. `between` gives the point at which the answer changes. */
function runsOf(path: Point[], passes: boolean[], between: (from: Point, to: Point) => Point[]): Point[][] {
  if (!passes.includes(false)) return [path]
  const runs: Point[][] = []
  path.forEach((point, i) => {
    if (passes[i] && !passes[i - 1]) runs.push([])
    if (i && passes[i] !== passes[i - 1]) runs[runs.length - 1].push(...between(path[i - 1], point))
    if (passes[i]) runs[runs.length - 1].push(point)
  })
  // A closed path has no ends of its own.
  return runs.length > 1 && passes[0] && isClosed(path)
    ? [[...runs[runs.length - 1], ...runs[0]], ...runs.slice(1, -1)]
    : runs
}

/** The parts of a path that a limit allows. An equation leaves the points at which the path crosses its curve. */
export function partsWithin(path: Point[], { at, relation, slack }: Omit<Limit, 'role'>): Point[][] {
  if (relation === '≠') return [path]
  const values = path.map(([s, t]) => at(s, t))
  if (relation === '=' && !values.every((value) => Math.abs(value) <= slack)) {
    return path.flatMap((point, i) => {
      const [crossing, isZero] = values[i - 1] * values[i] < 0 ? signChangeBetween(at, path[i - 1], point) : []
      return isZero ? [[crossing as Point]] : Math.abs(values[i]) <= slack ? [[point]] : []
    })
  }
  return runsOf(
    path,
    values.map((value) => value <= slack),
    (from, to) => [signChangeBetween((s, t) => at(s, t) - slack, from, to)[0]],
  )
}

export const partsWithinAll = (paths: Point[][], limits: Limit[]): Point[][] =>
  limits.reduce((parts, limit) => parts.flatMap((part) => partsWithin(part, limit)), paths)

/** Where a function is 0 without changing sign, as x² and |x| are, its slope in almost any direction does change sign. */
function touchedCurves({ at, slack }: Limit, grid: Grid): Point[][] {
  const middle = grid.xs.length >> 1
  const [ds, dt] = [grid.xs, grid.ys].map((all, k) => (all[middle + 1] - all[middle]) * (k ? 6.1e-5 : 1e-4))
  const slope: Field = (s, t = 0) => at(s + ds, t + dt) - at(s - ds, t - dt)
  return contourOf(slope, grid, valuesOn(grid, slope), 0)
    .rings.flatMap((ring) =>
      runsOf(
        ring,
        ring.map(([s, t]) => Math.abs(at(s, t)) <= slack),
        () => [],
      ),
    )
    .filter((run) => run.length > 1)
}

export function outlinesOf(limits: Limit[], grid: Grid): Outline[] {
  return limits.map((limit, i) => {
    const contour = contourOf(limit.at, grid, valuesOn(grid, limit.at), 0)
    const curves = contour.curves.length || limit.isLinear ? contour.curves : touchedCurves(limit, grid)
    return { ...contour, curves, boundary: partsWithinAll(curves, limits.toSpliced(i, 1)) }
  })
}
