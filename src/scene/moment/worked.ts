import { AT_MU } from '../../core/proof/worked/bracketSections.ts'
import type { Section } from '../../core/proof/worked/exercise.ts'
import { workedProgram, workedSolutionOf } from '../../core/proof/worked/solution.ts'
import type { Letters } from '../../core/words/names.ts'
import { formatNumber } from '../../core/words/numbers.ts'
import { isPaper, type Solved, type SolvedProgram } from '../oracle/solved.ts'

/** Of the whole problem, or of (P_μ) once μ has been moved. */
export function workedSolution(solved: Solved, letters: Letters = 'paper'): Section[] {
  if (!isPaper(solved)) {
    return workedProgram((solved as SolvedProgram).program, (solved as SolvedProgram).solution, letters)
  }
  const { model, whole, fixed } = solved
  const { mu } = fixed.solution
  if (mu === whole.solution.mu) return workedSolutionOf(model, whole.solution, undefined, letters)
  return [
    { title: `The problem at μ = ${formatNumber(mu, 7)}`, paragraphs: [AT_MU] },
    ...workedSolutionOf(model, fixed.solution, mu),
  ]
}
