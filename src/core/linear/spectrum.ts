import { EigenvalueDecomposition, Matrix } from 'ml-matrix'
import { along, dot, identityOf, norm, tabulate, times, unit, zeros } from './vectors.ts'

export interface Spectrum {
  /** Ascending. */
  values: number[]
  /** One unit eigenvector per value. */
  vectors: number[][]
}

/** The eigendecomposition of a symmetric matrix, given by the entries of its lower triangle. */
export function spectrum(n: number, entry: (i: number, j: number) => number): Spectrum {
  const rows = Array.from({ length: n }, (_, i) => tabulate(i + 1, (j) => entry(i, j)))
  let largest = 0
  for (const row of rows) for (const value of row) largest = Math.max(largest, Math.abs(value))
  // ml-matrix iterates without a cap, so a NaN would hang it, and it squares the entries, so they are scaled to 1.
  if (!Number.isFinite(largest)) throw new RangeError('The numbers in this problem overflow.')
  const matrix = new Matrix(n, n)
  rows.forEach((row, i) =>
    row.forEach((value, j) => {
      // An entry whose square would underflow ends in a NaN too.
      const share = Math.abs(value) > 1e-140 * largest ? value / largest : 0
      matrix.set(i, j, share).set(j, i, share)
    }),
  )
  const { realEigenvalues, eigenvectorMatrix } = new EigenvalueDecomposition(matrix, { assumeSymmetric: true })
  return {
    values: realEigenvalues.map((value) => value * largest),
    vectors: realEigenvalues.map((_, j) => tabulate(n, (i) => eigenvectorMatrix.get(i, j))),
  }
}

export function spectrumOfFlat(matrix: number[], n: number): Spectrum {
  return spectrum(n, (i, j) => matrix[i * n + j])
}

/** Of the leading n×n block. Up to 2×2 it has a closed form, which is many times quicker. */
export function smallSpectrum(n: number, matrix: number[][]): Spectrum {
  if (n === 1) return { values: [matrix[0][0]], vectors: [[1]] }
  if (n !== 2) return spectrum(n, (i, j) => matrix[i][j])
  const [[a, b], [, d]] = matrix
  // Jacobi's rotation, which leaves a diagonal matrix exactly as it is.
  const ratio = (d - a) / (2 * b)
  const tangent = b ? (ratio < 0 ? -1 : 1) / (Math.abs(ratio) + Math.hypot(1, ratio)) : 0
  const cosine = 1 / Math.hypot(1, tangent)
  const values = [a - tangent * b, d + tangent * b]
  const vectors = [
    [cosine, -tangent * cosine],
    [tangent * cosine, cosine],
  ]
  return values[0] <= values[1] ? { values, vectors } : { values: values.reverse(), vectors: vectors.reverse() }
}

/** The shortest x that makes Σ (row·(x, 1))² least. */
export function leastSquares(rows: number[][], n: number): number[] {
  const gram = Array.from({ length: n }, (_, i) =>
    tabulate(n, (j) => rows.reduce((sum, row) => sum + row[i] * row[j], 0)),
  )
  const { values, vectors } = smallSpectrum(n, gram)
  let x = zeros(n)
  // A second pass wins back what squaring the rows has lost.
  for (let pass = 0; pass < 2; pass++) {
    const pull = rows.reduce((sum, row) => along(sum, dot(x, row) + row[n], row), zeros(n))
    vectors.forEach((v, i) => {
      if (values[i] > 1e-14 * values[n - 1]) x = along(x, -dot(v, pull) / values[i], v)
    })
  }
  return x
}

/** Gram–Schmidt. A vector that is within an angle of `least` of the span of those before it gives null. */
export function orthonormalised(vectors: number[][], least: number): (number[] | null)[] {
  const basis: number[][] = []
  return vectors.map((vector) => {
    let rest = vector
    for (let pass = 0; pass < 2; pass++) for (const axis of basis) rest = along(rest, -dot(rest, axis), axis)
    return norm(rest) > least * norm(vector) ? basis[basis.push(unit(rest)) - 1] : null
  })
}

/** An orthonormal basis of the vectors that are orthogonal to some orthonormal axes, by Householder's reflections. */
export function complementOf(axes: (number[] | null)[], n: number): number[][] {
  let basis = identityOf(n)
  for (const axis of axes) {
    if (!axis) continue
    const mirror = unit(along(axis, dot(axis, basis[0]) < 0 ? -1 : 1, basis[0]))
    basis = basis.slice(1).map((v) => along(v, -2 * dot(v, mirror), mirror))
  }
  return basis
}

/** Of a symmetric matrix on the span of an orthonormal basis. The eigenvectors are in the matrix's own coordinates. */
export function restrictedSpectrum(matrix: number[][], basis: number[][]): Spectrum {
  if (!basis.length) return { values: [], vectors: [] }
  if (basis.length === basis[0].length) return smallSpectrum(basis.length, matrix)
  const images = basis.map((v) => tabulate(v.length, (i) => dot(v, matrix[i])))
  const { values, vectors } = smallSpectrum(
    basis.length,
    images.map((image) => times(basis, image)),
  )
  return {
    values,
    vectors: vectors.map((v) => basis.reduce((sum, axis, i) => along(sum, v[i], axis), zeros(basis[0].length))),
  }
}
