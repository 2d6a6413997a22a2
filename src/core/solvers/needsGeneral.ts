// Apart from solve.ts, so that the page can ask without loading a solver.
import { exactProgram } from '../program/coefficients.ts'
import type { Subject } from '../program/subject.ts'
import { isConvexQp } from './quadratic/convex.ts'

/** Past two variables, the quadratic solver can only search where a program is not convex. The other extreme may not be quadratic. */
export function needsGeneralSolver({ paper, quadratic, program }: Subject): boolean {
  if (paper || !quadratic) return !paper
  return !!program?.asksBothExtremes || (quadratic.variables.length > 2 && !isConvexQp(exactProgram(quadratic)))
}
