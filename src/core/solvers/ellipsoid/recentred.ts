// A small ellipsoid far from the origin loses its digits when it is multiplied out. Its typed fractions do not.
import { moved } from '../../linear/exact.ts'
import { ellipsoidOf } from '../../problem/ellipsoid.ts'
import type { Problem } from '../../problem/problem.ts'
import { approximately, exactly, type Row } from '../../problem/rational.ts'
import { exactData } from '../../problem/typed.ts'

/** The same problem about its ellipsoid's centre, where that is needed. A well is tied to the origin, and cannot be moved. */
export function recentred(problem: Problem): { problem: Problem; origin: Row } | null {
  const ellipsoid = problem.rung === 'quadratic' && problem.exact && ellipsoidOf(problem)
  if (!ellipsoid || ellipsoid.peakError < 1e-9 * (ellipsoid.peak - problem.delta)) return null
  const origin = ellipsoid.centre.map((entry) => exactly(Number(entry.toPrecision(15))))
  const data = exactData(problem)
  const [q, h] = [data.q, data.h].map((form) => moved(form, origin)[origin.length].map(approximately))
  const [f, b] = [q, h].map((row) => row.slice(0, -1).map((entry) => -entry))
  return { origin, problem: { ...problem, exact: undefined, f, b, r: q[origin.length] / 2, c: h[origin.length] / 2 } }
}
