// The one place where a solver is chosen.
import type { Subject } from '../../core/program/subject.ts'
import type { Analysis, Steps } from './analysis.ts'
import { paperAnalysis } from './paper/analysis.ts'
import { solvePaper } from './paper/solve.ts'
import { quadraticAnalysis } from './quadratic/analysis.ts'
import { solveQuadratic } from './quadratic/solve.ts'
import { isPaper, type Solved, type SolvedPaper, type SolvedProgram } from './solved.ts'

/** A null μ follows μ*. `previous`, the same problem solved before, lends what still holds. */
export function* solveAt(subject: Subject, mu: number | null, previous?: Solved): Steps<Solved> {
  if (subject.paper) return yield* solvePaper(subject, mu, previous as SolvedPaper | undefined)
  return previous ?? solveQuadratic(subject)
}

export const analysisOf = (solved: Solved): Analysis =>
  isPaper(solved) ? paperAnalysis(solved) : quadraticAnalysis(solved as SolvedProgram)
