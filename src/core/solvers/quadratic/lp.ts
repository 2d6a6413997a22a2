import { type Quadric, type Row, ZERO } from '../../problem/rational.ts'
import { type ConvexAnswer, solveConvexQp } from './convex.ts'

/** Minimises goal·(x, 1) subject to row·(x, 1) ≤ 0, or = 0. */
export function solveLp(goal: Row, rows: { row: Row; isEquation: boolean }[]): ConvexAnswer {
  const n = goal.length - 1
  const formOf = (row: Row): Quadric =>
    row.map((entry, i) => (i < n ? [...row.slice(1).map(() => ZERO), entry] : row.with(n, entry.mul(2))))
  const constraints = rows.map(({ row, isEquation }) => ({ k: formOf(row), isEquation }))
  return solveConvexQp({ n, q: formOf(goal), well: null, constraints })
}
