// The solvers, and the choice among them for a program.
//
// `general` takes any expressions. `quadratic` takes the programs in which that structure is recognised, and gives the
// same answers sooner and with better proofs. `ellipsoid` takes the paper's problem, with its μ and up to 100 variables.
import { signOf } from '../program/coefficients.ts'
import type { Program } from '../program/program.ts'
import type { Subject } from '../program/subject.ts'
import type { GeneralOptions } from './general/solve.ts'
import { type ProgramSolution, solveQuadraticProgram } from './quadratic/solve.ts'

/** The general solver. It is passed in, so that the page need not load it for a problem that does not need it. */
export type GeneralSolver = Pick<typeof import('./general/solve.ts'), 'solveGeneral' | 'solvePrimal'>

/** The quadratic solver's dual is exact. Where its search has proved nothing, the general solver finishes the primal. */
function* finished(
  found: ProgramSolution,
  program: Program,
  general: GeneralSolver,
  options: GeneralOptions,
): Generator<unknown, ProgramSolution> {
  const primal = yield* general.solvePrimal(program, { ...options, previous: undefined, starts: found.minimisers })
  const sign = signOf(program)
  // A search that ran off has seen more than one that stopped at a local optimum.
  if (!primal.certified && sign * found.value < sign * primal.value) return found
  const { value, tolerance } = primal
  const meets =
    value === found.dual.value || Math.abs(value - found.dual.value) <= 10 * Math.max(tolerance, found.tolerance)
  const bound = sign * Math.max(sign * primal.bound, sign * found.dual.value)
  return { ...primal, bound, dual: { ...found.dual, ...(meets && { value }) }, hasGap: !meets, ray: found.ray }
}

/** Throws a ProblemError for an overflow or an empty domain. */
export function* solveSubject(
  subject: Subject,
  general: GeneralSolver | null,
  options: GeneralOptions = {},
): Generator<unknown, ProgramSolution> {
  const { quadratic } = subject
  if (!quadratic) return yield* (general as GeneralSolver).solveGeneral(subject.program as Program, options)
  const found = solveQuadraticProgram(quadratic)
  return found.certified || !general ? found : yield* finished(found, subject.program as Program, general, options)
}
