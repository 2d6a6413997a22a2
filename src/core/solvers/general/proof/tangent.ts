// The least value of a plane over a box, and the test of an interval matrix that shows a function to lie above its tangent.
import { factorise } from '../../../linear/cholesky.ts'
import { tabulate, zeros } from '../../../linear/vectors.ts'
import { add, type Interval, magnitudeOf, multiply, ZERO } from './interval.ts'

/**
 * A lower bound on value + slopes·d − Σ sag·d² for d within the offsets. No rounded point has a slope of exactly 0, so
 * toward a side that has no bound, a slope or a sag that cannot be told from rounding counts as 0. Such a slope is
 * also less than 10⁻¹² of the usual one.
 */
export function lowestOfPlane(
  value: Interval,
  slopes: Interval[],
  offsets: Interval[],
  usualSlopeOf: (i: number) => number,
  sags: number[] | null = null,
): number {
  let sum = value
  slopes.forEach((slope, i) => {
    const isRounding = magnitudeOf(slope) < Math.min(64 * (slope[1] - slope[0]), 1e-12 * usualSlopeOf(i))
    const finite: Interval = [
      offsets[i][0] > -Infinity ? offsets[i][0] : 0,
      offsets[i][1] < Infinity ? offsets[i][1] : 0,
    ]
    sum = add(sum, multiply(slope, isRounding ? finite : offsets[i]))
    sum = add(sum, sags ? [-1.01 * sags[i] * magnitudeOf(finite) ** 2, 0] : ZERO)
  })
  return sum[0]
}

/**
 * Whether every symmetric matrix within the intervals of a lower triangle is positive semidefinite, once `sags` are added
 * to its diagonal. They are of the size of rounding, and all 0 if it is definite. Null if that cannot be shown.
 */
export function sagsOf(matrix: Interval[], n: number, sizes: number[]): number[] | null {
  const middle = zeros(n * n)
  const roots = tabulate(n, (i) => Math.sqrt(Math.max(matrix[i * n + i][0], 1e-14 * sizes[i], 1e-280)))
  for (let i = 0; i < n; i++) {
    middle[i * n + i] += matrix[i * n + i][0]
    for (let j = 0; j < i; j++) {
      // 2|xy| ≤ t·x² + y²/t moves an entry's radius onto the diagonal.
      const [lo, hi] = matrix[i * n + j]
      middle[i * n + j] = (lo + hi) / 2
      middle[i * n + i] -= (((hi - lo) / 2) * roots[i]) / roots[j]
      middle[j * n + j] -= (((hi - lo) / 2) * roots[j]) / roots[i]
    }
  }
  const noise = tabulate(n, (i) => 1e-15 * (n + 4) * Math.max(sizes[i], Math.abs(matrix[i * n + i][0])))
  const isDefinite = (sign: number): boolean =>
    factorise(
      middle.map((entry, at) => (at % (n + 1) ? entry : entry + sign * (noise[at / (n + 1)] + 1e-300))),
      n,
    )
  if (!noise.every(Number.isFinite)) return null
  return isDefinite(-1) ? zeros(n) : isDefinite(1) ? noise.map((entry) => 2 * entry) : null
}
