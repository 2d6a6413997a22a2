// Linear and convex quadratic programs, solved with no rounding by Lemke's method.
import Fraction from 'fraction.js'
import { innerProduct, wholeMultiple } from '../../linear/exact.ts'
import { linearPartOf, type Quadric, type Row, ZERO } from '../../problem/rational.ts'
import { eliminate } from '../../proof/checker/eliminate.ts'
import { type ExactProgram, isLinear } from '../../program/coefficients.ts'

/**
 * A z ≥ 0 with w = Mz + q ≥ 0 and zᵀw = 0, where `rows` is [M q]. If there is none, then for a positive semidefinite M the
 * method ends on a ray, whose direction is returned. Pivots are in integers, and ties go by the lexicographic rule.
 */
function solveComplementarity(rows: Row[]): { z: Row; isRay: boolean } {
  const size = rows.length
  const [artificial, right] = [2 * size, 2 * size + 1]
  const table = rows.map((row, i) => {
    const whole = wholeMultiple(row)
    return [...rows.map((_, j) => BigInt(i === j)), ...whole.slice(0, size).map((entry) => -entry), -1n, whole[size]]
  })
  const basis = rows.map((_, i) => i)
  let last = 1n
  const read = (entry: (row: bigint[]) => bigint): Row =>
    rows.map((_, j) => (basis.includes(size + j) ? new Fraction(entry(table[basis.indexOf(size + j)]), last) : ZERO))

  for (let entering = artificial, isFirst = true; ; isFirst = false) {
    if (isFirst ? table.every((row) => row[right] >= 0n) : !basis.includes(artificial)) {
      return { z: read((row) => row[right]), isRay: false }
    }
    const side = isFirst ? -1n : 1n
    const blocking = table.filter((row) => side * row[entering] > 0n)
    if (!blocking.length) {
      const z = read((row) => -row[entering])
      return { z: entering >= size ? z.with(entering - size, new Fraction(1)) : z, isRay: true }
    }
    const isBefore = (one: bigint[], other: bigint[]): boolean => {
      const lead = (j: number): bigint => side * (one[j] * other[entering] - other[j] * one[entering])
      return (lead(right) || lead(basis.findIndex((_, j) => lead(j)))) < 0n
    }
    const pivotRow = blocking.reduce((best, row) => (isBefore(row, best) ? row : best))
    const pivot = side * pivotRow[entering]
    for (const row of table) {
      const factor = side * row[entering]
      if (row !== pivotRow) for (let j = 0; j <= right; j++) row[j] = (pivot * row[j] - factor * pivotRow[j]) / last
    }
    if (isFirst) pivotRow.forEach((entry, j) => (pivotRow[j] = -entry))
    last = pivot
    const leaving = basis[table.indexOf(pivotRow)]
    basis[table.indexOf(pivotRow)] = entering
    entering = leaving < size ? leaving + size : leaving - size
  }
}

/** The KKT conditions, with x as a difference of two positive vectors and each equation as two inequalities. */
function solveKkt(q: Quadric, constraints: ExactProgram['constraints']): { x: Row; sigma: Row; isRay: boolean } {
  const n = q.length - 1
  const negated = (row: Row): Row => row.map((entry) => entry.neg())
  const lines = constraints.flatMap(({ k, isEquation }, owner) => {
    const row = linearPartOf(k)
    return [{ row, owner, sign: 1 }, ...(isEquation ? [{ row: negated(row), owner, sign: -1 }] : [])]
  })
  const slopes = q
    .slice(0, n)
    .map((row, i) => [...row.slice(0, n), ...negated(row.slice(0, n)), ...lines.map((line) => line.row[i]), row[n]])
  const slacks = lines.map(({ row }) => [
    ...negated(row.slice(0, n)),
    ...row.slice(0, n),
    ...lines.map(() => ZERO),
    row[n].neg(),
  ])
  const { z, isRay } = solveComplementarity([...slopes, ...slopes.map(negated), ...slacks])
  const sigma = constraints.map(() => ZERO)
  lines.forEach(({ owner, sign }, j) => (sigma[owner] = sigma[owner].add(z[2 * n + j].mul(sign))))
  return { x: slopes.map((_, i) => z[i].sub(z[n + i])), sigma, isRay }
}

export const isConvexQp = ({ n, q, well, constraints }: ExactProgram): boolean =>
  !well &&
  constraints.every(({ k }) => isLinear(k)) &&
  !!eliminate(
    q.slice(0, n).map((row) => row.slice(0, n)),
    n,
  )

export type ConvexAnswer =
  | { status: 'optimal'; x: Row; sigma: Row; value: Fraction }
  | { status: 'unbounded'; x: Row; direction: Row }
  | { status: 'infeasible'; ray: Row; hasBound: boolean }

export function solveConvexQp({ n, q, constraints }: ExactProgram): ConvexAnswer {
  const { x, sigma, isRay } = solveKkt(q, constraints)
  if (!isRay) {
    const point = [...x, new Fraction(1)]
    return {
      status: 'optimal',
      x,
      sigma,
      value: innerProduct(
        point,
        q.map((row) => innerProduct(row, point)),
      ).div(2),
    }
  }
  const any = solveKkt(
    q.map((row) => row.map(() => ZERO)),
    constraints,
  )
  if (!any.isRay) return { status: 'unbounded', x: any.x, direction: x }
  // The dual's domain does not depend on the right-hand sides.
  const homogeneous = constraints.map(({ k, isEquation }) => ({ k: k.with(n, k[n].with(n, ZERO)), isEquation }))
  return { status: 'infeasible', ray: any.sigma, hasBound: !solveKkt(q, homogeneous).isRay }
}
