// A few strips with small numbers, which between them close most of a gap.
import type Fraction from 'fraction.js'
import { near } from '../../linear/exact.ts'
import { clamp, difference, dot, norm, scaled, times, unit } from '../../linear/vectors.ts'
import { padded, type Range } from '../../plane/frame.ts'
import { approximately, exactly, type Row } from '../../problem/rational.ts'
import { type Ball, toValue } from '../../solvers/ellipsoid/ball.ts'
import { CentralPath } from '../../solvers/ellipsoid/barrier.ts'
import type { Model } from '../../solvers/ellipsoid/model.ts'
import { pointInX } from '../../solvers/ellipsoid/pieces.ts'
import type { Solution } from '../../solvers/ellipsoid/solution.ts'
import { endsReached } from '../checker/check.ts'
import { type DualStep, type Pencil, roundedDual } from './pencil.ts'

/** A page of pencil work. */
const MOST_STRIPS = 4
/** Splitting stops when this share of the gap is left, and rounding may give up as much again. */
const LEFT_OPEN = 0.08

/** Whole numbers along G's flat direction, as small as keep near it. The strips are orthogonal to it in the ellipsoid's own measure. */
function normalFor(model: Model, [inside, outside]: number[][]): Row {
  const pointing = times(model.problem.H, difference(outside, inside))
  const largest = pointing.reduce((most, entry) => (Math.abs(entry) > Math.abs(most) ? entry : most))
  const candidates = [1, 2, 3, 4, 5].map((top) => pointing.map((entry) => Math.round((top * entry) / largest)))
  return (candidates.find((whole) => Math.abs(dot(unit(whole), unit(pointing))) > 0.985) ?? candidates[4]).map(
    (entry) => exactly(entry + 0),
  )
}

/** The best multipliers on one strip, their bound, and where along the normal the Lagrangian is then least. */
function climb(
  ball: Ball,
  normal: number[],
  low: number,
  high: number,
): { point: number[]; bound: number; bottom: number } {
  const across = scaled(ball.radius, times(ball.model.axes, normal))
  const [length, offset] = [norm(across), dot(normal, ball.expansion.origin)]
  const start = CentralPath.uncut(ball)
  const slab = { normal: unit(across), low: (low - offset) / length, high: (high - offset) / length }
  const path = new CentralPath(ball, [slab], [...start.point, start.weight], start.weight)
  while (path.centre() && path.gapBound > 1e-14) path.tighten(1e-14)
  const [alpha, sigma, tau] = pointInX(ball, path.point)
  return {
    point: [alpha, sigma, tau / length ** 2],
    bound: toValue(ball, path.value),
    bottom: offset + dot(across, path.minimiser),
  }
}

/** Null if rounding spoils a strip's multipliers. */
export function stripsFor(
  pencil: Pencil,
  ball: Ball,
  { value, dual }: Solution,
  touches: number[][],
): DualStep[] | null {
  const normal = normalFor(ball.model, touches)
  const numbers = normal.map(approximately)
  const [middle, half] = [dot(numbers, ball.model.centre), ball.radius * norm(times(ball.model.axes, numbers))]
  const cuts = [-1, 1].map((side, end): Fraction => {
    const tight = near(middle + side * half, 1e-9 * half)
    const isSimple = tight.d <= 12n && endsReached(pencil, { normal, low: tight, high: tight })[end]
    return isSimple ? tight : near(middle + 1.1 * side * half, 0.099 * half)
  })
  const gap = value - dual.value
  const climbAll = (): ReturnType<typeof climb>[] =>
    cuts.slice(1).map((high, i) => climb(ball, numbers, approximately(cuts[i]), approximately(high)))
  let climbs = climbAll()
  const lowestOf = (): number => Math.min(...climbs.map(({ bound }) => bound))
  while (climbs.length < MOST_STRIPS && lowestOf() < value - LEFT_OPEN * gap) {
    const worst = climbs.findIndex(({ bound }) => bound === lowestOf())
    const range = [cuts[worst], cuts[worst + 1]].map(approximately) as Range
    const at = clamp(climbs[worst].bottom, ...padded(range, -0.05))
    cuts.splice(worst + 1, 0, near(at, Math.min(at - range[0], range[1] - at) / 3))
    climbs = climbAll()
  }
  const enough = Math.min(value, lowestOf()) - LEFT_OPEN * gap
  const steps = climbs.map(({ point }, i) =>
    roundedDual(pencil, { normal, low: cuts[i], high: cuts[i + 1] }, point, enough),
  )
  return steps.every((step) => step !== null) ? steps : null
}
