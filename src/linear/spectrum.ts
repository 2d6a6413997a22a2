import { EigenvalueDecomposition, Matrix } from 'ml-matrix'
import { tabulate } from './vectors.ts'

export interface Spectrum {
  /** Ascending. */
  values: number[]
  /** One unit eigenvector per value. */
  vectors: number[][]
}

/** The eigendecomposition of a symmetric matrix, given by the entries of its lower triangle. */
export function spectrum(n: number, entry: (i: number, j: number) => number): Spectrum {
  const matrix = new Matrix(n, n)
  for (let i = 0; i < n; i++) {
    for (let j = 0; j <= i; j++) {
      const value = entry(i, j)
      // ml-matrix iterates without a cap, so a NaN would hang it.
      if (!Number.isFinite(value)) throw new RangeError('The numbers in this problem overflow.')
      matrix.set(i, j, value).set(j, i, value)
    }
  }
  const { realEigenvalues, eigenvectorMatrix } = new EigenvalueDecomposition(matrix, { assumeSymmetric: true })
  return {
    values: realEigenvalues,
    vectors: realEigenvalues.map((_, j) => tabulate(n, (i) => eigenvectorMatrix.get(i, j))),
  }
}

export function spectrumOfFlat(matrix: number[], n: number): Spectrum {
  return spectrum(n, (i, j) => matrix[i * n + j])
}
