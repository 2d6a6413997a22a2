// The library's functions on programs. They take and give plain JSON, and have every solver at hand.
import * as general from './solvers/general/solve.ts'
import type { KktList } from './kkt/find.ts'
import { generalKktList } from './kkt/ofExpressions.ts'
import { type KktPoint, problemKktList } from './kkt/ofProblem.ts'
import { programKktList, type ProgramKktPoint } from './kkt/ofProgram.ts'
import { type Problem, refuse } from './problem/problem.ts'
import { isProgram } from './program/coefficients.ts'
import { type ProgramJson, programJson, subjectOfJson } from './program/json.ts'
import type { Program } from './program/program.ts'
import { quadraticIn } from './program/recognise/quadratic.ts'
import { checkLimits, type Subject } from './program/subject.ts'
import { readProgram } from './reader/read.ts'
import { modelOf } from './solvers/ellipsoid/model.ts'
import { finish, run } from './solvers/ellipsoid/solve.ts'
import { leastLagrangian } from './solvers/general/dual/least.ts'
import { type ProgramSolution, quadraticDualAt } from './solvers/quadratic/solve.ts'
import { solveSubject } from './solvers/solve.ts'
import { oppositeOf } from './solvers/opposite.ts'

/** Reads a problem as a textbook prints it, such as `max xy s.t. x + y = 1`. Throws a ProblemError. */
export function parseProgram(text: string, onWarning?: (message: string) => void): ProgramJson {
  const { program, remarks } = readProgram(text)
  checkLimits(program)
  for (const { message } of remarks) onWarning?.(message)
  return programJson({ program, quadratic: quadraticIn(program), paper: null })
}

/** The optimum of a program and of its dual. Throws a ProblemError if it is no program, or is past a limit. */
export function solveProgram(json: ProgramJson): ProgramSolution {
  const subject = subjectOfJson(json)
  const solution = finish(solveSubject(subject, general))
  return json.expressions?.asksBothExtremes
    ? { ...solution, opposite: finish(solveSubject(oppositeOf(subject.program as Program), general)) }
    : solution
}

/** d(σ), which is infinite where σ gives no bound. It forgives rounding at the edge of the domain. */
export function dualAt(json: ProgramJson, multipliers: number[]): number {
  const subject = subjectOfJson(json)
  const count = json.constraints.length
  if (!Array.isArray(multipliers) || multipliers.length !== count || !multipliers.every(Number.isFinite)) {
    refuse(`The multipliers must be a list of ${count} numbers, one for each constraint.`)
  }
  return subject.quadratic
    ? quadraticDualAt(subject.quadratic, multipliers)
    : finish(leastLagrangian(subject.program as Program, multipliers)).value
}

export const kktListOf = (subject: Subject, solution?: ProgramSolution): KktList<ProgramKktPoint> =>
  subject.quadratic
    ? programKktList(subject.quadratic)
    : generalKktList(subject.program as Program, solution ?? finish(general.solvePrimal(subject.program as Program)))

/**
 * The KKT points of a program, or of the paper's (P_μ), best first. With a fraction and no `mu`, μ is the best one.
 * Where a program is not quadratic, an optimal point that has no multipliers is listed too, with the `cause`.
 */
export function kktPoints(program: ProgramJson): ProgramKktPoint[]
export function kktPoints(problem: Problem, options?: { mu?: number }): KktPoint[]
export function kktPoints(given: Problem | ProgramJson, options?: { mu?: number }): KktPoint[] | ProgramKktPoint[] {
  if (!isProgram(given)) {
    const model = modelOf(given)
    return problemKktList(model, finish(run(model, { mu: options?.mu })).solution).points
  }
  const subject = subjectOfJson(given)
  const { points, irregular } = kktListOf(subject)
  const kind = given.sense === 'max' ? 'maximum' : 'minimum'
  return subject.quadratic
    ? points
    : [...irregular.map((point) => ({ ...point, kind, multipliers: [], signs: [] }) as ProgramKktPoint), ...points]
}
