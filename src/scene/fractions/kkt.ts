import { hasFraction } from '../../core/problem/problem.ts'
import { ONE } from '../../core/problem/rational.ts'
import { exactData } from '../../core/problem/typed.ts'
import { framedProgram } from '../../core/solvers/quadratic/frame.ts'
import { frozenAt } from '../../core/program/ofProblem.ts'
import { type ExactProgram, signOf } from '../../core/program/coefficients.ts'
import { exactKktPoint } from '../../core/proof/answer.ts'
import { type Fractions, fractionsOf } from '../../core/words/fractions.ts'
import { isPaper, type Solved, traitsIn } from '../solved.ts'

/** Past this n nobody works in fractions. */
export const MOST_VARIABLES = 6

function exactIn(solved: Solved): ExactProgram | null {
  if (!isPaper(solved)) return solved.program.isRounded ? null : framedProgram(solved.program).given
  const { problem } = solved.model
  return problem.isRounded || hasFraction(problem) ? null : frozenAt(problem, exactData(problem), ONE)
}

/** The parts of a KKT point that are exactly small fractions. */
export function kktFractions(solved: Solved, x: number[], multipliers: number[]): Fractions {
  const exact = traitsIn(solved).variables <= MOST_VARIABLES && exactIn(solved)
  return exact ? fractionsOf(exactKktPoint(exact, x, multipliers), isPaper(solved) ? 1 : signOf(solved.program)) : {}
}
