// The notations in which a problem is written, each as a table of tokens: plain text, LaTeX, Typst, Markdown and LP files.
import { GREEK } from '../expression/greek.ts'
import { ARITHMETIC, lexerFor, type Rule } from '../expression/tokens.ts'
import { KEYWORDS } from './keywords.ts'

const r = String.raw

const LINE_BREAK: Rule = [r`\r\n?|[\n\v\f\u0085\u2028\u2029]`, 'break', '\n']
const BLOCK_COMMENT: Rule = [r`/\*[^]*?(?:\*/|$)`, 'comment']
const LETTER = r`[\p{Lu}\p{Ll}]`

const GREEK_NAMES = Object.keys(GREEK).join('|')

const COMMENTS: Rule[] = [
  BLOCK_COMMENT,
  [r`(?:#|\x60{3}|(?<=^|[\r\n] {0,40})(?:%|//|!)|(?<=[\s;])(?:!(?!=)|//(?! ?[\d(])|--(?= ${LETTER}{3}))).*`, 'comment'],
  // After a number and a space, % is a percentage unless words follow it.
  [r`(?:(?<=[^\d\s] {0,40})%|(?<=\s)%(?= ?${LETTER}{3}[^<>=≤≥+\r\n]{0,200}(?:[\r\n]|$))).*`, 'comment'],
]

/** Commas between digits are judged later, in commas.ts, when it is known where the constraints are. */
const NUMBERS: Rule[] = [
  [
    r`[1-9]\d{0,2}(?:(?:\\[,; ]|[\u00a0\u2009\u202f'’])\d{3}){1,9}(?!\d)(?:\.\d+)?`,
    'number',
    (found) => found.replace(/\\.|[^\d.]/g, ''),
  ],
  [
    r`(?!\d*[¼-¾⅐-⅞])(?:\d+(?:(?:\{,\}\d+)+|\.\d+|\.(?=[eE][-+]?\d))?|(?<!\.)\.\d+)(?:[eE][+-]?\d+(?!\d|\.\d))?`,
    'number',
    (found) => found.replaceAll('{,}', ','),
  ],
]

const RELATIONS: Rule[] = [
  [r`-?->|[→⟶⇒]|\\(?:to|(?:long)?rightarrow)(?![a-z])`, 'sign', '→'],
  [r`!=|≠|<>|\\neq?(?![a-z])`, 'relation', '≠'],
  [r`(?:><|[≷≶]|\\gtrless|\\lessgtr) ?0`, 'type', 'free'],
  [r`< ?=|=<|[≤⩽≦⪯]|\\(?:leq?(?:slant|q)?|preceq)(?![a-z])|lt\.eq(?:\.slant)?|&le;|&lt;=`, 'relation', '≤'],
  [r`> ?=|=>|[≥⩾≧⪰]|\\(?:geq?(?:slant|q)?|succeq)(?![a-z])|gt\.eq(?:\.slant)?|&ge;|&gt;=`, 'relation', '≥'],
  [r`<|\\lt(?![a-z])`, 'relation', '<'],
  [r`>|\\gt(?![a-z])`, 'relation', '>'],
  [r`\\\[Element\]`, 'relation', '∈'],
  [r`:=|≔|\\coloneqq`, 'relation', ':='],
  ['==?', 'relation', '='],
]

const SIZE = r`(?:\^\{\w{1,3}\}|\^(?:\d\d?|[a-zA-Z])|[²³⁴ⁿ])`
const POSITIVE = r`(?:[_^]\+|[_^]\{\+\+?\}|₊|_\{(?:\\geq? ?|[≥>] ?)0\}|_0|₀)`
const AFTER_IN = r`(?<=(?:∈|in) {0,9})`

