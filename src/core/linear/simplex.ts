// A small linear program with bounded variables in floating point, by the dual simplex method.
import { zeros } from './vectors.ts'

/** normal·z ≤ limit */
export interface Inequality {
  normal: number[]
  limit: number
}

export interface Vertex {
  z: number[]
  /** The n constraints that meet there. The upper bound of z[i] is −1 − 2i, and its lower bound is −2 − 2i. */
  basis: number[]
  /** Their multipliers. If nothing is feasible, the basis has one more entry, and these weigh a contradiction. */
  weights: number[]
  isFeasible: boolean
}

/** What is left when two numbers cancel is rounding, and must not become a pivot. */
const less = (one: number, other: number): number => (Math.abs(one - other) > 4e-15 * Math.abs(one) ? one - other : 0)

/**
 * The inverse of a matrix, written over the rows of `work`. It destroys `rows`. Each pivot is the entry that most outweighs
 * the rest of its row, which keeps the small entries of a row like (1, 10³⁰) exact.
 */
function inverseOf(rows: number[][], work: number[][]): number[][] {
  const n = rows.length
  const inverse: number[][] = new Array(n)
  const isUsed: boolean[] = new Array(n)
  for (let i = 0; i < n; i++) for (let j = 0; j < n; j++) work[i][j] = Number(i === j)
  for (let step = 0; step < n; step++) {
    let [best, k, lead] = [0, 0, -1]
    for (let i = 0; i < n && lead < 1; i++) {
      if (isUsed[i]) continue
      let [column, sum] = [0, 0]
      for (let j = 0; j < n; j++) {
        sum += Math.abs(rows[i][j])
        if (Math.abs(rows[i][j]) > Math.abs(rows[i][column])) column = j
      }
      if (Math.abs(rows[i][column]) > lead * sum) [best, k, lead] = [i, column, Math.abs(rows[i][column]) / sum]
    }
    if (lead < 0) return []
    const [row, twin, pivot] = [rows[best], work[best], rows[best][k]]
    for (let j = 0; j < n; j++) {
      row[j] /= pivot
      twin[j] /= pivot
    }
    for (let i = 0; i < n; i++) {
      const factor = rows[i][k]
      for (let j = 0; j < n && i !== best && factor; j++) {
        rows[i][j] = less(rows[i][j], factor * row[j])
        work[i][j] = less(work[i][j], factor * twin[j])
      }
    }
    inverse[k] = twin
    isUsed[best] = true
  }
  return inverse
}

/** The z between `lo` and `hi` that makes cost·z least. `start` is the basis of an earlier answer with the same cost. */
export function lowestVertex(cost: number[], rows: Inequality[], lo: number[], hi: number[], start?: number[]): Vertex {
  const n = cost.length
  const basis = start?.slice(0, n) ?? cost.map((entry, i) => (entry < 0 ? -1 : -2) - 2 * i)
  const [matrix, work] = [cost.map(() => zeros(n)), cost.map(() => zeros(n))]
  const [z, weights, shares, normal] = [zeros(n), zeros(n), zeros(n), zeros(n)]

  /** Writes a constraint's normal, and returns its limit. */
  function read(index: number, into: number[]): number {
    for (let j = 0; j < n; j++) into[j] = index < 0 ? 0 : rows[index].normal[j]
    if (index >= 0) return rows[index].limit
    const i = (-1 - index) >> 1
    into[i] = index & 1 ? 1 : -1
    return index & 1 ? hi[i] : -lo[i]
  }

  function mostBroken(): number | null {
    let [worst, found]: [number, number | null] = [1e-13, null]
    for (let index = -2 * n; index < rows.length; index++) {
      const limit = read(index, normal)
      let [miss, size] = [-limit, Math.abs(limit)]
      for (let j = 0; j < n; j++) {
        miss += normal[j] * z[j]
        size += Math.abs(normal[j] * z[j])
      }
      if (miss > worst * size && !basis.includes(index)) [worst, found] = [miss / size, index]
    }
    return found
  }

  for (let round = 0, last = basis; ; round++) {
    for (let i = 0; i < n; i++) read(basis[i], matrix[i])
    const inverse = inverseOf(matrix, work)
    // A basis that rounding has made singular is given up for the last one.
    if (!inverse.length) return { z, basis: last, weights, isFeasible: true }
    for (let i = 0; i < n; i++) z[i] = weights[i] = 0
    // The second pass corrects the first by what it leaves over.
    for (let pass = 0; pass < 2; pass++) {
      for (let j = 0; j < n; j++) {
        shares[j] = read(basis[j], normal)
        for (let i = 0; i < n; i++) shares[j] -= normal[i] * z[i]
      }
      for (let i = 0; i < n; i++) for (let j = 0; j < n; j++) z[i] += inverse[i][j] * shares[j]
    }
    for (let j = 0; j < n; j++) {
      for (let i = 0; i < n; i++) weights[j] -= cost[i] * inverse[i][j]
      weights[j] = Math.max(0, weights[j])
    }
    const entering = round < 20 * n + 20 ? mostBroken() : null
    if (entering === null) return { z, basis, weights, isFeasible: true }

    read(entering, normal)
    let [leaving, ratio] = [-1, Infinity]
    for (let j = 0; j < n; j++) {
      let size = (shares[j] = 0)
      for (let i = 0; i < n; i++) {
        shares[j] += normal[i] * inverse[i][j]
        size += Math.abs(normal[i] * inverse[i][j])
      }
      if (shares[j] > 1e-12 * size && weights[j] / shares[j] < ratio) [leaving, ratio] = [j, weights[j] / shares[j]]
    }
    if (leaving < 0) {
      const contradiction = [...shares.map((share) => Math.max(0, -share)), 1]
      return { z, basis: [...basis, entering], weights: contradiction, isFeasible: false }
    }
    last = basis.slice()
    basis[leaving] = entering
  }
}
