// One number in a formula's text.
import type { Span } from '../../../core/expression/tree.ts'
import { tryNumber } from '../../../core/problem/number.ts'

export const numberAt = (text: string, { from, to }: Span): number =>
  tryNumber(text.slice(from, to).replace('{,}', ',')) ?? 0

/** The text with another number there. If that is negative, the sign before it turns round. */
export function withNumberAt(text: string, { from, to }: Span, next: string): { text: string; span: Span } {
  const size = next.replace(/^-/, '')
  let [before, after] = [text.slice(0, from), text.slice(to)]
  // A bare digit after a LaTeX command, and a number that is raised to a power, must stay one piece.
  const isArgument = /\\\w*(?:frac|sqrt) *(?:\d|\{[^{}]*\})? *$/.test(before)
  const brackets = isArgument ? '{}' : next !== size && /^\s*(?:\^|\*\*|[²³])/.test(after) ? '()' : ''
  if (brackets) [before, after] = [before + brackets[0], brackets[1] + after]
  if (next !== size) {
    const [, head, sign, space] = /^([^]*?)([-+−]?)(\s*)$/.exec(before) as string[]
    const isBetweenTerms = /[\w)}\]²³⁴₀-₉]\s*$/.test(head) && !/(?:min|max|imi[sz]e|\bto|\\[a-z]+)\s*$/i.test(head)
    before = sign ? head + (sign === '+' ? '-' : isBetweenTerms ? '+' : '') + space : `${before}-`
  }
  return { text: before + size + after, span: { from: before.length, to: before.length + size.length } }
}