/** A set of numbers, spelled as its letter, then + for those ≥ 0 or ++ for those > 0, then its dimension: R+2. */
function setName(found: string): string {
  const [letter] = found
    .replace(/\\math[a-z]{2}/, '')
    .normalize('NFKC')
    .match(/[RZN]/) as string[]
  const sign = /\+\+|>/.test(found) ? '++' : /[+₊≥₀]|_0|\\ge/.test(found) ? '+' : ''
  return letter + sign + (/\^\{?(\d+)/.exec(found)?.[1] ?? /[²³⁴]/.exec(found)?.[0].normalize('NFKC') ?? '')
}

const SETS: Rule = [
  r`(?:[ℝℤℕ]|\\mathbb ?(?:\{[RZN]\}|[RZN])|${AFTER_IN}(?:\\mathbf ?(?:\{[RZN]\}|[RZN])|\\?(?:RR?|ZZ?|NN?)(?![a-zA-Z])))(?:${SIZE}${POSITIVE}?|${POSITIVE}${SIZE}?)?`,
  'type',
  setName,
]

const LATEX: Rule[] = [
  [r`\\\\(?:\[[\w.]{1,6}\])?|&&|\$ +\$|\\item|\\newline`, 'break', '\\\\'],
  [r`\\begin\{[bp]matrix\}|\\left[[(]\s*\\begin\{(?:matrix|array)\}(?:\{[lcr ]+\})?`, 'sign', '⟮'],
  [r`\\end\{[bp]matrix\}|\\end\{(?:matrix|array)\}\s*\\right[\])]`, 'sign', '⟯'],
  [r`\\begin\{[a-zA-Z*]{1,20}\}(?:\{(?:[lcr| \d]|@\{[^{}]{0,9}\}){1,40}\})?|\\end\{[a-zA-Z*]{1,20}\}`, 'wide'],
  [
    r`\\(?:tag\*?|label|[hv]space\*?|[hv]?phantom)\{[^{}]{0,80}\}|\\(?:nonumber|notag|limits|hfill|enspace|hline)`,
    'wide',
  ],
  [r`\\[[\]()$]|\\(?=[\r\n]|$)|\\(?:rm|bf|it)(?![a-z])|[$£€¥"\x60“”]`, 'space'],
  [r`(?<=${LETTER}[_\d]{0,3} )&(?= ${LETTER}[_\d]{0,3} ?[>≥])`, 'link', 'and'],
  ['&', 'sign'],
  [r`\\left\.`, 'sign', '{'],
  [r`\\right\.`, 'sign', '}'],
  [r`\\\{|\\lbrace`, 'sign', '{'],
  [r`\\\}|\\rbrace`, 'sign', '}'],
  [r`\\underset`, 'sign', 'underset'],
  // The braces of a typeface change nothing, and are dropped with their partner.
  [r`\\(?:text(?:rm|bf|it|normal|sf)?|mbox|multicolumn\{\d\}\{[lcr|]+\}) ?\{`, 'sign', 'text{'],
  [r`\\(?:math(?:rm|bf|it|sf|op|cal)|operatorname\*?|boldsymbol|bm|vec|underline|boxed) ?\{`, 'sign', 'font{'],
  [r`\\(?:math(?:rm|bf|it|sf|cal)|boldsymbol|bm|vec|underline)(?![a-z])`, 'space'],
  [r`\\?%`, 'sign', '%'],
]

const TYPST: Rule[] = [
  [r`(?:q?quad|thick|space)(?![a-z])`, 'wide'],
  [r`(?<= )(?:dot(?:\.op)?|times)(?= )`, 'sign', '*'],
]

const TRANSPOSED = r`(?:[T⊤]|\\top|\\intercal|\\(?:math(?:sf|rm)|rm|text) ?(?:\{T\}|T))`

const MATHEMATICS: Rule[] = [
  [r`ᵀ|\^\s*(?:\{\s*${TRANSPOSED}\s*\}|${TRANSPOSED})`, 'sign', 'ᵀ'],
  [r`['′]`, 'sign', "'"],
  [r`\.(?: ?\.){1,9}|[…⋯]|\\[lc]?dots[bc]?|-{3,40}`, 'sign', '…'],
  [
    r`(?:\\sum|[∑Σ]|sum(?=[_(])|\\prod|∏)(?:\\limits)?(?:_(?:\{[^{}]{1,20}\}|\([^()]{1,20}\))(?:\^(?:\{\w{1,2}\}|10|\w))?|_[a-z])?`,
    'function',
    (found) => `sum${/prod|∏/.test(found) ? '*' : ''}${found.replace(/^\\?(?:sum|prod)|^.|\\limits|[\s{}()]/g, '')}`,
  ],
  [
    r`(?<!\\)log(?:2|10)(?= ${LETTER})|\\?log(?:_?(?:2|10)(?= ?\()|_e|_\d{1,2}|_\{\d{1,2}\}|₂|₁₀)`,
    'function',
    (found) => `log${found.normalize('NFKC').replace(/\D/g, '')}`,
  ],
  [r`(?:norm|pow|root|frac)(?=\()`, 'function'],
  [r`[,，、]`, 'sign', ','],
  [r`\.(?![*^/])|。`, 'sign', '.'],
  [r`[;:!?]`, 'sign'],
  [r`[•◦▪‣●○■►➢]|(?<=^|[\r\n] {0,40})[*·](?= )|[①-⑳]`, 'sign', '•'],
]

/** What stands under “min” is read as constraints are, so an underscore there begins no index. */
const INDICES: Rule[] = [
  [r`(?<=(?:min|max|imi[sz]e|inf|sup)[\s}]{0,9}(?:\\limits\s?)?)_`, 'sign', '_', 'i'],
  [
    [
      r`_\{(?:[\p{L}\d, +∞-]|\\[a-z]+|\{[\p{L}\d]{1,20}\}){1,30}\}|_\([\p{L}\d, ]{1,30}\)|_\\[a-z]+|_∞`,
      r`(?:_(?:\d+|${LETTER}(?=${LETTER}_)|${LETTER}+\d*))+|[₀-₉]+|[ᵢⱼₖ]+`,
      r`(?<=${LETTER})(?<!\\(?!${GREEK_NAMES})[a-zA-Z]{1,15}|(?<!${LETTER})[io]n)(?:\[\d+(?:, ?\d+|\]\[\d+)*\]|\d+(?!\d|\.\d))`,
    ].join('|'),
    'index',
    (found) =>
      found
        .normalize('NFKC')
        .replace(/\\(?:text|math)\w*/g, '')
        .replace(/\\([a-z]+)/g, (_, name) => GREEK[name] ?? (name === 'infty' ? '∞' : name))
        .replace(/,|\]\[/g, '_')
        .replace(/^_|[\s{}()[\]]/g, ''),
  ],
]

const NAMES: Rule[] = [
  [
    r`\\(?:${GREEK_NAMES})|(?![xmn][iu])(?:${GREEK_NAMES})(?!${LETTER})`,
    'name',
    (found) => GREEK[found.replace('\\', '')],
  ],
  [r`\p{Script=Greek}|(?:(?![\p{Script=Greek}ℝℤℕ])${LETTER})+|\p{Lo}`, 'name'],
]

export const problemTokens = lexerFor([
  LINE_BREAK,
  [' ', 'space'],
  ['\t', 'wide'],
  ...COMMENTS,
  ...INDICES,
  ...NUMBERS,
  ...RELATIONS,
  SETS,
  ...MATHEMATICS,
  ...LATEX,
  ...KEYWORDS,
  ...TYPST,
  ...ARITHMETIC,
  ...NAMES,
])

const atLineStart = (list: string): string => r`(?<=^|(?:[\r\n;]|\*/)\s{0,40})(?:${list})(?=\s|:|$)`

/** In the files of LP solvers a name is one word, whatever its letters, and < means ≤. */
export const lpFileTokens = lexerFor([
  LINE_BREAK,
  BLOCK_COMMENT,
  [r`(?:\\|//|!|\x60{3}).*`, 'comment'],
  [r`\s`, 'space'],
  [atLineStart('min(?:imi[sz]e|imum)?') + '|^min(?==)', 'goal', 'min', 'i'],
  [atLineStart('max(?:imi[sz]e|imum)?') + '|^max(?==)', 'goal', 'max', 'i'],
  [r`(?<=\s)(?:subject to|such that|s\.t\.|st\.?)(?=\s|:)`, 'link', 'priced', 'i'],
  [atLineStart('bounds?'), 'link', 'bounds', 'i'],
  [atLineStart('end'), 'link', 'end', 'i'],
  [atLineStart('generals?|gen|gin|integers?|int'), 'type', 'integer', 'i'],
  [atLineStart('binary|binaries|bin'), 'type', 'binary', 'i'],
  [atLineStart('semi(?:-continuous|s)?|sec|sin|sos[12]?'), 'unknown', undefined, 'i'],
  [r`free(?![\w.])`, 'type', 'free', 'i'],
  [r`inf(?:inity)?(?![\w.])|1(?:\.0*)?e\+?3\d(?!\d)`, 'sign', '∞', 'i'],
  [r`(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?`, 'number'],
  ['<=|=<|[<≤]', 'relation', '≤'],
  ['>=|=>|[>≥]', 'relation', '≥'],
  ['=', 'relation'],
  [r`[a-zA-Z](?:[\w.#$%&~@']|\([\w,]{1,30}\)|\[[\w,]{1,30}\])*`, 'name'],
  [r`[-+*/^[\]():;,]`, 'sign'],
])
