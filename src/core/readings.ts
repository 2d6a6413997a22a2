// A formula in both its readings: the paper's form, and the program as it was typed.
import { attempt, ProblemError } from './problem/problem.ts'
import type { CoefficientProgram } from './program/coefficients.ts'
import { type PaperForm, paperFormOf } from './program/recognise/paper.ts'
import { requireQuadratic } from './program/recognise/quadratic.ts'
import { type Reading, readProgram } from './reader/read.ts'

export interface Readings {
  paper: PaperForm | null
  program: CoefficientProgram | null
  reading: Reading
}

export function formulaReadings(text: string): Readings {
  const reading = readProgram(text)
  const [paper, typed] = [
    attempt(() => paperFormOf(reading.program, text)),
    attempt(() => requireQuadratic(reading.program, text)),
  ]
  if (!(typed instanceof ProblemError))
    return { paper: paper instanceof ProblemError ? null : paper, reading, program: typed }
  if (!(paper instanceof ProblemError)) return { paper, program: null, reading }
  throw typed
}
