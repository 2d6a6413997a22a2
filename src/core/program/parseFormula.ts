import type { Problem } from '../problem/problem.ts'
import { readProgram } from '../reader/read.ts'
import { paperFormOf } from './recognise/paper.ts'

/** Reads a problem in the paper's form, such as `min x^2 + 1 s.t. (x-2)(x-4) <= 0`. Throws a ProblemError. */
export function parseFormula(text: string, onWarning?: (message: string) => void): Problem {
  const { program, remarks } = readProgram(text)
  const { problem, changes } = paperFormOf(program, text)
  for (const warning of [...changes, ...remarks.map(({ message }) => message)]) onWarning?.(warning)
  return problem
}
