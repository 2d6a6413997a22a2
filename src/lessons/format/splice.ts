// Inserts varied and live numbers into text. Brackets and product signs keep each one a value: 2{{a}} with a = 3 is 2·3, not 23.
import { liveText, type Scope } from './conditions.ts'
import { PLACEHOLDER } from './lesson.ts'

/** In 0.{{a}}, 1e{{a}} and x_{{a}}, only digits can be meant. */
const isDigits = (text: string, before: string, after: string): boolean =>
  /^\d+$/.test(text) && (/(?:\d\.|\de[-+]?|_\{?)$/.test(before) || /^\.\d/.test(after))

export function withNumbers(
  text: string,
  spell: (expression: string, before: string, after: string) => string,
): string {
  return text.replace(PLACEHOLDER, (found, expression, at) =>
    spell(expression, text.slice(Math.max(0, at - 200), at), text.slice(at + found.length, at + found.length + 20)),
  )
}

/** For the reader of formulas. */
export function inFormula(number: number, before: string, after: string): string {
  if (isDigits(String(number), before, after)) return String(number)
  const text = number < 0 || /[\w)\]}⟧]$/.test(before) ? `(${number})` : String(number)
  return /^\d/.test(after) ? `${text}*` : text
}

export function inText(number: string, before: string, after: string): string {
  if (isDigits(number, before, after)) return number
  const needsBrackets = number.startsWith('−') && (/[\d)⟧]$/.test(before) || /^[²³⁴^]/.test(after))
  if (needsBrackets) return `(${number})`
  return `${/[\d⟧]$/.test(before) ? '·' : ''}${number}${/^\d/.test(after) ? '·' : ''}`
}

const SPACE = String.raw`(?:\s|\\[,;:! ])*`
const GROUP = String.raw`(?:\{(?:[^{}]|\{[^{}]*\})*\}|⟦[^⟧]*⟧|\w)`
const ARGUMENT = new RegExp(
  String.raw`(?:[\^_]|\\(?:sqrt(?:\[\w\])?|math\w+|boxed|text\w*)|\\\w?(?:frac|binom)\s*${GROUP}?)\s*$`,
)
const FACTOR = new RegExp(String.raw`(?:\d|[⟧)]|(?<![a-zA-Z\\])[a-zA-Z]{1,2})${SPACE}$`)
const OPENING = new RegExp(
  String.raw`(?:^|[=<>≤≥({[|,;:&]|\\\\|\\text\w*\{[^{}]*\}|\\(?:[lg]eq?\w*|neq?|approx|to|in|q?quad|min|max|colon|\w*arrow))${SPACE}$`,
)

function inTex(number: string, before: string, after: string): string {
  const tex = number
    .replaceAll('−', '-')
    .replace(/e(-?\d+)/g, '\\cdot10^{$1}')
    .replace(/none|undefined| \(not proved\)/g, '\\text{$&}')
  if (isDigits(number, before, after) || ARGUMENT.test(before)) return `{${tex}}`
  const isRaised = (/\{\s*$/.test(before) ? /^(?:\s|\\[,;:! ])*\}?\s*[\^!']/ : /^(?:\s|\\[,;:! ])*[\^!']/).test(after)
  if (tex.startsWith('-') ? isRaised || !OPENING.test(before) : isRaised && /^\d.*\\cdot/.test(tex)) return `(${tex})`
  const [left, right] = [/^\d/.test(tex) && FACTOR.test(before), /^\s*(?:\d|\\\w?frac)/.test(after)]
  return `${left ? '\\cdot' : ''}{${tex}}${right ? '\\cdot ' : ''}`
}

export const texWithNumbers = (tex: string, scope: Scope): string =>
  withNumbers(tex, (expression, before, after) => inTex(liveText(expression, scope), before, after))
