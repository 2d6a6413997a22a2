import { type Problem } from './problem/problem.ts'
import { paperFormOf } from './program/recognise/paper.ts'
import { requireQuadratic } from './program/recognise/quadratic.ts'
import type { QuadraticProgram } from './program/coefficients.ts'
import { readProgram } from './reader/read.ts'

export function parseProgram(text: string, onWarning?: (message: string) => void): QuadraticProgram {
  const { program, remarks } = readProgram(text)
  const quadratic = requireQuadratic(program, text)
  for (const { message } of remarks) onWarning?.(message)
  return quadratic
}

/** Reads a problem in the paper's form, such as `min x^2 + 1 s.t. (x-2)(x-4) <= 0`. Throws a ProblemError. */
export function parseFormula(text: string, onWarning?: (message: string) => void): Problem {
  const { program, remarks } = readProgram(text)
  const { problem, changes } = paperFormOf(program, text)
  for (const warning of [...changes, ...remarks.map(({ message }) => message)]) onWarning?.(warning)
  return problem
}
