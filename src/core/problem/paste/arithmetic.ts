// Brackets enclose rows, and also parts of one entry, as in [sqrt(2) (1+2)/3]. Those of an entry are folded out of sight.
import { FUNCTION_NAMES } from '../../expression/tokens.ts'
import { LIMITS } from '../limits.ts'

const [OPEN, CLOSE] = ['⟮', '⟯']
const SCALAR_CALL = String.raw`(?:\w+\.)?(?:${FUNCTION_NAMES.join('|')})`
const INNERMOST = new RegExp(
  String.raw`(?<![\w.])(${SCALAR_CALL})?\(([^()[\]{},;\n]{1,200})\)|(?<=\d)()\(([^()[\]{},;\n]{1,200})\)`,
  'gi',
)
const MATHEMATICA_CALL = new RegExp(String.raw`\b(${SCALAR_CALL})\[([^[\]{},;\n]{1,200})\]`, 'gi')

export const unfolded = (text: string): string => text.replaceAll(OPEN, '(').replaceAll(CLOSE, ')')

/** Rewrites each language's ways to spell one number as a decimal or a fraction. */
function withPlainNumbers(text: string): string {
  return text
    .replace(/\b(?:\w+\.)?(?:Rational|Fraction)[([](-?\d+), *(-?\d+)[)\]]/g, '$1/$2')
    .replace(
      /\b(?:\w+\.)?(?:(?:float|u?int)\d*|Integer|Float|Decimal|S)\('?([-+\d.e]+)'?(?:, *precision=\d+)?\)/g,
      '$1',
    )
    .replace(/(?<=[\d.])`+[\d.]*/g, '')
    .replace(/(?<=[\d.])(?:\*\^|f(?=-?\d)|[dD](?=[-+]\d))/g, 'e')
    .replace(/(?<=\d)L\b/g, '')
    .replace(MATHEMATICA_CALL, '$1($2)')
}

/** The text with each entry as one word without brackets. */
export function folded(source: string): string {
  // Julia prints a dot for a zero.
  let text = withPlainNumbers(source.replace(/(?<!\S)⋅(?!\S)/g, '0'))
  const isOperand = (before: string, after: string): boolean => /[-+*/^√\d] ?$/.test(before) || /^ ?[-+*/^]/.test(after)
  for (let depth = 0, last = ''; text !== last && depth < LIMITS.nesting; depth++) {
    last = text
    text = text.replace(INNERMOST, (group, name = '', inner: string | undefined, _, afterDigit: string, at: number) => {
      const content = inner ?? afterDigit
      const [before, after] = [
        last.slice(Math.max(0, at - 2), at),
        last.slice(at + group.length, at + group.length + 2),
      ]
      // A sign that touches only what follows it starts an entry, as in (1 -2).
      const isOneEntry = !/[\w.⟯] +[-+]?[\w.]/.test(content.replace(/ [-+] /g, '+'))
      const isScalar = isOneEntry && (name || isOperand(before, after) || /[-+*/^]/.test(content))
      return isScalar ? `${name}${OPEN}${content.replaceAll(' ', '')}${CLOSE}` : group
    })
  }
  const joined = text.replace(/(?<=[\w.⟯π²³]) ?(\/\/?|\*\*?|[×^]) ?(?=[-\w.⟮√π])/g, '$1')
  // Between commas, a sign with a space on each side can only be arithmetic. Elsewhere it may start an entry.
  return /[[{(]/.test(text) && text.includes(',') && !/[\w.⟯] +-?[\d.]/.test(joined)
    ? joined.replace(/(?<=[\w.⟯π[{(,]) ?([-+]) (?=[\w.⟮√π])/g, '$1')
    : joined
}
