// The first screen is given by matrices, so it does not wait for the code that reads formulas. Whoever may meet a formula
// first imports installReader.ts, which puts that code here.
import type * as subjects from '../../../core/program/subject.ts'
import type { readProgram } from '../../../core/reader/read.ts'

type Reader = typeof subjects & { readProgram: typeof readProgram }

let installed: Reader | null = null

export const installReader = (parts: Reader): void => void (installed = parts)

export const hasReader = (): boolean => !!installed

export function reader(): Reader {
  if (!installed) throw new Error('The reader of formulas has not been loaded.')
  return installed
}
