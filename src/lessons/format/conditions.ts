// Expressions and conditions over a moment. They are parsed by the reader of formulas, and never run as code.
import { evaluate } from '../../core/expression/evaluate.ts'
import { parseExpression } from '../../core/expression/parse.ts'
import { TextError } from '../../core/expression/remarks.ts'
import { type Expression, nodesOf } from '../../core/expression/tree.ts'
import { quoted } from '../../core/problem/characters.ts'
import { refuse } from '../../core/problem/problem.ts'
import { formatNumber } from '../../core/words/numbers.ts'
import type { Moment } from '../../scene/moment/moment.ts'
import { shows } from '../../scene/setup/secrets.ts'
import { atLine, type Located, type Variant } from './lesson.ts'
import { isProved, POINTS, QUANTITIES, QUANTITY_NAMES } from './quantities.ts'
import { adviceOn, NUMBER_SYNONYMS, originalName } from './synonyms.ts'

export interface Scope {
  /** Null while the varied numbers alone are known. */
  moment: Moment | null
  /** The varied numbers, and in a question's feedback `answer`. */
  numbers: Variant
}

const COMPARISON = /(<=|>=|!=|==|[<>=≤≥≠])/

/** The names and other words in a condition. */
export const wordsIn = (text: string): string[] => text.match(/[a-zA-Z][a-zA-Z\d]*/g) ?? []

export const isQuantity = (name: string): boolean => Object.hasOwn(QUANTITIES, originalName(name))

/** The words of a condition, with each synonym for a quantity replaced by its original name. */
export const namesIn = (text: string, numbers: Variant): string[] =>
  wordsIn(text).map((word) => (Object.hasOwn(numbers, word) ? word : originalName(word)))

/** The first number in a condition or an expression that the solver has not proved, as it is written there. */
export const unprovedIn = (text: string, { moment, numbers }: Scope): string | undefined =>
  wordsIn(text).find(
    (word) =>
      moment &&
      !Object.hasOwn(numbers, word) &&
      (isQuantity(word) || Object.hasOwn(POINTS, originalName(word))) &&
      !isProved(originalName(word), moment),
  )

function withNames(given: string, { moment, numbers }: Scope): { tree: Expression; text: string; names: string[] } {
  const text = given.replace(/[⟦⟧]/g, '').trim()
  const tree = parseExpression(text)
  const names = nodesOf(tree).flatMap((node) => (node.kind === 'name' && node.name !== 'π' ? node.name : []))
  const unknown = names.find((name) => !Object.hasOwn(numbers, name) && !(moment && isQuantity(name)))
  if (unknown) {
    refuse(
      `There is no number ${quoted(unknown)}${adviceOn(unknown)}. The names are ${[...Object.keys(numbers), ...(moment ? [...QUANTITY_NAMES, ...NUMBER_SYNONYMS.keys()] : [])].join(', ') || 'those under “vary”'}.`,
    )
  }
  return { tree, text, names }
}

/** NaN if a number in it does not exist at the moment, as a bound may not. Throws a ProblemError if it is malformed. */
export function valueIn(expression: string, scope: Scope): number {
  const { tree, text } = withNames(expression, scope)
  const { moment, numbers } = scope
  try {
    return evaluate(tree, text, (name) =>
      Object.hasOwn(numbers, name)
        ? numbers[name]
        : Number((moment && QUANTITIES[originalName(name)].of(moment)) ?? NaN),
    )
  } catch (error) {
    if (error instanceof TextError) return NaN
    throw error
  }
}

function compare(left: number, sign: string, right: number): boolean {
  const isEqual = Math.abs(left - right) <= 1e-6 * Math.max(1, Math.abs(left), Math.abs(right))
  if (/^(?:!=|≠)$/.test(sign)) return !isEqual && !Number.isNaN(left - right)
  if (isEqual) return /[=≤≥]/.test(sign)
  return /[<≤]/.test(sign) ? left < right : /[>≥]/.test(sign) && left > right
}

function testHolds(test: string, scope: Scope): boolean {
  const [, not, rest] = /^\s*(not\s)?([^]*)$/.exec(test) as string[]
  const parts = rest.split(COMPARISON)
  const values = parts.map((part, i) => (i % 2 ? NaN : valueIn(part, scope)))
  const isTrue =
    parts.length === 1
      ? !!values[0]
      : parts.every((sign, i) => i % 2 === 0 || compare(values[i - 1], sign, values[i + 1]))
  return isTrue !== !!not
}

/** Comparisons joined by `and`, which binds tighter, and `or`. All are worked out, so that a mistake in any shows at once. */
export function isMet({ text, line }: Located, scope: Scope): boolean {
  const results = atLine(line, () =>
    text.split(/\sor\s/).map((all) => all.split(/\sand\s/).map((test) => testHolds(test, scope))),
  )
  return results.some((all) => all.every(Boolean))
}

/** A live number as text. One that would give away what is hidden is a question mark. */
export function liveText(expression: string, scope: Scope): string {
  const { moment } = scope
  const name = expression.trim()
  const isPoint = Object.hasOwn(POINTS, originalName(name)) && !Object.hasOwn(scope.numbers, name)
  const caveat = unprovedIn(expression, scope) ? ' (not proved)' : ''
  if (moment && isPoint) return POINTS[originalName(name)].of(moment) + caveat
  const secrets = withNames(expression, scope).names.flatMap((one) =>
    Object.hasOwn(scope.numbers, one) ? [] : (QUANTITIES[originalName(one)].tells ?? []),
  )
  if (moment && !shows(moment, ...secrets)) return '?'
  const value = valueIn(expression, scope)
  return (Number.isNaN(value) ? 'undefined' : formatNumber(value, 5, moment?.answer.tolerance)) + caveat
}
