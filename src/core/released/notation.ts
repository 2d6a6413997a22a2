// The command, and lessons of version 1, read a formula in the paper's form whenever it fits, even if that turns a
// maximum round. They have always read these notations as typed instead, and scripts and marks depend on both rules.
import { plainCharacters } from '../problem/characters.ts'

const LATER_NOTATIONS = [
  // Wolfram, Typst and Markdown
  /^\s*(?:N|Find)?M(?:in|ax)im(?:ize|um)\[\{|[<>=≤≥][^&\n\\]{1,200}&&[^&\n\\]{1,200}[<>=≤≥]/,
  /"[a-zA-Z. ]{1,20}"|(?<![a-z\\])(?:q?quad|thick|space)(?![a-z])|\b[lg]t\.eq| dot[ .]|_\(| \\ *$|\*\*(?:min|max|subj|s\.t|such)/im,
  // Vectors, matrices and sums
  /\\begin\{[bp]?matrix|\\left[[(]\s*\\begin|\[\[|\\(?:mathbf|boldsymbol|bm|vec|mathit|underline) ?(?:\{[^R]\}|[a-z]\b)|\\(?:succeq|preceq|sum|top|intercal)|[⪰⪯∑Σᵀᵢⱼ']|\^\{?[T⊤]|_\{?[ij]\b/,
  /(?<!(?:∈|in|on|over|left) {0,9})[[(][-+\d./]+(?:;|, | +[-+\d])|(?:\||‖|Vert)(?:\^2)?_\{?2|[a-zA-Z](?:\^\d|\^\{\d\}|[²³⁴])[_₀-₉]|\\multicolumn|_\{?\+|₊/,
  // Labels, tags and definitions
  /(?:[;\n]|s\.t\.|subject to) {0,40}(?!min|max|st\b|where)[a-z]\w{1,40}:(?!=)|^ *(?:bounds|end) *$|\d +(?:[([](?:[λμνσ\\]|[a-z]{4})|: *[λμνσ\\])/im,
  /^\s*\\?(?:min|max)[a-z]{0,5}(?:\.(?= )|(?:_\{[^{}]{0,200}\}|_[a-z])?[\s:]{1,9}[a-z](?:_?\d|\*|\^\*)? *:?=(?![=<>]))/i,
  /^[^<>≤≥]{0,2000}(?:=|arg)[^<>≤≥]{0,2000}?(?<![a-z]|(?:->|→|\\to|arrow) {0,9}\\?)(?:min|max|inf|sup)|^\s*arg|\b(?:where|with|for) +[a-rA-Z](?:\([^()]{1,40}\))? *:?=|\\right\./,
  // The words of an exercise
  /^\s*(?:consider|solve|use|using|we|given|problem|exercise)\b|\b(?:the|of|value|function|objective|profit|cost|given that|under|sujeto|sous|free|unrestricted|urs)\b|s\.[ac]\.|u\.d\.N/im,
]

export function isLaterNotation(source: string): boolean {
  const text = plainCharacters(source).replace(/^ *[#%].*/gm, '')
  const hasVector = /(?<![a-zA-Z\\])([a-z])_?\{?1[^]*[|‖t]\s?\1\s?[\\|‖]/.test(text.slice(0, 2000))
  return text.length <= 20_000 && (hasVector || LATER_NOTATIONS.some((notation) => notation.test(text)))
}
