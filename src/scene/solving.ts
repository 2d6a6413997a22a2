import type { Problem } from '../core/problem/problem.ts'
import { framedProgram } from '../core/solvers/quadratic/frame.ts'
import { isProgram, type CoefficientProgram } from '../core/program/coefficients.ts'
import { depthOf } from '../core/solvers/ellipsoid/depth.ts'
import { solvePaper } from './paper/solve.ts'
import { solveTyped } from './program/solve.ts'
import { isPaper, type Solved } from './solved.ts'

/** A null μ follows μ*. `previous`, the same problem solved before, lends what still holds. */
export function* solveAt(
  given: Problem | CoefficientProgram,
  mu: number | null,
  previous?: Solved,
): Generator<unknown, Solved> {
  if (isProgram(given)) return previous ?? solveTyped(given)
  return yield* solvePaper(given, mu, previous && isPaper(previous) ? previous : undefined)
}

/** How far the bound falls while the probe stays in the dual's picture. */
export const dualDepthOf = (solved: Solved): number =>
  isPaper(solved) ? depthOf(solved.model, solved.fixed.solution) : framedProgram(solved.program).unit
