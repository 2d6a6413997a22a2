import { ProblemError } from './problem.ts'

const DECIMAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i
/** Could be a decimal comma or a thousands separator. */
const AMBIGUOUS_COMMA = /^[+-]?[1-9]\d{0,2},\d{3}$/
/** What a number looks like before its last character is typed. */
const UNFINISHED = /^(?:[+-]?[\d.,]*(?:e[+-]?\d+)?\/)?[+-]?(?:[.,]?|[\d.,]+e[+-]?)$|\/[+-]?0*[.,]?0*$/i

export function withPlainMinus(text: string): string {
  return text.replace(/[−–‒‐‑﹣－]/g, '-')
}

export function quoted(text: string): string {
  const line = text.replace(/[\s\p{Cc}]+/gu, ' ')
  return `“${line.length > 30 ? `${line.slice(0, 30)}…` : line}”`
}

function tidy(text: string): string {
  return withPlainMinus(text)
    .trim()
    .replace(/^([+-])\s+/, '$1')
}

function parseDecimal(text: string, whole: string): number {
  if (AMBIGUOUS_COMMA.test(text)) {
    const readings = `${text.replace(',', '.')} or ${text.replace(',', '')}`
    throw new ProblemError(`${quoted(whole)} is ambiguous: write ${readings}.`)
  }
  const plain = text.replace(',', '.')
  if (!DECIMAL.test(plain)) throw new ProblemError(`${quoted(whole)} is not a number.`)
  const value = Number(plain)
  if (value === 0 && /^[^e]*[1-9]/i.test(plain)) throw new ProblemError(`${quoted(whole)} is too small to represent.`)
  return value
}

/** Reads `-2.5`, `1e-3`, `1/3`, `0,5` and the same with a typeset minus. */
export function parseNumber(text: string): number {
  const [top, bottom, ...rest] = text.split('/').map(tidy)
  if (rest.length) throw new ProblemError(`${quoted(text)} is not a number.`)
  const divisor = bottom === undefined ? 1 : parseDecimal(bottom, text)
  if (divisor === 0) throw new ProblemError(`${quoted(text)} divides by zero.`)
  const value = parseDecimal(top, text) / divisor
  if (!Number.isFinite(value)) throw new ProblemError(`${quoted(text)} is too large to represent.`)
  return value === 0 ? 0 : value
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
export function isUnfinished(text: string): boolean {
  return text.length < 100 && UNFINISHED.test(tidy(text))
}
