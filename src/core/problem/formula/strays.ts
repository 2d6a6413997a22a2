// What a copy from a printed page brings along: the numbers of equations, and the variables that stood under “min”.
import { quoted } from '../characters.ts'
import { FUNCTION_NAMES } from '../../expression/tokens.ts'
import type { Span } from '../../expression/tree.ts'

export interface Stray extends Span {
  warning: string
  /** What is too likely to be meant is only warned of. */
  isKept?: boolean
}

/** (2), (5.1), (3a), (A.2), (2-1), (P), (LP1), (*) or [4]. */
const TAG = /[([](?:(?:[A-Z]\.)?[1-9]\d{0,2}(?:\.\d{1,3}){0,2}[a-h]?'?|[A-Z]{1,4}\d?'?|[*∗†]{1,3})[)\]]/g
const OPERAND_END = /[\p{L}\p{N})\]}|‖.,;]$/u
/** These take the bracket that follows them. */
const OPEN_END = new RegExp(
  String.raw`(?:${FUNCTION_NAMES.join('|')}|\\(?!pi)[a-z]+|frac *(?:\{[^{}]*\}|\([^()]*\)|\d)|\b(?:min|max)\w*)$`,
  'i',
)
const NEAR = 60

const spanOf = ({ 0: found, index }: RegExpExecArray): Span => ({ from: index, to: index + found.length })

/** `link` matches the words that bring in the constraints. */
export function equationNumbers(text: string, link: RegExp): Stray[] {
  const closes = new RegExp(String.raw`^[ \t.]*(?:$|[\n,;]|and\b|${link.source})`, 'i')
  const opens = new RegExp(String.raw`(?:^|[\n,;]|${link.source})[ \t]*$`, 'i')
  return [...text.matchAll(TAG)].flatMap((match): Stray[] => {
    const { from, to } = spanOf(match)
    const [before, after] = [text.slice(Math.max(0, from - 5 * NEAR), from), text.slice(to, to + 5 * NEAR)]
    const last = before.trimEnd()
    const letters = match[0].match(/[A-Z]/g) ?? []
    if (letters.some((letter) => new RegExp(`(?<![a-zA-Z])${letter}(?![a-zA-Z.])`).test(before + after))) return []
    const isFirst = opens.test(before)
    const dropped = { from, to, warning: `${quoted(match[0])} was taken for an equation’s number, and left out.` }
    if (closes.test(after)) {
      const [leader] = /(?:[.…] ?){2,}$|… ?$|-{2,} ?$/.exec(before) ?? []
      if (leader) return [{ ...dropped, from: from - leader.length }]
      const isApart = last !== before && OPERAND_END.test(last) && !OPEN_END.test(last.slice(-NEAR))
      return isApart || !last ? [dropped] : []
    }
    // Before a sign or a comparison it is a term of its own.
    if (!isFirst || !/^\s+[-\p{L}\p{N}(\\|]/u.test(after) || /^\s+(?:- |\\[lg]e)/.test(after)) return []
    const isSetOff = /^(?:\s\s|[\t\n])/.test(after) || letters.length > 0 || !/\n|\S/.test(last)
    const kept = `${quoted(match[0])} was read as a factor. If it is an equation’s number, delete it.`
    return [isSetOff ? dropped : { from, to, warning: kept, isKept: true }]
  })
}

const VARIABLE = String.raw`[a-z](?:_?\d{1,2}|[₀-₉])?`
const LIST = String.raw`${VARIABLE}(?: ?, ?${VARIABLE}){0,9}|\(${VARIABLE}(?: ?, ?${VARIABLE}){1,9}\)`

/** The variables under “min” land on the next line, either before the objective or after it. */
export function subscriptIn(text: string, { from, to }: Span): Stray[] {
  const objective = text.slice(from, to)
  const [, gap, leading, space] =
    new RegExp(String.raw`^([ \t:]*\n\s*)(${LIST})(\s+)(?=[^\s+*/^=])`).exec(objective) ?? []
  const [, head, trailing] =
    new RegExp(String.raw`^([^]*?[\p{L}\p{N})}|][ \t]*\n[ \t]*)(${LIST})\s*$`, 'u').exec(objective) ?? []
  const stray = (start: number, list: string): Stray => ({
    from: from + start,
    to: from + start + list.length,
    warning: `${quoted(list)} was taken for the variable under “min”, and left out.`,
  })
  if (trailing && /[a-z]/i.test(head)) return [stray(head.length, trailing)]
  if (!leading) return []
  const rest = objective.slice(gap.length + leading.length + space.length)
  const isSetOff = space.includes('\n') || leading.includes(',') || /^[\d½]/.test(rest) || rest[0] === leading[0]
  if (isSetOff) return /[a-z]/i.test(rest) ? [stray(gap.length, leading)] : []
  const warning = `${quoted(leading)} was read as part of the objective. If it stood under “min”, delete it.`
  return /^- /.test(rest) ? [] : [{ ...stray(gap.length, leading), warning, isKept: true }]
}
