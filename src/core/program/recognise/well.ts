// Recognises g = ½ξ², with ξ = ½|Bx|² − λ, in a square or in a quartic that has been multiplied out.
import { scaled, tabulate } from '../../linear/vectors.ts'
import { tidy } from '../../expression/evaluate.ts'
import {
  coefficientOf,
  monomial,
  multipleOf,
  partOfDegree,
  partsOfQuadratic,
  type Polynomial,
  type Square,
} from './polynomial.ts'

export interface WellTerm {
  B: number[][]
  lambda: number
}

/** B with BᵀB = A and as few rows as can be; null unless A is positive semidefinite. A diagonal A gives a diagonal B. */
function rootOf(A: number[][]): number[][] | null {
  const left = A.map((row) => row.slice())
  const isNoise = (value: number, i: number, j: number): boolean =>
    Math.abs(value) <= 1e-11 * Math.sqrt(Math.abs(A[i][i] * A[j][j]))
  const share = (i: number): number => left[i][i] / A[i][i] || 0
  const rows: number[][] = []
  for (;;) {
    // The pivot that has lost least to cancellation, and of those the first.
    const pivot = A.reduce((best, _, i) => (share(i) > share(best) ? i : best), 0)
    if (left[pivot][pivot] <= 0 || isNoise(left[pivot][pivot], pivot, pivot)) break
    const row = scaled(1 / Math.sqrt(left[pivot][pivot]), left[pivot])
    left.forEach((entries, i) => entries.forEach((_, j) => (entries[j] -= row[i] * row[j])))
    rows.push(row.map((entry, j) => (isNoise(entry * entry * 1e15, j, j) ? 0 : tidy(entry))))
  }
  if (!left.every((row, i) => row.every((entry, j) => isNoise(entry, i, j)))) return null
  return rows.length ? rows : [A.map(() => 0)]
}

/** weight·base², if the base is a definite quadratic form less a constant. */
export function wellOfSquare({ weight, base }: Square, n: number): WellTerm | null {
  if (weight <= 0 || partOfDegree(base, 1).size) return null
  for (const sign of [1, -1]) {
    const { matrix, constant } = partsOfQuadratic(multipleOf(sign * Math.sqrt(2 * weight), base), n)
    const B = constant <= 0 && rootOf(matrix)
    if (B) return { B, lambda: 0 - constant }
  }
  return null
}

/** The quadratic form whose square the quartic would be, if it is one. */
export function candidateRoot(quartic: Polynomial, n: number): Polynomial {
  const pivot = tabulate(n, (i) => i).reduce((best, i) =>
    coefficientOf(quartic, i, i, i, i) > coefficientOf(quartic, best, best, best, best) ? i : best,
  )
  const lead = Math.sqrt(Math.max(0, coefficientOf(quartic, pivot, pivot, pivot, pivot)))
  const mixed = (j: number): number => coefficientOf(quartic, pivot, pivot, pivot, j) / (2 * lead)
  const root: Polynomial = new Map()
  for (let i = 0; i < n && lead; i++) {
    for (let j = i; j < n; j++) {
      const whole = coefficientOf(quartic, pivot, pivot, i, j)
      const rest = whole - (i === j ? 1 : 2) * mixed(i) * mixed(j)
      const value =
        i === pivot
          ? j === pivot
            ? lead
            : mixed(j)
          : j === pivot
            ? mixed(i)
            : Math.abs(rest) > 1e-13 * Math.abs(whole)
              ? rest / (2 * lead)
              : 0
      if (value) root.set(monomial(i, j), value)
    }
  }
  return root
}
