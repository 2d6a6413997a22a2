// Cuts text into tokens by a table of rules. The table here is arithmetic as it is typed, programmed or written in
// LaTeX. The reader of problems adds its own tables to it.
import { plainCharacters } from '../problem/characters.ts'
import type { Span } from './tree.ts'

type ArithmeticKind = 'number' | 'name' | 'function' | 'raised' | 'sign' | 'unknown' | 'end'
type ProblemKind = 'index' | 'relation' | 'goal' | 'link' | 'type' | 'break' | 'comment'

export interface Token extends Span {
  kind: ArithmeticKind | ProblemKind
  /** One spelling for each meaning: `*` for ×, `sqrt` for \sqrt. */
  text: string
  /** How much space stands before it: 0 for none, 1 for one space, and more for a wide gap. */
  gap: number
}

/** A rule of the kind `space` or `wide` makes no token, and only widens the gap before the next. */
export type Rule = [
  pattern: string,
  kind: Token['kind'] | 'space' | 'wide',
  spelling?: string | ((found: string) => string),
  flags?: 'i',
]

export const FUNCTION_NAMES = 'sqrt exp ln log abs sinh cosh tanh sin cos tan'.split(' ')

const r = String.raw
const SUPERSCRIPTS = '⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺'
const MODULE = r`(?:(?:np|numpy|math|Math|sp|sympy|torch)\.)?`
const anyCase = (word: string): string => `${word}|${word[0].toUpperCase()}${word.slice(1)}|${word.toUpperCase()}`

function vulgarFraction(found: string): string {
  const [top, bottom] = found.slice(-1).normalize('NFKC').split('⁄').map(Number)
  return `${Number(found.slice(0, -1)) * bottom + top}/${bottom}`
}

export const ARITHMETIC: Rule[] = [
  [r`[\s~\u200b-\u200f\u2060-\u2063\ufeff]|\\[,;:! ]`, 'space'],
  [r`\\q?quad(?![a-z])`, 'wide'],
  [r`\\(?:displaystyle|textstyle|left|right|[bB]igg?[lr]?)(?![a-z])`, 'space'],
  [r`\d*[¼-¾⅐-⅞]`, 'number', vulgarFraction],
  [
    `[${SUPERSCRIPTS}]+`,
    'raised',
    (found) => [...found].map((digit) => '0123456789-+'[SUPERSCRIPTS.indexOf(digit)]).join(''),
  ],
  [r`\*\*|\.?\^`, 'sign', '^'],
  [r`\.?\*|[×·⋅∙∗]|\\(?:times|cdot|ast)(?!s)`, 'sign', '*'],
  [r`//|\.?/|÷|\\div`, 'sign', '/'],
  [r`\\(?:[dtcs]|nice)?frac`, 'sign', 'frac'],
  [r`\\?\|\|?|‖|\\[lr]?[vV]ert`, 'sign', '|'],
  [r`\\\{`, 'sign', '('],
  [r`\\\}`, 'sign', ')'],
  [r`[-+()[\]{}]`, 'sign'],
  ['√', 'function', 'sqrt'],
  [
    r`\\(?:${FUNCTION_NAMES.join('|')})|${MODULE}(?:${FUNCTION_NAMES.map(anyCase).join('|')})(?![a-zA-Z])`,
    'function',
    (found) => found.replace(/^.*[\\.]/, '').toLowerCase(),
  ],
  [r`π|\\pi|${MODULE}(?:pi|Pi|PI)(?![a-zA-Z])`, 'name', 'π'],
]

const UNKNOWN: Rule = [r`\\[a-zA-Z]*|_\{?\d*|[^]`, 'unknown']

/** The first rule that matches at a place wins. The last token is of the kind `end`. */
export function lexerFor(rules: Rule[]): (source: string) => Token[] {
  const all = [...rules, UNKNOWN]
  const patterns = all.map(([pattern, , , flags = '']) => new RegExp(pattern, `uy${flags}`))
  return (source) => {
    const text = plainCharacters(source)
    const tokens: Token[] = []
    for (let [from, gap] = [0, 0]; from < text.length;) {
      let at = 0
      while (((patterns[at].lastIndex = from), !patterns[at].test(text))) at++
      const [[, kind, spelling], to] = [all[at], patterns[at].lastIndex]
      const found = text.slice(from, to)
      // The blanks that stand in for the second half of an italic letter are no gap.
      if (kind === 'space' || kind === 'wide') {
        gap += kind === 'wide' ? 2 : Number(!/[\ud800-\udfff]/.test(source[from]))
      } else {
        tokens.push({
          kind,
          from,
          to,
          gap,
          text: typeof spelling === 'function' ? spelling(found) : (spelling ?? found),
        })
        gap = 0
      }
      from = to
    }
    const end = tokens.at(-1)?.to ?? text.length
    return [...tokens, { kind: 'end', text: '', from: end, to: end, gap: 0 }]
  }
}

/** For a cell or a lesson's condition, where a run of letters is one name and a comma can only be a decimal comma. */
export const arithmeticTokens = lexerFor([
  [
    r`(?!\d*[¼-¾⅐-⅞])(?:\d+(?:(?:,|\{,\})\d+|\.(?![*^/])\d*)?|\.\d+)(?:[eE][+-]?\d+)?`,
    'number',
    (found) => found.replace('{,}', ','),
  ],
  ...ARITHMETIC,
  [r`[a-zA-Z][a-zA-Z\d]*`, 'name'],
])
