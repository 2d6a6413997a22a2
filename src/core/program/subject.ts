// What is solved: a program with the structure that is recognised in it, or the paper's problem given by its matrices.
import { cached } from '../cached.ts'
import { printExpression, TEX_TEXT } from '../expression/print.ts'
import { namesIn } from '../expression/tree.ts'
import { ellipsoidOf } from '../problem/ellipsoid.ts'
import { SPELLED_OUT } from '../problem/limits.ts'
import { attempt, type Problem, ProblemError } from '../problem/problem.ts'
import { checkProgramSize, exactProgram, type QuadraticProgram } from './coefficients.ts'
import { printConstraint } from './print.ts'
import { type Constraint, type Program, withValuesPutIn } from './program.ts'
import { type PaperForm, paperFormOf } from './recognise/paper.ts'
import { quadraticIn } from './recognise/quadratic.ts'

export interface Subject {
  /** Null if it was given by matrices. */
  program: Program | null
  /** Its coefficients, if it is a quadratic, perhaps with one square, under linear and quadratic constraints. */
  quadratic: QuadraticProgram | null
  /** Its matrices, if it is one of the paper's problems. */
  paper: Problem | null
}

export const paperFormIn = cached((program: Program): PaperForm | null => {
  const form = program.constraints.length <= 2 ? attempt(() => paperFormOf(program)) : null
  return form instanceof ProblemError ? null : form
})

/** A small ellipsoid far from the origin loses its digits in the paper's matrices. */
function losesDigits(problem: Problem): boolean {
  const { peak = 0, peakError = 0 } = ellipsoidOf(problem) ?? {}
  return peakError > 1e-9 * Math.abs(peak - problem.delta) && (!!problem.exact || peak - problem.delta > peakError)
}

/** The paper's problem with the wording that its matrices cannot hold. */
function worded(problem: Problem, program: Program): Problem {
  const { objective, constraints, variables } = withValuesPutIn(program)
  const typed = {
    objective: printExpression(objective, TEX_TEXT),
    constraints: constraints.map((one) => printConstraint(one, TEX_TEXT)),
  }
  return variables.length <= SPELLED_OUT ? { ...problem, typed } : problem
}

/** Throws a ProblemError if a program is too large, or its coefficients are. */
export function checkLimits(program: Program): void {
  const constraints = [...program.constraints, ...program.kept]
  const isBound = ({ left, right }: Constraint): boolean =>
    new Set(
      [left, right]
        .flatMap(namesIn)
        .map(({ name }) => name)
        .filter((name) => program.variables.includes(name)),
    ).size < 2
  checkProgramSize(program.variables.length, constraints.filter((one) => !isBound(one)).length, constraints.length)
  const quadratic = quadraticIn(program)
  if (quadratic) exactProgram(quadratic)
}

/** The program as it was typed. Throws a ProblemError if it is past a limit. */
export const subjectOf = cached((program: Program): Subject => {
  const [quadratic, form] = [quadraticIn(program), paperFormIn(program)]
  const fits = form && !program.asksBothExtremes && !form.changes.length && !(quadratic && losesDigits(form.problem))
  if (!fits) checkLimits(program)
  return { program, quadratic, paper: fits ? worded(form.problem, program) : null }
})
