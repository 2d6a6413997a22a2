// A file or a formula as whichever it is: the paper's problem, or a program.
import { isLaterNotation } from './notation.ts'
import { parseLooseJson } from './problem/file/json.ts'
import { isFormula, parseProblem } from './problem/file/read.ts'
import { type Problem, refuse } from './problem/problem.ts'
import { type CoefficientProgram, exactProgram } from './program/coefficients.ts'
import type { PaperForm } from './program/recognise/paper.ts'
import { formulaReadings } from './readings.ts'

/** A file of this version holds a formula, which is read as it was typed. */
export const PROGRAM_FILE_VERSION = 3

/** The JSON of a file that holds a program, and null for any other. */
export function programFileIn(text: string): Record<string, unknown> | null {
  const data = /"constraints"|version"?\s*:\s*"?3\b/.test(text) && !isFormula(text) ? Object(parseLooseJson(text)) : {}
  return data.constraints || Number(data.version) === PROGRAM_FILE_VERSION ? data : null
}

/** A formula that has always been read as the paper's problem still is, unless `asTyped` says otherwise. */
export function readAny(text: string, warn: (warning: string) => void, asTyped = false): Problem | CoefficientProgram {
  const file = programFileIn(text)
  if (file?.constraints)
    return (exactProgram(file as unknown as CoefficientProgram), file as unknown as CoefficientProgram)
  if (!file && !isFormula(text)) return parseProblem(text, warn)
  const formula = file ? file.formula : text
  const source = typeof formula === 'string' ? formula : refuse('The key “formula” is missing.')
  const { paper, program, reading } = formulaReadings(source)
  const isTyped = program && (asTyped || file || !paper || isLaterNotation(source))
  for (const warning of [...(isTyped ? [] : (paper?.changes ?? [])), ...reading.remarks.map(({ message }) => message)])
    warn(warning)
  if (!isTyped && paper?.changes.length && program) warn('Add --as-typed to read it as it was typed.')
  return isTyped ? program : (paper as PaperForm).problem
}
