// A file or a formula as whichever it is: the paper's problem, or a program.
import { parseLooseJson } from './problem/file/json.ts'
import { isFormula, parseProblem } from './problem/file/read.ts'
import type { FormulaReading } from './problem/formula/read.ts'
import { type Problem, refuse } from './problem/problem.ts'
import { exactProgram, type CoefficientProgram } from './program/coefficients.ts'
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
  const { paper, program, warnings } = formulaReadings(
    typeof formula === 'string' ? formula : refuse('The key “formula” is missing.'),
  )
  const isTyped = program && (asTyped || file || !paper || paper.isNovel)
  for (const warning of isTyped ? warnings : (paper?.warnings ?? [])) warn(warning)
  if (!isTyped && paper?.isRecast && program) warn('Add --as-typed to read it as it was typed.')
  return isTyped ? program : (paper as FormulaReading).problem
}
