import { cached } from '../../core/cached.ts'
import { ellipsoidOf } from '../../core/problem/ellipsoid.ts'
import { tidy } from '../../core/expression/evaluate.ts'
import { tryNumber } from '../../core/problem/number.ts'
import { compact, hasFraction, type Problem, type Rung } from '../../core/problem/problem.ts'
import { type Cells, cellsOf, readCells } from './draft.ts'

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

const withoutWell = cached((problem: Problem): Problem =>
  compact({
    ...problem,
    typed: undefined,
    rung: 'quadratic',
    r: (problem.r ?? 0) + problem.lambda ** 2 / 2,
    lambda: 0,
    c: (problem.c ?? 0) - problem.delta,
    delta: 0,
  }),
)

/** Data whose g is nothing but a constant is shown as the quadratic that it is, unless a μ has been set for it. */
export function problemToShow(problem: Problem, mu: number | null): Problem {
  const isPlain =
    isZero(problem.B) && (hasFraction(problem) ? problem.lambda === 0 && mu === null : problem.rung === 'well')
  return isPlain ? withoutWell(problem) : problem
}
