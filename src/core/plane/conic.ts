// A quadratic in the plane, and where it is zero.
import { dot, linspace } from '../linear/vectors.ts'
import { extent, type Point } from './frame.ts'

/** constant + s·slope[0] + t·slope[1] + ½(s²·bend[0] + 2st·bend[1] + t²·bend[2]), with (s, t) measured from `base`. */
export interface Conic {
  base: Point
  constant: number
  slope: number[]
  bend: number[]
}

export function conicAt({ base, constant, slope, bend }: Conic, x: number, y = 0): number {
  const [s, t] = [x - base[0], y - base[1]]
  return constant + s * (slope[0] + (s * bend[0]) / 2 + t * bend[1]) + t * (slope[1] + (t * bend[2]) / 2)
}

export function conicSlope({ base, slope, bend }: Conic, [x, y]: Point): Point {
  const [s, t] = [x - base[0], y - base[1]]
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

/** Null unless it is strictly convex or strictly concave. */
export function centreOf({ base, slope, bend: [ss, st, tt] }: Conic): Point | null {
  const determinant = ss * tt - st * st
  if (!(determinant > 1e-14 * ss * tt && ss * tt > 0)) return null
  return [
    base[0] - (tt * slope[0] - st * slope[1]) / determinant,
    base[1] - (ss * slope[1] - st * slope[0]) / determinant,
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
