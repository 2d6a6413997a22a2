// A formula in both its readings: the paper's form, and the program as it was typed.
import { type FormulaReading, readFormula } from './problem/formula/read.ts'
import { readStatement, type Statement } from './problem/formula/statement.ts'
import { ProblemError } from './problem/problem.ts'
import { readProgram } from './program/parse.ts'
import { type CoefficientProgram, PROGRAM_LIMITS } from './program/coefficients.ts'

function attempt<Result>(read: () => Result): Result | ProblemError {
  try {
    return read()
  } catch (error) {
    if (error instanceof ProblemError) return error
    throw error
  }
}

export interface Readings {
  /** In the paper's form, if it fits. That may have turned it round, or multiplied two bounds into one. */
  paper: FormulaReading | null
  program: CoefficientProgram | null
  statement: Statement
  /** Of the program, if there is one. */
  warnings: string[]
}

/** Throws the ProblemError of the reading that the formula comes nearer to, if it has neither. */
export function formulaReadings(text: string): Readings {
  const statement = readStatement(text)
  const [paper, typed] = [attempt(() => readFormula(text, statement)), attempt(() => readProgram(text, statement))]
  if (!(typed instanceof ProblemError)) {
    return { paper: paper instanceof ProblemError ? null : paper, statement, ...typed }
  }
  if (!(paper instanceof ProblemError)) return { paper, program: null, statement, warnings: paper.warnings }
  const isLarge = statement.variables.length > PROGRAM_LIMITS.variables && statement.relations.length === 1
  if (isLarge) throw new ProblemError(`${typed.message} Past that it must be one of the paper’s: ${paper.message}`)
  throw /divides by a variable\. Only the paper/.test(typed.message) && statement.relations.length === 1 ? paper : typed
}
