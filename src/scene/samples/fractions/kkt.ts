import { exactKktPoint } from '../../../core/proof/answer.ts'
import { type Fractions, fractionsOf, MOST_VARIABLES_IN_FRACTIONS } from '../../../core/words/fractions.ts'
import { oracleOf } from '../../oracle/oracleOf.ts'
import { analysisOf } from '../../oracle/solve.ts'
import { type Solved, traitsIn } from '../../oracle/solved.ts'

/** The parts of a KKT point that are exactly small fractions. */
export function kktFractions(solved: Solved, x: number[], multipliers: number[]): Fractions {
  const exact = traitsIn(solved).variables <= MOST_VARIABLES_IN_FRACTIONS && analysisOf(solved).exact()
  return exact ? fractionsOf(exactKktPoint(exact, x, multipliers), oracleOf(solved).sign) : {}
}
