import type { Problem } from '../problem/problem.ts'
import { type QuadraticProgram, isProgram } from '../program/coefficients.ts'
import { modelOf } from '../solvers/ellipsoid/model.ts'
import { finish, run } from '../solvers/ellipsoid/solve.ts'
import { type KktPoint, problemKktList } from './ofProblem.ts'
import { type ProgramKktPoint, programKktPoints } from './ofProgram.ts'

/** The KKT points of a program, or of the paper's (P_μ), best first. With a fraction and no `mu`, μ is the best one. */
export function kktPoints(program: QuadraticProgram): ProgramKktPoint[]
export function kktPoints(problem: Problem, options?: { mu?: number }): KktPoint[]
export function kktPoints(
  given: Problem | QuadraticProgram,
  options?: { mu?: number },
): KktPoint[] | ProgramKktPoint[] {
  if (isProgram(given)) return programKktPoints(given)
  const model = modelOf(given)
  return problemKktList(model, finish(run(model, { mu: options?.mu })).solution).points
}
