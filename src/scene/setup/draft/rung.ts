import { tidy } from '../../../core/expression/evaluate.ts'
import { ellipsoidOf } from '../../../core/problem/ellipsoid.ts'
import { tryNumber } from '../../../core/problem/number.ts'
import { compact, hasFraction, type Problem, type Rung } from '../../../core/problem/problem.ts'
import { type Cells, cellsOf, readCells } from './cells.ts'

/** The same feasible set on another rung. A problem that gains a well or a fraction gets a plain one. */
export function withRung(cells: Cells, rung: Rung): Cells {
  const [c, delta] = [cells.c, cells.delta].map(([[text]]) => tryNumber(text) ?? 0)
  const next = { ...cells, rung }
  if (cells.rung === 'quadratic' && cells.B.flat().every((text) => tryNumber(text) === 0)) {
    Object.assign(next, { B: cells.Q.map((row, i) => row.map((_, j) => (i === j ? '1' : '0'))), lambda: [['1']] })
  }
  if (hasFraction(cells) === hasFraction(next)) return next
  if (hasFraction(cells)) return { ...next, c: cellsOf(tidy(c - delta)) }
  const { problem } = readCells(cells)
  const peak = (problem && ellipsoidOf(problem)?.peak) || 1
  const level = delta > 0 ? delta : Number((Math.abs(peak) / 4).toPrecision(1))
  return { ...next, c: cellsOf(tidy(c + level)), delta: cellsOf(level) }
}

const isZero = (B: number[][]): boolean => B.every((row) => row.every((entry) => entry === 0))

export const withoutWell = (problem: Problem): Problem =>
  compact({
    ...problem,
    typed: undefined,
    rung: 'quadratic',
    r: (problem.r ?? 0) + problem.lambda ** 2 / 2,
    lambda: 0,
    c: (problem.c ?? 0) - problem.delta,
    delta: 0,
  })

/** Whether g is nothing but a constant, and no μ has been set for it. */
export const hasConstantWell = (problem: Problem, mu: number | null): boolean =>
  isZero(problem.B) && (hasFraction(problem) ? problem.lambda === 0 && mu === null : problem.rung === 'well')
