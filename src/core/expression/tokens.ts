// Arithmetic as it is typed, programmed, typeset or written in LaTeX, cut into one kind of token.
import { plainCharacters, quoted } from '../problem/characters.ts'
import { refuseAt, type Span } from './tree.ts'

export interface Token extends Span {
  kind: 'number' | 'name' | 'function' | 'raised' | 'sign' | 'end'
  /** One spelling for each meaning: `*` for ×, `x1` for x₁, `sqrt` for \sqrt. */
  text: string
}

/** Whether `xy` is a product of two letters, or one name. */
export type Naming = 'letters' | 'words'

export const FUNCTION_NAMES = 'sqrt exp ln log abs sinh cosh tanh sin cos tan'.split(' ')

const SUPERSCRIPTS = '⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺'
const SUBSCRIPTS = '₀₁₂₃₄₅₆₇₈₉'
const lowered = (digits: string): string => digits.replace(/[₀-₉]/g, (digit) => String(SUBSCRIPTS.indexOf(digit)))
const MODULE = String.raw`(?:(?:np|numpy|math|Math|sp|sympy|torch)\.)?`
const anyCase = (word: string): string => `${word}|${word[0].toUpperCase()}${word.slice(1)}|${word.toUpperCase()}`

type Rule = [pattern: string, kind: Token['kind'] | null, spelling?: string | ((found: string) => string)]

const RULES: Rule[] = [
  [
    String.raw`[\s~\u200b-\u200f\u2060-\u2063\ufeff]+|\\[,;:! ]|\\(?:q?quad|displaystyle|textstyle|left|right|[bB]igg?[lr]?)(?![a-z])`,
    null,
  ],
  [String.raw`\d*[¼-¾⅐-⅞]`, 'number', vulgarFraction],
  [
    String.raw`(?:\d+(?:(?:,|\{,\})\d+|\.(?![*^/])\d*)?|\.\d+)(?:[eE][+-]?\d+)?`,
    'number',
    (found) => found.replace('{,}', ','),
  ],
  [
    `[${SUPERSCRIPTS}]+`,
    'raised',
    (found) => [...found].map((digit) => '0123456789-+'[SUPERSCRIPTS.indexOf(digit)]).join(''),
  ],
  [String.raw`\*\*|\.?\^`, 'sign', '^'],
  [String.raw`\.?\*|[×·⋅∙∗]|\\(?:times|cdot|ast)`, 'sign', '*'],
  [String.raw`\/\/|\.?\/|÷|\\div`, 'sign', '/'],
  [String.raw`\\(?:[dtcs]|nice)?frac`, 'sign', 'frac'],
  [String.raw`\\?\|\|?|‖|\\[lr]?[vV]ert`, 'sign', '|'],
  [String.raw`\\\{`, 'sign', '('],
  [String.raw`\\\}`, 'sign', ')'],
  [String.raw`[-+()[\]{}]`, 'sign'],
  ['√', 'function', 'sqrt'],
]

const KNOWN_WORDS = (end: string): Rule[] => [
  [
    String.raw`\\?${MODULE}(?:${FUNCTION_NAMES.map(anyCase).join('|')})${end}`,
    'function',
    (found) => found.replace(/^.*[\\.]/, '').toLowerCase(),
  ],
  [String.raw`π|\\?${MODULE}(?:pi|Pi|PI)${end}`, 'name', 'π'],
]

const NAMES: Record<Naming, Rule[]> = {
  words: [...KNOWN_WORDS('(?![a-zA-Z])'), [String.raw`[a-zA-Z][a-zA-Z\d]*`, 'name']],
  letters: [
    ...KNOWN_WORDS(''),
    // formula/dressing.ts writes a matrix with these signs.
    ['[⟮⟯¦⁏]', 'sign'],
    [String.raw`ᵀ|\^\s*(?:\{\s*(?:[T⊤]|\\top|\\intercal)\s*\}|[T⊤]|\\top|\\intercal)|'`, 'sign', 'ᵀ'],
    [
      String.raw`(?:\\sum|[∑Σ])(?:_\{[^{}]{1,20}\}(?:\^\{?\w\}?)?|_[ij])?`,
      'function',
      (found) => `sum${found.replace(/^\\sum|^.|[\s{}]/g, '')}`,
    ],
    [String.raw`[a-zA-Z](?:_[ij](?![a-z])|_\{ *[ij] *\}|[ᵢⱼ])`, 'name', (found) => `${found[0]}_i`],
    [
      String.raw`[a-zA-Z](?:_\{ *\d+ *\}|_?\d+(?![.\d])|_\d|[₀-₉]+|\[\d+\])?`,
      'name',
      (found) => found[0] + lowered(found.slice(1)).replace(/\D/g, ''),
    ],
  ],
}

function vulgarFraction(found: string): string {
  const [top, bottom] = found.slice(-1).normalize('NFKC').split('⁄').map(Number)
  return `${Number(found.slice(0, -1)) * bottom + top}/${bottom}`
}

const compiled = (naming: Naming): [RegExp, Rule][] =>
  [...NAMES[naming].filter(([, kind]) => kind === 'sign'), ...RULES, ...NAMES[naming]].map((rule) => [
    new RegExp(rule[0], 'y'),
    rule,
  ])
const LEXERS = { letters: compiled('letters'), words: compiled('words') }

function refuseUnknown(text: string, from: number): never {
  const [piece] = /^\\[a-zA-Z]*|^_\{?\d*|^[^]/u.exec(text.slice(from, from + 40)) ?? ['']
  const to = from + piece.length
  refuseAt({ from, to }, `${quoted(piece)} is not understood.`, /^[\\_.]/.test(piece) && to === text.length)
}

/** The tokens of a stretch of the text, ending with one of the kind `end`. */
export function tokensOf(source: string, span: Span, naming: Naming): Token[] {
  const text = plainCharacters(source.slice(0, span.to))
  const tokens: Token[] = []
  for (let from = span.from; from < span.to;) {
    const [pattern, [, kind, spelling]] =
      LEXERS[naming].find(([candidate]) => ((candidate.lastIndex = from), candidate.test(text))) ??
      refuseUnknown(text, from)
    const to = pattern.lastIndex
    const found = text.slice(from, to)
    if (kind) {
      tokens.push({ kind, from, to, text: typeof spelling === 'function' ? spelling(found) : (spelling ?? found) })
    }
    from = to
  }
  const end = tokens.at(-1)?.to ?? span.to
  return [...tokens, { kind: 'end', text: '', from: end, to: end }]
}
