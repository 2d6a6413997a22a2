// The general solver and its adapter are large, and most problems need neither. Whoever may meet such a problem first
// imports general/install.ts, which puts them here.
import type { KktList } from '../../core/kkt/find.ts'
import type { ProgramKktPoint } from '../../core/kkt/ofProgram.ts'
import type { Program } from '../../core/program/program.ts'
import type { Subject } from '../../core/program/subject.ts'
import type { ProgramSolution } from '../../core/solvers/quadratic/solve.ts'
import type { GeneralSolver } from '../../core/solvers/solve.ts'
import type { Detail } from '../samples/sampler.ts'
import type { SweepSampler } from '../samples/sweep/sweep.ts'
import type { Analysis, Perturbation } from './analysis.ts'
import type { Oracle } from './oracle.ts'
import type { Solved } from './solved.ts'

export interface GeneralParts {
  solver: GeneralSolver
  leastLagrangian: typeof import('../../core/solvers/general/dual/least.ts').leastLagrangian
  oppositeOf: (program: Program) => Subject
  sweeper: Omit<SweepSampler, 'doing'>
  solvedOf: (subject: Subject, solution: ProgramSolution) => Solved
  kktListOf: (solved: Solved) => KktList<ProgramKktPoint>
  oracleOf: (solved: Solved) => Oracle
  analysisOf: (solved: Solved) => Analysis
  perturbationOf: (solved: Solved, at: number, detail: Detail) => Perturbation
}

let installed: GeneralParts | null = null

export const installGeneralParts = (parts: GeneralParts): void => void (installed = parts)

export class SolverMissing extends Error {}

export function generalParts(): GeneralParts {
  if (!installed) throw new SolverMissing('The general solver has not been loaded.')
  return installed
}
