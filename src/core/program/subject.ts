// What is solved: a program with the structure that is recognised in it, or the paper's problem given by its matrices.
import { cached } from '../cached.ts'
import { printExpression, TEX_TEXT } from '../expression/print.ts'
import { ellipsoidOf } from '../problem/ellipsoid.ts'
import { SPELLED_OUT } from '../problem/limits.ts'
import { attempt, type Problem, ProblemError } from '../problem/problem.ts'
import type { QuadraticProgram } from './coefficients.ts'
import { printConstraint } from './print.ts'
import { type Program, withValuesPutIn } from './program.ts'
import { type PaperForm, paperFormOf } from './recognise/paper.ts'
import { quadraticIn, requireQuadratic } from './recognise/quadratic.ts'

export interface Subject {
  /** Null if it was given by matrices. */
  program: Program | null
  /** Its coefficients, if it is a quadratic, perhaps with one square, under linear and quadratic constraints. */
  quadratic: QuadraticProgram | null
  /** Its matrices, if it is one of the paper's problems. */
  paper: Problem | null
}

export const subjectOfMatrices = cached((paper: Problem): Subject => ({ program: null, quadratic: null, paper }))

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

/** The program as it was typed. Throws a ProblemError if it is past a limit. */
export const subjectOf = cached((program: Program): Subject => {
  const [quadratic, form] = [quadraticIn(program), paperFormIn(program)]
  const fits = form && !form.changes.length && !(quadratic && losesDigits(form.problem))
  if (!fits && !quadratic) {
    if (form) return subjectOfMatrices(form.problem)
    requireQuadratic(program)
  }
  return { program, quadratic, paper: fits ? worded(form.problem, program) : null }
})

/** The most specific description that it has. */
export const dataOf = ({ paper, quadratic }: Subject): Problem | QuadraticProgram =>
  paper ?? (quadratic as QuadraticProgram)
