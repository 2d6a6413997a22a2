// What stands round a matrix: delimiters, a name, a factor, a transpose.
import { transposed } from '../../linear/vectors.ts'
import { tidyProduct } from '../../expression/evaluate.ts'
import { tryNumber } from '../number.ts'
import { reshaped, type Rows } from './rows.ts'

/** The inside of one wrapper, and what the wrapper does to it. */
export interface Peeled {
  inner: string
  apply?: (rows: Rows) => Rows
}

const NAME = String.raw`(?:(?:const|let|var|final) )?[\p{L}_\\][\p{L}\w.\\{}^']{0,40}(?:\[[\p{L}\d]+\])?`

/** Wrappers that leave the matrix, their one group, as it is. */
const WRAPPINGS = [
  /^\s*`+([^`]+)`+\s*$/,
  /^\s*\$\$?([^$]+)\$\$?\s*$/,
  /^\s*\\[[(]([^]+)\\[\])]\s*$/,
  /^\s*\\begin\{(?:equation|align|aligned|displaymath|gather)\*?\}([^]+)\\end\{(?:equation|align|aligned|displaymath|gather)\*?\}\s*$/,
  /^\s*\{\s*\\(?:display|text)style([^]+)\}\s*$/,
  /^\s*\\(?:display|text)style(?![a-z])([^]+)$/,
  /^\s*\{\s*(\\begin[^]+)\}\s*$/,
  /^\s*(?:\\left)?[[(]\s*(\\begin[^]+?)\s?(?:\\right)?[\])]\s*$/,
  new RegExp(
    String.raw`^\s*(?:Out\[\d+\](?:\/\/MatrixForm)?[:=]|(?:${NAME})? *&? *(?:=|<-|:=)(?: *&(?= *\\))?)([^]*)$`,
    'u',
  ),
  /^([^]*[\])}'T])(?: *[.,;]| ?\/\/ ?(?:MatrixForm|N)|\.(?:tolist|copy|numpy|toarray)\(\)|\.astype\((?:\w+\.)?float\d*\))\s*$/,
]

const TRANSPOSED =
  /^([^]*[\])}])(?:\.?'|′|\.T|\.t(?:ranspose)?\(\)| ?[Tᵀ⊤]|\^\{?(?:T|t|⊤|\\top|\\intercal|\\math(?:sf|rm) ?\{?T\}?)\}?)\s*$/
const RESHAPED = /^([^]*\))\.reshape\(\(?(-?\d+), *(-?\d+)\)?\)\s*$/

/** Whether the text is one bracket, call or environment, from its first character to its last. */
function isOneMatrix(given: string): boolean {
  const text = given.trim().replace(/(?:\.?'|\.T)$/, '')
  if (/^(?:\\left)?[[({]?\s*\\begin/.test(text)) return /\\end\{\w+\*?\}/.test(text)
  const start = /^[\w.]*[[({]/.exec(text)?.[0].length
  if (!start || tryNumber(text) !== null) return false
  let [depth, at] = [1, start]
  for (; depth && at < text.length; at++) depth += '[({'.includes(text[at]) ? 1 : '])}'.includes(text[at]) ? -1 : 0
  return !depth && at === text.length
}

const scaledBy = (inner: string, scale: (entry: number) => number): Peeled => ({
  inner,
  apply: (rows) => rows.map((row) => row.map((entry) => scale(entry) + 0)),
})

/** A number before or after the matrix, or on a line above it as MATLAB prints one. */
function withFactor(text: string): Peeled | undefined {
  for (const { 0: sign, index } of text
    .slice(0, 80)
    .matchAll(/ ?(?:\.?\*|[×·⋅]|\\cdot|\\times)\s*?\n?|(?<=[-\d})] ?)(?=\[|\\begin|\\left)|(?<=^\s*-)/g)) {
    const [before, inner] = [text.slice(0, index).trim(), text.slice(index + sign.length)]
    const factor = before === '-' ? -1 : tryNumber(before)
    if (
      factor !== null &&
      ((/[*×]/.test(sign) && /^ *\n/.test(text.slice(index + sign.trimEnd().length))) || isOneMatrix(inner))
    ) {
      return scaledBy(inner, (entry) => tidyProduct(factor, entry))
    }
  }
  for (const { 0: sign, index } of text.slice(-40).matchAll(/(?<=[\])}]) ?\.?[*/]/g)) {
    const at = Math.max(0, text.length - 40) + index
    const factor = tryNumber(text.slice(at + sign.length).replace(/;\s*$/, ''))
    if (factor && isOneMatrix(text.slice(0, at))) {
      return scaledBy(text.slice(0, at), (entry) => (sign.endsWith('/') ? entry / factor : tidyProduct(factor, entry)))
    }
  }
}

/** The outermost wrapper, if there is one. */
export function peel(text: string): Peeled | undefined {
  for (const wrapping of WRAPPINGS) {
    const [, inner] = wrapping.exec(text) ?? []
    if (inner !== undefined) return { inner }
  }
  const factor = withFactor(text)
  if (factor) return factor
  const [, inner] = TRANSPOSED.exec(text) ?? []
  if (inner) return { inner, apply: transposed }
  const [, flat, ...sizes] = RESHAPED.exec(text) ?? []
  const [rows, columns] = sizes.map((size) => (size === '-1' ? undefined : Number(size)))
  return flat ? { inner: flat, apply: (given) => reshaped(given.flat(), rows, columns, true) } : undefined
}
