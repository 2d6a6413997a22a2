import type { Problem } from './problem/problem.ts'
import { type ProgramKktPoint, programKktPoints } from './solvers/quadratic/kkt.ts'
import { isProgram, type CoefficientProgram } from './program/coefficients.ts'
import { type KktPoint, problemKktPoints } from './solvers/ellipsoid/kkt/points.ts'

/** The KKT points of a program, or of the paper's (P_μ), best first. */
export function kktPoints(program: CoefficientProgram): ProgramKktPoint[]
export function kktPoints(problem: Problem, options?: { mu?: number }): KktPoint[]
export function kktPoints(
  given: Problem | CoefficientProgram,
  options?: { mu?: number },
): KktPoint[] | ProgramKktPoint[] {
  return isProgram(given) ? programKktPoints(given) : problemKktPoints(given, options)
}
