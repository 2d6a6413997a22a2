import { DECIMAL, decimalOf } from '../expression/decimal.ts'
import { evaluate } from '../expression/evaluate.ts'
import { parseExpression } from '../expression/parse.ts'
import { TextError } from '../expression/remarks.ts'
import { FUNCTION_NAMES } from '../expression/tokens.ts'
import { INVISIBLE, plainCharacters, quoted } from './characters.ts'
import { LIMITS } from './limits.ts'
import { refuse } from './problem.ts'

/** Arithmetic would make one number of `[1]` or `1 -2`, but they are a matrix and a row. */
const LIST = /^[[{]|[\t\n]|(?<!\\[a-z]*)[\w.)π] +[-+]?[\w.(√π]/

export const cleaned = (text: string): string => plainCharacters(text).replace(INVISIBLE, '').trim()

/** Reads `-2.5`, `1e-3`, `0,5`, and arithmetic such as `1/3` or `sqrt(2)/2`. */
export function parseNumber(given: string): number {
  if (given.length > LIMITS.cellLength) refuse(`${quoted(given)} is past the limit of ${LIMITS.cellLength} characters.`)
  const text = cleaned(given)
  if (DECIMAL.test(text)) return decimalOf(text, (cause) => refuse(`${quoted(given)} ${cause}`)) + 0
  if (/^\([\d.,]+\)$/.test(text)) refuse(`${quoted(given)} is ambiguous: accountants mean it as negative.`)
  if (LIST.test(text)) refuse(`${quoted(given)} is not a number.`)
  try {
    return evaluate(parseExpression(text), text)
  } catch (error) {
    // What is wrong with the arithmetic is worth saying. What is wrong with the grammar of any odd text is not.
    if (!(error instanceof TextError) || /ambiguous|zero|represent|real number|limit/.test(error.message)) throw error
    throw new TextError(`${quoted(given)} is not a number.`, error.span, error.isUnfinished)
  }
}

export function tryNumber(text: string): number | null {
  try {
    return parseNumber(text)
  } catch {
    return null
  }
}

/** To so many significant digits, never upward, so that a bound stays true as shown. */
export function roundedDown(value: number, digits: number): number {
  const place = 10 ** (Math.floor(Math.log10(Math.abs(value))) + 1 - digits)
  return value && Math.floor(value / place) * place
}

/** Whether text that is not yet a number could become one with more typing. */
export function isUnfinished(given: string): boolean {
  if (given.length > 100) return false
  const text = cleaned(given)
  if (DECIMAL.test(text)) return false
  const word = /[a-z]+$/.exec(text)?.[0] ?? ' '
  const known = [...FUNCTION_NAMES, 'pi'].find((name) => name.startsWith(word)) ?? ''
  const stem = text + known.slice(word.length)
  const open = Math.max(0, text.split('(').length - text.split(')').length)
  return (
    tryNumber(text) === null &&
    ['', '1', '.1', '(1)'].some((end) =>
      [text, stem].some((start) => tryNumber(start + end + ')'.repeat(open)) !== null),
    )
  )
}

export const isForOneCell = (text: string): boolean => tryNumber(text) !== null || isUnfinished(text)
