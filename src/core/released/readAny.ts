// Everything that keeps released formats and readings working is in this folder, or in scene/setup/stored.
// This file reads a file or a formula for the command, as whichever it is.
import { parseLooseJson } from '../problem/file/json.ts'
import { isFormula, parseProblem } from '../problem/file/read.ts'
import { type Problem, refuse } from '../problem/problem.ts'
import { exactProgram, type QuadraticProgram } from '../program/coefficients.ts'
import { quadraticIn, requireQuadratic } from '../program/recognise/quadratic.ts'
import { paperFormIn } from '../program/subject.ts'
import { readProgram } from '../reader/read.ts'
import { isLaterNotation } from './notation.ts'

/** A file of this version holds a formula, which is read as it was typed. */
export const PROGRAM_FILE_VERSION = 3

/** The JSON of a file that holds a program, and null for any other. */
export function programFileIn(text: string): Record<string, unknown> | null {
  const data = /"constraints"|version"?\s*:\s*"?3\b/.test(text) && !isFormula(text) ? Object(parseLooseJson(text)) : {}
  return data.constraints || Number(data.version) === PROGRAM_FILE_VERSION ? data : null
}

/** A formula that has always been read as the paper's problem still is, unless `asTyped` says otherwise. */
export function readAny(text: string, warn: (warning: string) => void, asTyped = false): Problem | QuadraticProgram {
  const file = programFileIn(text)
  if (file?.constraints) {
    exactProgram(file as unknown as QuadraticProgram)
    return file as unknown as QuadraticProgram
  }
  if (!file && !isFormula(text)) return parseProblem(text, warn)
  const formula = file ? file.formula : text
  const source = typeof formula === 'string' ? formula : refuse('The key “formula” is missing.')
  const { program, remarks } = readProgram(source)
  const [form, quadratic] = [paperFormIn(program), quadraticIn(program)]
  const isTyped = !form || (quadratic && (asTyped || file || isLaterNotation(source)))
  for (const warning of [...(isTyped ? [] : form.changes), ...remarks.map(({ message }) => message)]) warn(warning)
  if (isTyped) return requireQuadratic(program, source)
  if (form.changes.length && quadratic) warn('Add --as-typed to read it as it was typed.')
  return form.problem
}
