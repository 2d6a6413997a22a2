// A program restricted to a line or a plane, where each of its parts is a small quadratic.
import {
  along,
  difference,
  distance,
  dot,
  linspace,
  norm,
  scaled,
  senseOf,
  tabulate,
  times,
  unit,
  zeros,
} from '../../core/linear/vectors.ts'
import { type Conic, conicAt, type PlaneConstraint, stretchesAlong } from '../../core/plane/conic.ts'
import { extent, type Point, quantile, type Range } from '../../core/plane/frame.ts'
import { type Form, gradientOf, valueOf } from '../../core/solvers/quadratic/forms.ts'
import { localOf, type Quadratics, type Prices, steepnessOf, varsigmaOf } from '../oracle/oracle.ts'

/** x = origin + s·axes[0] + t·axes[1], with orthonormal axes. A line has one. */
export interface Section {
  origin: number[]
  axes: number[][]
  q: Conic
  xi: Conic
  weight: number
  /** P₀'s denominator. */
  over?: Conic
  constraints: PlaneConstraint[]
}

/** `hub` is where its quadratics are expanded, which keeps the digits of a problem that lies far out. */
export function sectionOf(quadratics: Quadratics, origin: number[], axes: number[][], hub: Point = [0, 0]): Section {
  const { q, well, constraints, n } = quadratics.forms
  const [first, second = zeros(n)] = axes
  const at = localOf(quadratics, lift({ origin, axes }, hub))
  function restricted(form: Form): Conic {
    const bend = (u: number[], v: number[]): number => u.reduce((sum, entry, i) => sum + entry * dot(v, form[i]), 0)
    return {
      hub,
      constant: valueOf(form, at),
      slope: times([first, second], gradientOf(form, at)),
      bend: [bend(first, first), bend(first, second), bend(second, second)],
    }
  }
  // Where the section lies in a flat constraint's own plane, all that is left of it is rounding.
  function constraintOf(form: Form): Conic {
    const [k, noise] = [restricted(form), 1e-6 * norm(gradientOf(form, at))]
    const isLevel = !k.bend.some(Boolean) && norm(k.slope) < noise
    return isLevel && Math.abs(k.constant) < noise * quadratics.size ? { ...k, constant: 0, slope: [0, 0] } : k
  }
  return {
    origin,
    axes,
    q: restricted(q),
    xi: well ? restricted(well.xi) : { hub, constant: 0, slope: [0, 0], bend: [0, 0, 0] },
    weight: well?.weight ?? 0,
    over: quadratics.over && restricted(quadratics.over),
    constraints: constraints.map(({ k, isEquation }, i) => ({
      k: constraintOf(k),
      isEquation,
      slack: quadratics.slacks[i],
    })),
  }
}

/** All of space, in its own coordinates, for n ≤ 2. */
export function wholeSpace(quadratics: Quadratics): Section {
  const { origin } = quadratics
  const identity = origin.map((_, i) => tabulate(origin.length, (j) => Number(i === j)))
  return sectionOf(quadratics, zeros(origin.length), identity, [origin[0], origin[1] ?? 0])
}

export function lineThrough(quadratics: Quadratics, x: number[], direction: number[]): Section {
  // A fixed sense keeps the picture from flipping as the data moves.
  return x.length === 1
    ? wholeSpace(quadratics)
    : sectionOf(quadratics, x, [unit(scaled(senseOf(direction) < 0 ? -1 : 1, direction))])
}

/** The plane that holds a line and the first of the given points that lies off it. */
export function planeThrough(quadratics: Quadratics, line: Section, points: number[][]): Section {
  const [first] = line.axes
  const across = (v: number[]): number[] => along(v, -dot(v, first), first)
  const leastAligned = first.reduce((best, entry, i) => (Math.abs(entry) < Math.abs(first[best]) ? i : best), 0)
  const second =
    points.map((point) => across(difference(point, line.origin))).find((v) => norm(v) > 1e-4 * quadratics.size) ??
    across(first.map((_, i) => (i === leastAligned ? 1 : 0)))
  return sectionOf(quadratics, line.origin, [first, unit(second)])
}

export function objectiveIn({ q, xi, weight, over, constraints }: Section, s: number, t = 0): number {
  // Outside the rim P₀ is covered up, and only has to be continued smoothly enough for the contours to reach it.
  const under = over ? conicAt(over, s, t) + Math.max(0, conicAt(constraints[0].k, s, t)) : 1
  return conicAt(q, s, t) + (weight * conicAt(xi, s, t) ** 2) / under
}

/** L along a line. */
export const lagrangianIn = (line: Section, prices: Prices, s: number): number =>
  line.constraints.reduce((sum, { k }, i) => sum + prices[i] * conicAt(k, s), objectiveIn(line, s))

/** Ξ along a line: L with the well's tangent in the well's place. */
export const complementaryIn = (line: Section, quadratics: Quadratics, prices: Prices, s: number): number =>
  lagrangianIn(line, prices, s) -
  line.weight * (conicAt(line.xi, s) - varsigmaOf(prices) / steepnessOf(quadratics)) ** 2

/** Ξ's second derivative along a line. */
export const bendIn = ({ q, xi, constraints }: Section, { mu }: Quadratics, prices: Prices): number =>
  constraints.reduce((sum, { k }, i) => sum + prices[i] * k.bend[0], q.bend[0] + mu * varsigmaOf(prices) * xi.bend[0])

export function project({ origin, axes }: Section, x: number[]): Point {
  const [s, t = 0] = times(axes, difference(x, origin))
  return [s, t]
}

export function lift({ origin, axes }: Pick<Section, 'origin' | 'axes'>, point: Point): number[] {
  return axes.reduce((x, axis, i) => along(x, point[i], axis), origin)
}

export function distanceFrom(section: Section, x: number[]): number {
  return distance(lift(section, project(section, x)), x)
}

/** The feasible stretches of a line, within a span. */
export function feasibleOn({ constraints }: Pick<Section, 'constraints'>, [from, to]: Range): Range[] {
  return stretchesAlong(constraints, [from, 0], [1, 0], [0, to - from]).map(([start, end]) => [
    from + start,
    from + end,
  ])
}

export const curveAlong = (line: Section, span: Range): Point[] =>
  linspace(span[0], span[1], 201).map((s): Point => [s, objectiveIn(line, s)])

/** The height below which a stretch's dips, and the hills between them, lie. */
export function topAlong(line: Section, stretch: Range): number {
  const heights = linspace(stretch[0], stretch[1], 101).map((s) => objectiveIn(line, s))
  const hills = heights.filter((height, i) => height > heights[i - 1] && height > heights[i + 1])
  const [least] = extent(heights)
  const typical = quantile(
    heights.toSorted((a, b) => a - b),
    hills.length ? 0.5 : 0.7,
  )
  return least + 1.5 * (Math.max(typical, ...hills) - least)
}
