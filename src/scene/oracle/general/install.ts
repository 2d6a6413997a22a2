// How this folder works: it adapts the general solver to the oracle. solve.ts turns its solution into an answer, oracle.ts
// evaluates the program and its dual, and analysis.ts samples what the pictures need.
import { leastLagrangian } from '../../../core/solvers/general/dual/least.ts'
import { solveGeneral, solvePrimal } from '../../../core/solvers/general/solve.ts'
import { oppositeOf } from '../../../core/solvers/opposite.ts'
import { sweeper } from '../../samples/sweep/sweeper.ts'
import { installGeneralParts } from '../generalParts.ts'
import { generalAnalysis } from './analysis.ts'
import { generalOracle } from './oracle.ts'
import { generalPerturbation } from './values.ts'
import { kktListIn, solvedGeneral } from './solve.ts'

installGeneralParts({
  solver: { solveGeneral, solvePrimal },
  leastLagrangian,
  oppositeOf,
  sweeper,
  solvedOf: solvedGeneral,
  kktListOf: kktListIn,
  oracleOf: generalOracle,
  analysisOf: generalAnalysis,
  perturbationOf: generalPerturbation,
})
