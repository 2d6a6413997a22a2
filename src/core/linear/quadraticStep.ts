// A small strictly convex quadratic program in floating point, by Goldfarb and Idnani's dual active-set method.
import { solveLower, solveUpper } from './cholesky.ts'
import { dot, zeros } from './vectors.ts'

/** sign·normal·d + offset is ≤ 0, or = 0. One whose offset is NaN or −∞ is left out. */
export interface Halfspace {
  normal: number[]
  sign: number
  offset: number
  isEquation: boolean
}

export interface Step {
  d: number[]
  multipliers: number[]
  /** If not, the constraints that contradict earlier ones were passed over. */
  isConsistent: boolean
}

/** Takes from v its parts along orthonormal vectors, and returns their lengths. */
export function orthogonalise(v: number[], basis: number[][]): number[] {
  const parts = zeros(basis.length)
  // The second pass keeps what is left square to the basis, however little it is.
  for (let pass = 0; pass < 2; pass++) {
    for (let j = 0; j < basis.length; j++) {
      const part = dot(v, basis[j])
      parts[j] += part
      for (let i = 0; i < v.length; i++) v[i] -= part * basis[j][i]
    }
  }
  return parts
}

/** The active normals as Q·R, in the coordinates in which the objective is a squared distance. */
class ActiveSet {
  rows: number[] = []
  normals: number[][] = []
  basis: number[][] = []
  /** The columns of R. */
  columns: number[][] = []

  add(row: number, normal: number[], rest = normal.slice(), parts = orthogonalise(rest, this.basis)): void {
    const length = Math.sqrt(dot(rest, rest))
    for (let i = 0; i < rest.length; i++) rest[i] /= length
    parts.push(length)
    this.rows.push(row)
    this.normals.push(normal)
    this.basis.push(rest)
    this.columns.push(parts)
  }

  drop(place: number): void {
    const [rows, normals] = [this.rows.splice(place), this.normals.splice(place)]
    this.basis.length = this.columns.length = place
    for (let j = 1; j < rows.length; j++) this.add(rows[j], normals[j])
  }

  /** R⁻¹·parts */
  weightsOf(parts: number[]): number[] {
    const weights = parts.slice()
    for (let j = weights.length - 1; j >= 0; j--) {
      weights[j] /= this.columns[j][j]
      for (let k = 0; k < j; k++) weights[k] -= weights[j] * this.columns[j][k]
    }
    return weights
  }
}

/** By how much d breaks the constraint, with a sign for an equation. It is 0 within rounding. */
function missOf({ normal, sign, offset }: Halfspace, d: number[], isEquation: boolean): number {
  let [miss, size] = [offset, Math.abs(offset)]
  for (let i = 0; i < d.length; i++) {
    miss += sign * normal[i] * d[i]
    size += Math.abs(normal[i] * d[i])
  }
  return (isEquation ? Math.abs(miss) : miss) > 1e-14 * size ? miss : 0
}

/**
 * The d that makes slope·d + ½dᵀLLᵀd least under the constraints, where `factor` is L.
 * The constraints with a multiplier in `guess` are tried first.
 */
export function quadraticStep(factor: number[], slope: number[], constraints: Halfspace[], guess: number[]): Step {
  const n = slope.length
  const d = zeros(n)
  for (let i = 0; i < n; i++) d[i] = -slope[i]
  solveLower(factor, n, d)
  solveUpper(factor, n, d)
  const multipliers = zeros(constraints.length)
  /** ±1 for the side from which an active constraint was broken, and 2 for one that is passed over. */
  const sides = zeros(constraints.length)
  const active = new ActiveSet()
  let isConsistent = true

  function enforce(row: number, broken: number): void {
    const side = Math.sign(broken)
    const normal = zeros(n)
    for (let i = 0; i < n; i++) normal[i] = side * constraints[row].sign * constraints[row].normal[i]
    solveLower(factor, n, normal)
    for (let miss = side * broken; ;) {
      const rest = normal.slice()
      const parts = orthogonalise(rest, active.basis)
      const weights = active.weightsOf(parts)
      const square = dot(rest, rest)
      const isFree = square > 1e-26 * dot(normal, normal)
      let [length, leaving] = [isFree ? miss / square : Infinity, -1]
      for (let j = 0; j < weights.length; j++) {
        const ratio = multipliers[active.rows[j]] / weights[j]
        if (weights[j] > 0 && ratio < length && !constraints[active.rows[j]].isEquation) [length, leaving] = [ratio, j]
      }
      if (!(length < Infinity)) {
        isConsistent = false
        sides[row] = 2 * side
        return
      }
      for (let j = 0; j < weights.length; j++) multipliers[active.rows[j]] -= length * weights[j]
      multipliers[row] += length
      if (isFree) {
        const move = rest.slice()
        solveUpper(factor, n, move)
        for (let i = 0; i < n; i++) d[i] -= length * move[i]
        miss -= length * square
      }
      if (leaving < 0) {
        sides[row] = side
        return active.add(row, normal, rest, parts)
      }
      multipliers[active.rows[leaving]] = sides[active.rows[leaving]] = 0
      active.drop(leaving)
    }
  }

  for (let pass = 0, isChanged = true; pass < 2 || (isChanged && pass < 12); pass++) {
    isChanged = false
    for (let row = 0; row < constraints.length; row++) {
      if (sides[row] || (!pass && !guess[row] && !constraints[row].isEquation)) continue
      const miss = missOf(constraints[row], d, constraints[row].isEquation)
      if (miss) enforce(row, miss)
      isChanged ||= !!miss
    }
    if (isChanged) refine(factor, active, d, (row) => sides[row] * missOf(constraints[row], d, true))
  }
  for (let row = 0; row < constraints.length; row++) multipliers[row] *= Math.sign(sides[row])
  return { d, multipliers, isConsistent }
}

/** Puts d back on the active constraints. It comes from far away if the objective is nearly flat, and loses digits. */
function refine(
  factor: number[],
  { rows, basis, columns }: ActiveSet,
  d: number[],
  missAt: (row: number) => number,
): void {
  const [parts, move] = [zeros(rows.length), zeros(d.length)]
  for (let j = 0; j < rows.length; j++) {
    let miss = missAt(rows[j])
    for (let k = 0; k < j; k++) miss -= columns[j][k] * parts[k]
    parts[j] = miss / columns[j][j]
    for (let i = 0; i < d.length; i++) move[i] += parts[j] * basis[j][i]
  }
  solveUpper(factor, d.length, move)
  for (let i = 0; i < d.length; i++) d[i] -= move[i]
}
