// A number as a student writes it down.
import { INVISIBLE, plainCharacters } from '../../core/problem/characters.ts'
import { tryNumber } from '../../core/problem/number.ts'
import { withoutWords } from './answerWords.ts'

const EQUALS = /[=≈≅≃]+|~|\\(?:approx|simeq|sim)(?![a-z])|\b(?:is|about|approximately|approx\.?|roughly|ca\.)(?=\s)/i
/** What is being given, such as σ*, x_1, d(1) or “the minimum”. */
const NAME =
  /^(?!\\?(?:sqrt|abs|ln|log|exp)\b)(?:\\?[\p{L}\p{M}]+(?:[\d₀-₉*∗':]|_(?:\{[^{}]*\}|\\?[\p{L}\d]+)|\^\{?(?:\*|\\ast|\\star|d)\}?)*(?:\([^()]*\))?\s*){0,4}$/u
/** “not about 20” looks like a name and its value, but denies the value. */
const DENIAL = /(?:\b(?:not|never|than|minus|negative)|n't|^(?:no|over|under|above|below|half|twice))$/i
const MONEY = String.raw`\p{Sc}|EUR|USD|GBP|CHF|JPY|CNY|INR|euros?|dollars?|pounds?`
/** These are dropped whatever the question asks. */
const UNIT = new RegExp(
  String.raw`^(?:${MONEY})\s*|(?:\s*(?:${MONEY})|\s+(?:units?|kg|km|cm|mm))?(?:\s*(?:/|per )\s*(?:unit|kg|km|item|hour|day|week|ton|tonne|lit(?:re|er)))?$`,
  'giu',
)
const REPEATING = /^([+-]?\d+[.,]\d*)\((\d+)\)$/
const GROUPED = /^[+-]?[1-9]\d{0,2}([,. '’])\d{3}(?:\1\d{3})*(?:(?!\1)[.,]\d+)?$/
/** As in India: 1,20,000. */
const GROUPED_IN_TWOS = /^[+-]?[1-9]\d?(,)(?:\d\d,)+\d{3}(?:\.\d+)?$/
const ONE_SEPARATOR = /^[+-]?[1-9]\d{0,2}[,.]\d{3}$/

function readingsOfNumber(text: string): number[] {
  const [, head, period] = REPEATING.exec(text) ?? []
  if (period) return [Number(head.replace(',', '.') + period.repeat(20))]
  const plain = tryNumber(text)
  if (plain !== null) return [plain]
  const separator = (GROUPED.exec(text) ?? GROUPED_IN_TWOS.exec(text))?.[1]
  if (separator) {
    const whole = Number(text.replaceAll(separator, '').replace(',', '.'))
    return /^[^,]*,\d{3}$/.test(text) && separator === ',' ? [Number(text.replace(',', '.')), whole] : [whole]
  }
  const [, sign, units, top, bottom] = /^([+-]?)(\d+) (\d+)\/(\d+)$/.exec(text) ?? []
  if (Number(top) < Number(bottom)) return [Number(`${sign}1`) * (Number(units) + Number(top) / Number(bottom))]
  const share = text.endsWith('%') ? tryNumber(text.slice(0, -1)) : null
  if (share !== null) return [share / 100, share]
  const bracketed = /^\(.*\)$/.test(text) ? tryNumber(text.slice(1, -1)) : null
  // A cell takes “1 -2” for a row, but an answer is one number.
  const sum = tryNumber(text.replace(/\s+(?=[-+]|pi|π|sqrt|√|\()/g, ''))
  return bracketed !== null ? [bracketed, -bracketed] : sum !== null ? [sum] : []
}

/** TeX's ways to write words, currencies and thousands. */
const withoutTex = (text: string): string =>
  text
    .replace(/\\(?:text|mathrm)\{([^{}]*)\}/g, ' $1')
    .replace(/\\(?:\$|pounds|euro)/g, '¤')
    .replace(/\\[, ]/g, ' ')
    .replaceAll('{,}', ',')
    .replace(/ +/g, ' ')
    .trim()

interface Part {
  number: string
  isAmount: boolean
}

function partOf(text: string, question: string): Part {
  const number = text.replace(UNIT, '')
  return readingsOfNumber(number).length
    ? { number, isAmount: number !== text }
    : withoutWords(withoutTex(text), question)
}

/** The sides of an answer such as “σ = 3/2 ≈ 1.5 €”, without its name and its words. */
function partsOf(typed: string, question: string): Part[] {
  const text = plainCharacters(typed)
    .replace(INVISIBLE, '')
    .replace(/\s+/g, ' ')
    .trim()
    .replace(/[.!;]$/, '')
    .replace(/^\$+(.+?)\$+$|^\\\((.+)\\\)$/, '$1$2')
  const parts = text.split(EQUALS).map((part) => part.trim())
  const isName = (part: string): boolean => NAME.test(part) && !DENIAL.test(part) && tryNumber(part) === null
  const first = parts.findIndex((part, i) => i === parts.length - 1 || !isName(part))
  return parts.slice(first).map((part) => partOf(part, question))
}

export interface Readings {
  /** Every number that the text can fairly be taken for. Only a text with exactly one can be marked. */
  values: number[]
  /** “£2,480” is read as 2480, but might mean 2.48. An answer is never marked wrong if this would be right. */
  unlikely?: number[]
}

/** `question` is the question's text, whose nouns may follow the number. */
export function readingsOf(typed: string, question = ''): Readings {
  const plain = tryNumber(typed)
  if (plain !== null && !REPEATING.test(typed.trim())) return { values: [plain] }
  const parts = partsOf(typed, question)
  const [{ number, isAmount }] = parts
  if (parts.length === 1 && isAmount && ONE_SEPARATOR.test(number)) {
    const [whole, decimal] = ['', '.'].map((separator) => Number(number.replace(/[,.]/, separator)))
    return number.includes(',') ? { values: [whole], unlikely: [decimal] } : { values: [decimal], unlikely: [whole] }
  }
  const isDecimal = (part: Part): number => Number(/^[-+]?[\d.,]+$/.test(part.number))
  const chain = parts
    .sort((one, other) => isDecimal(one) - isDecimal(other))
    .map((part) => readingsOfNumber(part.number))
  if (chain.some((readings) => !readings.length)) return { values: [] }
  // In 4/3 ≈ 1.33 the decimal only rounds the other form.
  const agrees = (value: number): boolean =>
    chain.every((readings) => readings.some((other) => Math.abs(other - value) <= 0.05 * Math.abs(value)))
  const agreed = chain[0].filter(agrees)
  return { values: [...new Set(agreed.length ? agreed : chain.flat())] }
}
