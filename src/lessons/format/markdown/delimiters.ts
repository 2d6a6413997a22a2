// How mathematics is set off from words, as rules for markdown-it-texmath.
import type { Delimiters } from 'markdown-it-texmath'

const ENVIRONMENTS =
  'equation|displaymath|align(?:at|ed|edat)?|flalign|eqnarray|gather(?:ed)?|multline|split|subequations|d?cases|array|[pbBvV]?matrix|CD'
/** A formula that is never closed must not swallow the next step, block or formula. */
const body = (...stops: string[]): string => String.raw`(?:(?!${stops.join('|')}|\n#+ |\n *\x60{3})(?:[^\\]|\\[^]))+`

/** Two letters such as Ax, xy or Qv are a product. “or”, “by” and “It” are words. */
const PRODUCT = /^(?!by|my|vs|A[nst]|I[fnst]|O[fnr])(?:[a-zA-Z][xz]|[b-df-hj-np-z]{2}|[A-Z][b-df-hj-np-z])$/

const wordCount = (text: string): number =>
  text.match(/(?<=^|\s)\p{L}{2,}(?=[\s,.]|$)/gu)?.filter((word) => !PRODUCT.test(word)).length ?? 0

/** Words, and no sign of TeX: what lies between two prices. */
const isProse = (text: string, leastWords = 1): boolean => wordCount(text) >= leastWords && !/[\\^_={}<>+]/.test(text)

function isBetweenDollars(tex: string, before: string, after: string): boolean {
  const isSpaced = /^\s|\s$/.test(tex)
  const opensPrice = /^ ?\.?[\d⟦]/.test(tex) && !/[\\^_]/.test(tex) && /^\.?\d/.test(after)
  const closesPrice = /\d/.test(before) && (/^\s/.test(tex) || isProse(tex))
  const isPriceThenTex = /^\d[^\\^_=]*\s$/.test(tex) && /^[^\s.,;:)]/.test(after)
  return (
    !opensPrice &&
    !closesPrice &&
    !isPriceThenTex &&
    !/^(?:[);]|\.(?!\d)|\s+$)/.test(tex) &&
    !(isSpaced && isProse(tex))
  )
}

/** Markdown also writes \[1\] or \[sic\] for brackets that are no link, but with no spaces inside them. */
const isBetweenBrackets = (tex: string): boolean =>
  /^\s[^]*\s$/.test(tex) ? !isProse(tex, 2) : !isProse(tex) && !/^[\d,–\- ]+$/.test(tex)

type Test = (tex: string, before: string, after: string) => boolean

function delimiters(name: string, tag: string, pattern: string, test?: Test): Delimiters {
  const own = new RegExp(pattern, 'my')
  function pre(text: string, _: boolean, at: number): boolean {
    own.lastIndex = at
    const tex = own.exec(text)?.[1]
    return tex !== undefined && (test?.(tex, text.charAt(at - 1), text.slice(own.lastIndex, own.lastIndex + 2)) ?? true)
  }
  return { name, tag, rex: new RegExp(pattern, 'my'), pre }
}

const DISPLAYS: [tag: string, pattern: string, test?: Test][] = [
  ['$$', String.raw`\$\$(${body(String.raw`\$\$`)})\$\$`],
  ['\\[', String.raw`\\\[(${body(String.raw`\\[[\]]`)})\\\]`, isBetweenBrackets],
  ['\\begin', String.raw`(\\begin\{((?:${ENVIRONMENTS})\*?)\}${body(String.raw`\\(?:begin|end)\{\2\}`)}\\end\{\2\})`],
]

const WORDS = String.raw`\\(?:text|mbox)\{[^{}]{0,200}\}`

/** In the order in which they are tried. */
export const INLINE: Delimiters[] = [
  ...DISPLAYS.map((rule) => delimiters('display', ...rule)),
  delimiters('tex', '\\(', String.raw`\\\((${body(String.raw`\\[()]`, String.raw`\n\s*\n`)})\\\)`),
  delimiters('tex', '\\\\(', String.raw`\\\\\((${body(String.raw`\\\\[()]`, String.raw`\n\s*\n`)})\\\\\)`),
  delimiters('tex', '{math}', String.raw`\{math\}\x60([^\x60\n]+)\x60`),
  delimiters('tex', '$`', String.raw`\$\x60([^\x60\n]+)\x60\$`),
  delimiters('tex', '$', String.raw`\$((?:${WORDS}|(?!${WORDS}|\n\s*\n|\n#+ )(?:[^$\\]|\\[^]))+)\$`, isBetweenDollars),
  delimiters('ref', '\\', String.raw`(\\(?:eq|c|C|auto)?ref\{[^{}\n]{1,80}\})`),
  delimiters('live', '⟦', '⟦([^⟦⟧\\n]*)⟧'),
]

/** What stands on lines of its own: a display, or a definition as Pandoc takes it. */
export const BLOCK: Delimiters[] = [
  ...DISPLAYS.map(([tag, pattern, test]) => delimiters('display', tag, `${pattern}[ \\t]*$`, test)),
  delimiters(
    'display',
    '\\',
    String.raw`(\\(?:(?:re)?newcommand|providecommand|DeclareMathOperator|def|let)\b.*(?:\}|\\[a-zA-Z]+))[ \t]*$`,
  ),
]
