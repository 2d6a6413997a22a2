// The one place where a solver's adapter is chosen.
import type { Program } from '../../core/program/program.ts'
import type { Subject } from '../../core/program/subject.ts'
import type { GeneralOptions } from '../../core/solvers/general/solve.ts'
import type { ProgramSolution } from '../../core/solvers/quadratic/solve.ts'
import { solveSubject } from '../../core/solvers/solve.ts'
import { needsGeneralSolver } from '../../core/solvers/needsGeneral.ts'
import type { Analysis, Steps } from './analysis.ts'
import { generalParts } from './generalParts.ts'
import { paperAnalysis } from './paper/analysis.ts'
import { solvePaper } from './paper/solve.ts'
import { quadraticAnalysis } from './quadratic/analysis.ts'
import { solvedQuadratic } from './quadratic/solve.ts'
import { isPaper, type Solved, type SolvedPaper, type SolvedProgram } from './solved.ts'

export const solutionOf = (subject: Subject, options?: GeneralOptions): Steps<ProgramSolution> =>
  solveSubject(subject, needsGeneralSolver(subject) ? generalParts().solver : null, options)

/** A null μ follows μ*. `previous`, the same problem solved before, lends what still holds. */
export function* solveAt(subject: Subject, mu: number | null, previous?: Solved): Steps<Solved> {
  if (subject.paper) return yield* solvePaper(subject, mu, previous as SolvedPaper | undefined)
  if (previous) return previous
  const program = subject.program as Program
  const own = yield* solutionOf(subject)
  const solution = program.asksBothExtremes
    ? { ...own, opposite: yield* solutionOf(generalParts().oppositeOf(program)) }
    : own
  return subject.quadratic ? solvedQuadratic(subject, solution) : generalParts().solvedOf(subject, solution)
}

export function analysisOf(solved: Solved): Analysis {
  if (isPaper(solved)) return paperAnalysis(solved)
  return solved.program ? quadraticAnalysis(solved as SolvedProgram) : generalParts().analysisOf(solved)
}
