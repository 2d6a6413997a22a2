// The paper's problem as a program.
import { cached } from '../../../core/cached.ts'
import { dot, scaled, transposed, zeros } from '../../../core/linear/vectors.ts'
import { levelAt } from '../../../core/problem/problem.ts'
import type { Form } from '../../../core/solvers/quadratic/forms.ts'
import { rimLevel, riseOf, sizeOf } from '../../../core/solvers/ellipsoid/extent.ts'
import type { Model } from '../../../core/solvers/ellipsoid/model.ts'
import type { Quadratics } from '../oracle.ts'

const bordered = (matrix: number[][], pull: number[], constant: number): Form => [
  ...matrix.map((row, i) => [...row, -pull[i]]),
  [...pull.map((entry) => -entry), 2 * constant],
]

const partsOf = cached(
  ({ problem: { Q, f, r = 0, B, lambda, H, b, c = 0 } }: Model): Record<'q' | 'xi' | 'h' | 'k', Form> => {
    const columns = transposed(B)
    const h = bordered(H, b, c)
    return {
      q: bordered(Q, f, r),
      xi: bordered(
        columns.map((one) => columns.map((other) => dot(one, other))),
        zeros(f.length),
        -lambda,
      ),
      h,
      k: h.map((row) => scaled(-1, row)),
    }
  },
)

/** (P_μ), or without `mu` the whole problem. */
export function formsOfPaper(model: Model, mu?: number): Quadratics {
  const { n, problem } = model
  const level = mu ? levelAt(problem, mu) : rimLevel(model)
  const { q, xi, h, k } = partsOf(model)
  return {
    forms: {
      n,
      q,
      well: problem.rung === 'quadratic' ? null : { weight: (mu ?? 1) / 2, xi },
      constraints: [{ k: k.with(n, k[n].with(n, k[n][n] + 2 * level)), isEquation: false }],
    },
    origin: zeros(n),
    sign: 1,
    over: mu ? undefined : h,
    mu: mu ?? 1,
    size: sizeOf(model),
    lengths: zeros(n).fill(sizeOf(model)),
    scales: [riseOf(model)],
    slacks: [1e-9 * Math.abs(model.peak) + model.peakError],
    least: [0, 0 - problem.lambda],
  }
}
