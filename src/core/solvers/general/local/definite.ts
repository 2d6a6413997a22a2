// Newton's method needs a positive definite Hessian. This changes one as little as it can to make it so.
import { factorise } from '../../../linear/cholesky.ts'
import { orthogonalise } from '../../../linear/quadraticStep.ts'
import { dot, norm, scaled, tabulate } from '../../../linear/vectors.ts'
import { addOuter } from '../model/tape.ts'

/** Replaces what a matrix does along each normal by a plain positive curvature, and keeps what it does across them. */
function projectOut(matrix: number[], n: number, normals: number[][]): void {
  const basis: number[][] = []
  for (const normal of normals) {
    const length = norm(normal)
    orthogonalise(normal, basis)
    if (!(norm(normal) > 1e-12 * length)) continue
    const q = scaled(1 / norm(normal), normal)
    const image = tabulate(n, (i) => q.reduce((sum, entry, j) => sum + entry * matrix[i * n + j], 0))
    const curvature = dot(q, image)
    addOuter(matrix, -1, q, image)
    addOuter(matrix, -1, image, q)
    addOuter(matrix, curvature + Math.max(Math.abs(curvature), 0.1), q, q)
    basis.push(q)
  }
}

/** Shrinks the metric until no mixed derivative is above 1 in it, taking most from the variable that has most to spare. */
function fitMetric(matrix: number[], metric: number[], sizes: number[]): void {
  const n = metric.length
  for (let i = 0; i < n; i++) {
    for (let j = 0; j < i; j++) {
      const excess = Math.abs(matrix[i * n + j]) * metric[i] * metric[j]
      if (!(excess > 1)) continue
      const lean = (metric[i] / sizes[i]) * (sizes[j] / metric[j])
      const share = Math.min(excess, Math.max(1, Math.sqrt(excess * lean)))
      metric[i] /= share
      metric[j] /= excess / share
    }
  }
}

/**
 * The Cholesky factor of a definite matrix that is like the given one along the active constraints. `metric` scales its
 * diagonal to 1. Both are overwritten. Null if the matrix has overflowed.
 */
export function definiteFactor(
  matrix: number[],
  metric: number[],
  sizes: number[],
  normals: number[][],
): number[] | null {
  const n = metric.length
  fitMetric(matrix, metric, sizes)
  for (let i = 0; i < n; i++) for (let j = 0; j < n; j++) matrix[i * n + j] *= metric[i] * metric[j]
  const shifted = (shift: number): number[] | null => {
    const factor = matrix.slice()
    for (let i = 0; i < n; i++) factor[i * n + i] += shift
    return factorise(factor, n) ? factor : null
  }
  let shift = 0
  if (!shifted(-1e-4)) {
    const scaledNormals = normals.map((normal) => tabulate(n, (i) => normal[i] * metric[i]))
    projectOut(matrix, n, scaledNormals)
    while (shift < 1e6 && !shifted(shift - 1e-13)) shift = shift < 1e-3 ? 100 * shift || 1e-12 : 4 * shift
  }
  // Twice the shift that was just enough keeps the step from being vast.
  const factor = shifted(2 * shift)
  for (let i = 0; factor && i < n; i++) for (let j = 0; j <= i; j++) factor[i * n + j] /= metric[i]
  return factor
}
