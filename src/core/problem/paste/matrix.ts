// How this folder works: prompts, comments and code fences are removed first, and peel.ts takes off wrappers such as
// np.array(…). The rest goes to the first reader that knows it: markup.ts (LaTeX), printed.ts (console output), source.ts
// (brackets) or table.ts (spreadsheets). readings.ts offers a choice where a paste has two meanings.
import { checkBulk } from '../bulk.ts'
import { INVISIBLE, plainCharacters } from '../characters.ts'
import { LIMITS } from '../limits.ts'
import { tryNumber } from '../number.ts'
import { refuse } from '../problem.ts'
import { folded } from './arithmetic.ts'
import { withoutFooter, withoutRules, withoutTitle } from './labels.ts'
import { parseMarkup } from './markup.ts'
import { peel } from './peel.ts'
import { parsePrinted, peelSize } from './printed.ts'
import type { Rows } from './rows.ts'
import { parseSource } from './source.ts'
import { parseTable } from './table.ts'
import { withoutImports, withoutPrompts } from './transcript.ts'

function normalised(text: string): string {
  const plain = plainCharacters(text)
    .replace(INVISIBLE, '')
    .replace(/\r\n?/g, '\n')
    .replace(/^sep=.\n/, '')
  // Where nothing else separates the cells, such a space could be doing that.
  if (/\d[\u00a0\u202f\u2009]\d{3}(?!\d)/.test(plain) && !/\t|;.*\n.*;/.test(plain)) {
    refuse('The text is ambiguous: a space may be separating thousands.')
  }
  const lines = plain.trim().split('\n')
  if (lines.includes('') && lines.length > 1 && lines.every((line) => !line || tryNumber(line) !== null)) {
    refuse('A cell of the column is empty. Write 0 where you mean zero.')
  }
  return plain.replace(/[^\S\n\t ]/g, ' ')
}

/** Long runs of blanks mean nothing, and would make the patterns that follow crawl. */
function withoutVoids(text: string): string {
  return text.replace(
    /\s{200,}/g,
    (blanks) => (blanks.includes('\n') ? '\n' : '') + blanks.slice(-40).replaceAll('\n', ''),
  )
}

function withoutComments(text: string): string {
  // In a table, % after a number is a percentage and # begins a spreadsheet's error.
  const comment = /[[({]/.test(text) ? /(?:(?<![\d.\\])[%#]|[%#](?= \p{L})).*|\(\*[^(]*?\*\)/gu : /^ *[%#] .*/gm
  return (/\bmatrix *\{[^}]*#/.test(text) ? text : text.replace(comment, ''))
    .replace(/(?<=(?:[\d.,;[=] |[,;[=])) *\.\.\.(?: [\p{L} ]*)?\n(?= *[-+\w.[\]])/gu, ' ')
    .replace(/(?<!\\)\\\n/g, '')
}

/** A PDF gives the pieces of its tall brackets on lines of their own. */
const withoutBracketPieces = (text: string): string =>
  text.replace(/^[ ⎛-⎦\uf8eb-\uf8fb]*[⎛-⎦\uf8eb-\uf8fb] *$(?<!⎢ *⎥|⎜ *⎟)/gm, '')

function read(text: string, wantVector: boolean, depth = 0): Rows {
  if (depth > LIMITS.nesting) refuse(`The text is nested past the limit of ${LIMITS.nesting} levels.`)
  const body = withoutTitle(text)
  const peeled = peelSize(text) ?? peel(text) ?? (body === text ? undefined : { inner: body })
  if (peeled) {
    const rows = read(peeled.inner, wantVector, depth + 1)
    return peeled.apply?.(rows) ?? rows
  }
  const marked = parseMarkup(text)
  if (marked) return marked
  const plain = folded(withoutRules(withoutFooter(text)).replace(/\\(?:left|right)|\\[, ]/g, ''))
  return (
    parsePrinted(plain) ?? (/[[\]{}()]/.test(plain) ? parseSource(plain, wantVector) : parseTable(plain, wantVector))
  )
}

export interface MatrixOptions {
  /** The text is known to hold a vector, which settles lines such as `1,5`. */
  vector?: boolean
}

/** Reads a matrix as a program, a console, an equation editor or a spreadsheet writes it. fixtures/pastes.json has examples. */
export function parseMatrix(pasted: string, { vector = false }: MatrixOptions = {}): number[][] {
  checkBulk(pasted, 'text')
  const unfenced = withoutVoids(normalised(pasted)).replace(/^ *(?:```|~~~).*(?<!.``)$|^ *```$/gm, '')
  const text = withoutBracketPieces(withoutVoids(withoutComments(withoutImports(withoutPrompts(unfenced)))))
  if (/\d/.test(text) && /(?<!\p{L})(?:\.\.\.|…)|[⋮⋱⋯]|\\[cdlv]?dots|<<\d+>>|omitted/u.test(text)) {
    refuse('The text is incomplete: entries were left out where the dots are. Print the whole matrix.')
  }
  return read(text, vector)
}
