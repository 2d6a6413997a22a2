// What the objective does far away. A least value that is not reached is approached along a constraint's curve or the curve
// of tangency, which leaves only a few values that it can be. Between those, one test says whether the objective gets so low.
import { near } from '../../../linear/exact.ts'
import { distance, norm } from '../../../linear/vectors.ts'
import { isFeasibleIn } from '../forms.ts'
import type { Framed } from '../frame.ts'
import { ON_CURVE, type Plane } from './candidates.ts'
import { type Curve, CURVES, isConstantCurve, mirrored, type Polynomial, resultant } from './integers.ts'
import { intersectionOf, realRoots } from './zeros.ts'

/** The polynomial that has these values at 0, 1, 2, …, times a factorial. */
function interpolated(values: bigint[]): Polynomial {
  let [sum, falling, differences]: [Curve, Curve, bigint[]] = [[], [[1n]], values]
  for (let k = 0n; differences.length; k++) {
    sum = CURVES.sum(
      CURVES.product([[k || 1n]], sum),
      differences[0] ? CURVES.product([[differences[0]]], falling) : [],
    )
    falling = CURVES.product(falling, [[-k, 1n]])
    differences = differences.slice(1).map((value, i) => value - differences[i])
  }
  return sum[0] ?? []
}

const less = (curve: Curve, top: bigint, least = 1n): Curve =>
  CURVES.sum(CURVES.product([[least]], curve), top ? [[-top]] : [])

/** The t at which a point of the curve with objective t goes off to infinity in x: the resultant then loses its leading term. */
function limitsAlong(objective: Curve, curve: Curve): number[] {
  const resultants = curve.map((_, t) => resultant(less(objective, BigInt(t)), curve))
  const degree = Math.max(...resultants.map(({ length }) => length)) - 1
  return realRoots(interpolated(resultants.map((polynomial) => polynomial[degree] ?? 0n)))
}

const curvesToInfinity = ({ curves, tangency }: Plane): Curve[] =>
  [...curves, tangency].filter((curve) => !isConstantCurve(curve))

/** Feasible points at which the objective is about `height`. Below every candidate, there are some if any point is so low. */
function pointsAt({ forms }: Framed, plane: Plane, height: number, slack: number): number[][] {
  const { s, n, d } = near(height, slack)
  const contour = less(plane.objective, s * n * plane.factor, d)
  return curvesToInfinity(plane)
    .flatMap((curve) => intersectionOf(contour, curve).points.map((point) => point.slice(0, forms.n)))
    .filter((z) => isFeasibleIn(forms, z, ON_CURVE))
    .sort((one, other) => norm(one) - norm(other))
}

/** The infimum, if it is below every candidate, and points that run off toward it. */
export function farInfimum(framed: Framed, plane: Plane): { value: number; path: number[][] } | null {
  const { objective, factor, candidates } = plane
  if (isConstantCurve(objective)) return null
  const best = candidates[0].value
  const isApart = (low: number, high: number): boolean => high - low > 1e-9 * (1 + Math.abs(high))
  const limits = curvesToInfinity(plane)
    .flatMap((curve) => [...limitsAlong(objective, curve), ...limitsAlong(mirrored(objective), mirrored(curve))])
    .map((limit) => limit / Number(factor))
    .filter((limit) => isApart(limit, best))
    .sort((a, b) => a - b)
    .filter((limit, i, all) => !i || isApart(all[i - 1], limit))
  for (const [i, high] of [...limits, best].entries()) {
    const low = limits[i - 1]
    const drop = 1 + Math.abs(high) / 2
    const heights = [1, 2, 4, 8, 16].map((step) => (i ? low + (high - low) / (2 * step) : high - step * drop))
    const at = (height: number): number[][] => pointsAt(framed, plane, height, (i ? height - low : drop) / 5)
    const [first] = at(heights[0])
    if (!first) continue
    const path = [first]
    for (const height of heights.slice(1)) {
      const last = path[path.length - 1]
      path.push(
        ...at(height)
          .sort((one, other) => distance(one, last) - distance(other, last))
          .slice(0, 1),
      )
    }
    return { value: i ? low : -Infinity, path }
  }
  return null
}
