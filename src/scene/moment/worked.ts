import type { Program } from '../../core/program/program.ts'
import { AT_MU } from '../../core/proof/worked/bracketSections.ts'
import { equalsTex, namesTex, type Section } from '../../core/proof/worked/exercise.ts'
import { workedExpressions } from '../../core/proof/worked/expressions.ts'
import { workedProgram, workedSolutionOf } from '../../core/proof/worked/solution.ts'
import type { ProgramSolution } from '../../core/solvers/quadratic/solve.ts'
import { type Letters, type Names, namesOf } from '../../core/words/names.ts'
import { formatNumber } from '../../core/words/numbers.ts'
import { texOf } from '../../core/words/symbols.ts'
import { generalParts } from '../oracle/generalParts.ts'
import { isPaper, type Solved } from '../oracle/solved.ts'

/** The maximum has been worked out, and the minimum was asked for too. */
function oppositeSection({ x, value, certified, tolerance }: ProgramSolution, names: Names): Section {
  const place =
    x &&
    `$${namesTex(names.variables)}${equalsTex(x, undefined, 1e-7)}$, where $${texOf(names.P)}${equalsTex([value], undefined, tolerance)}$`
  const proved = place ? `The minimum is at ${place}.` : 'There is no minimum.'
  const found = place ? `The lowest point that a search found is ${place}.` : 'A search found no minimum.'
  return {
    title: 'The minimum',
    paragraphs: [`${certified ? proved : found} To see it worked out, type the problem with min.`],
  }
}

/** Of the whole problem, or of (P_μ) once μ has been moved. */
export function workedSolution(solved: Solved, letters: Letters = 'paper'): Section[] {
  if (!isPaper(solved)) {
    const [program, solution] = [solved.subject.program as Program, solved.solution as ProgramSolution]
    const own = solved.program
      ? workedProgram(solved.program, solution, letters)
      : workedExpressions(program, solution, generalParts().kktListOf(solved), namesOf(program, letters))
    return solution.opposite ? [...own, oppositeSection(solution.opposite, namesOf(program, letters))] : own
  }
  const { model, whole, fixed } = solved
  const { mu } = fixed.solution
  if (mu === whole.solution.mu) return workedSolutionOf(model, whole.solution, undefined, letters)
  return [
    { title: `The problem at μ = ${formatNumber(mu, 7)}`, paragraphs: [AT_MU] },
    ...workedSolutionOf(model, fixed.solution, mu),
  ]
}
