// The curves on which a function of two variables has a level. d3-contour finds which cells of a grid they cross. Each
// crossing is then found on the function itself, so that a kink is sharp and a pole is not taken for a curve.
import { contours } from 'd3-contour'
import { type Point, widthOf } from './frame.ts'
import { isNegative, signChangeOf } from './zeros.ts'

/** NaN outside its domain. On a line, t is left out. */
export type Field = (s: number, t?: number) => number

/** Rising coordinates, as many of one as of the other. */
export interface Grid {
  xs: number[]
  ys: number[]
}

export interface Contour {
  /** Round the area in which the function is at most the level. A point inside an even number of them is outside it. */
  rings: Point[][]
  /** The parts of those on which it has the level. The rest are poles, and the edges of its domain and of the grid. */
  curves: Point[][]
}

export function valuesOn({ xs, ys }: Grid, field: Field): number[] {
  const values: number[] = []
  for (const y of ys) for (const x of xs) values.push(field(x, y))
  return values
}

/** Where a field changes sign between two points, and whether it is zero there. */
export function signChangeBetween(field: Field, [x, y]: Point, to: Point, precision?: number): [Point, boolean] {
  const [dx, dy] = [to[0] - x, to[1] - y]
  const [share, isZero] = signChangeOf((t) => field(x + t * dx, y + t * dy), 0, 1, precision)
  return [[x + share * dx, y + share * dy], isZero]
}

/** `precision` is a share of a cell's side. */
export function contourOf(field: Field, grid: Grid, values: number[], level: number, precision?: number): Contour {
  const { xs, ys } = grid
  const size = xs.length
  const aspect = widthOf([xs[0], xs[size - 1]]) / widthOf([ys[0], ys[size - 1]])
  const excess: Field = (s, t) => field(s, t) - level
  type Vertex = [Point, isZero: boolean, isOuter?: true]

  /** d3 puts sample i at i + ½, and a crossing half way between two samples. */
  function vertexAt([i, j]: number[]): Vertex {
    const [from, to] = [Math.floor, Math.ceil].map((round) => [xs[round(i - 0.5)], ys[round(j - 0.5)]] as Point)
    if (from.includes(undefined as never)) return [to, false, true]
    if (to.includes(undefined as never)) return [from, false, true]
    return signChangeBetween(excess, from, to, precision)
  }

  /** Adds points between two of a ring while the curve strays from their chord. d3 keeps the inside on one side of it. */
  function refine(ring: Vertex[], [x, y]: Point, [u, v]: Point, depth: number): void {
    const middle: Point = [(x + u) / 2, (y + v) / 2]
    const isInside = isNegative(excess(middle[0], middle[1]))
    const aside = (share: number): Point => {
      const step = isInside ? share : -share
      return [middle[0] - step * (v - y) * aspect, middle[1] + (step * (u - x)) / aspect]
    }
    const isAcross = ([s, t]: Point): boolean => isNegative(excess(s, t)) !== isInside
    if (!depth || isAcross(aside(0.015))) return
    const across = [0.5, 2].map(aside).find(isAcross)
    if (!across) {
      // Unless this is only rounding, the grid has stepped over a sliver, and the chord joins two branches that do not meet.
      const missAt = (s: number, t: number): number => Math.abs(excess(s, t))
      const isLong = Math.hypot(u - x, (v - y) * aspect) > 1e-7 * (xs[size - 1] - xs[0])
      if (isLong && !(missAt(middle[0], middle[1]) <= 4 * Math.max(missAt(x, y), missAt(u, v)))) {
        ring.push([middle, false])
      }
      return
    }
    const vertex = signChangeBetween(excess, middle, across, precision)
    refine(ring, [x, y], vertex[0], depth - 1)
    ring.push(vertex)
    refine(ring, vertex[0], [u, v], depth - 1)
  }

  const inside = values.map((value) => (value <= level ? 1 : 0))
  const traced = inside.includes(1) ? contours().size([size, size]).smooth(false).contour(inside, 0.5).coordinates : []
  const contour: Contour = { rings: [], curves: [] }
  for (const coarse of traced.flat()) {
    const ring: Vertex[] = []
    for (const vertex of coarse.map(vertexAt)) {
      const last = ring.at(-1)
      if (last && !last[2] && !vertex[2]) refine(ring, last[0], vertex[0], 5)
      ring.push(vertex)
    }
    contour.rings.push(ring.map(([point]) => point))
    // A ring may start in the middle of a curve, which must not be cut there.
    const start = ring.findIndex(([, isZero]) => !isZero)
    const curves: Point[][] = [[]]
    for (const [point, isZero] of start < 0 ? ring : [...ring.slice(start, -1), ...ring.slice(0, start)]) {
      if (isZero) curves[curves.length - 1].push(point)
      else if (curves[curves.length - 1].length) curves.push([])
    }
    contour.curves.push(...curves.filter((curve) => curve.length > 1))
  }
  return contour
}
