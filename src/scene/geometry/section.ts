// How this folder works: every primal picture shows the problem on a section, which is a line or a plane. The oracle restricts
// its functions to that. line.ts and region.ts then find where the constraints hold, from those functions' values alone, and
// so alike for every kind of problem. choice.ts chooses a program's sections, and window.ts how much of them to show.
import {
  along,
  difference,
  distance,
  dot,
  identityOf,
  norm,
  scaled,
  senseOf,
  times,
  unit,
  zeros,
} from '../../core/linear/vectors.ts'
import type { Field } from '../../core/plane/contour.ts'
import type { Frame, Point } from '../../core/plane/frame.ts'

/** x = origin + s·axes[0] + t·axes[1]. A line has one axis. */
export interface Section {
  origin: number[]
  axes: number[][]
  /** The places of the variables that s and t are. Without them, the axes are orthonormal. */
  variables?: number[]
}

/** A condition on a section. It holds where `at` has that relation to 0, but for a miss of `slack`. */
export interface Limit {
  at: Field
  relation: '≤' | '=' | '<' | '≠'
  role: 'priced' | 'kept' | 'domain'
  isLinear: boolean
  slack: number
  /** Whether its function is 0 all over the section, so that it has no curve there. */
  isFlat: boolean
}

/** The problem on a section. */
export interface Restriction {
  objective: Field
  /** With a well, what is squared in it. */
  xi?: Field
  /** In the order of the oracle's conditions. */
  limits: Limit[]
  /** With discrete variables, the kept set in a frame, as single points or as segments. Null if they are too many to tell apart. */
  piecesIn?: (frame: Frame) => Point[][] | null
}

export function limitOn(
  { origin, axes }: Section,
  condition: Pick<Limit, 'relation' | 'role' | 'isLinear'> & { gradientAt: (x: number[]) => number[] },
  at: Field,
  slack: number,
  size: number,
): Limit {
  const { relation, role, isLinear } = condition
  // Where the section lies in a linear constraint's own plane, all that is left of its function is rounding.
  const normal = isLinear && axes.length < origin.length ? condition.gradientAt(origin) : []
  const noise = 1e-6 * norm(normal)
  const isFlat = axes.every((axis) => Math.abs(dot(normal, axis)) < noise) && Math.abs(at(0, 0)) < noise * size
  return { relation, role, isLinear, slack, isFlat, at: isFlat ? () => 0 : at }
}

export function allows({ relation, slack }: Limit, value: number): boolean {
  if (relation === '≤') return value <= slack
  if (relation === '<') return value < -slack
  return relation === '=' ? Math.abs(value) <= slack : Math.abs(value) > slack
}

export const isPriced = ({ role }: Pick<Limit, 'role'>): boolean => role === 'priced'

/** All of space, in its own coordinates, for n ≤ 2. */
export const wholeSpace = (n: number): Section => ({
  origin: zeros(n),
  axes: identityOf(n),
  variables: [0, 1].slice(0, n),
})

export function lineThrough(x: number[], direction: number[]): Section {
  // A fixed sense keeps the picture from flipping as the data moves.
  return x.length === 1
    ? wholeSpace(1)
    : { origin: x, axes: [unit(scaled(senseOf(direction) < 0 ? -1 : 1, direction))] }
}

/** The plane that holds a line and the first of the given points that lies more than `least` off it. */
export function planeThrough({ origin, axes: [first] }: Section, points: number[][], least: number): Section {
  const across = (v: number[]): number[] => along(v, -dot(v, first), first)
  const leastAligned = first.reduce((best, entry, i) => (Math.abs(entry) < Math.abs(first[best]) ? i : best), 0)
  const second =
    points.map((point) => across(difference(point, origin))).find((v) => norm(v) > least) ??
    across(first.map((_, i) => (i === leastAligned ? 1 : 0)))
  return { origin, axes: [first, unit(second)] }
}

export function project({ origin, axes, variables }: Section, x: number[]): Point {
  const [s, t = 0] = variables?.map((i) => x[i]) ?? times(axes, difference(x, origin))
  return [s, t]
}

export function lift({ origin, axes }: Section, point: Point): number[] {
  return axes.reduce((x, axis, i) => along(x, point[i], axis), origin)
}

export function distanceFrom(section: Section, x: number[]): number {
  return distance(lift(section, project(section, x)), x)
}
