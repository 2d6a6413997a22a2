import { LIMITS } from '../limits.ts'
import { tryNumber, withPlainMinus } from '../number.ts'
import { refuse } from '../problem.ts'
import { parseLatex } from './latex.ts'
import { parsePrinted } from './printed.ts'
import { parseSource } from './source.ts'
import { parseTable } from './table.ts'
import { withoutPrompts } from './transcript.ts'

const ASSIGNMENT = /^\s*(?:Out\[\d+\](?:\/\/MatrixForm)?[:=]|(?:const )?[\p{L}_][\p{L}\w.]* *(?:=|<-|:=))/u

function normalised(text: string): string {
  if (/\d[\u00a0\u202f\u2009]\d{3}(?!\d)/.test(text)) {
    refuse('The text is ambiguous: a space may be separating thousands.')
  }
  const plain = withPlainMinus(text)
    .replace(/[\ufeff\u200b]/g, '')
    .replace(/\r\n?/g, '\n')
    .replace(/^sep=.\n/, '')
    .replace(/[^\S\n\t]/g, ' ')
    // Long runs of blanks mean nothing, and would make the patterns that follow crawl.
    .replace(/[ \t]{41,}/g, (blanks) => blanks.slice(-40))
  const lines = plain.trim().split('\n')
  if (lines.includes('') && lines.every((line) => !line || tryNumber(line) !== null) && lines.length > 1) {
    refuse('A cell of the column is empty. Write 0 where you mean zero.')
  }
  return plain
}

function withoutComments(text: string): string {
  // In a table, % after a number is a percentage and # begins a spreadsheet's error.
  const comment = /[[({]/.test(text) ? /(?:(?<![\d.\\])[%#]|[%#](?= \p{L})).*|\(\*[^(]*?\*\)/gu : /^ *[%#] .*/gm
  return text
    .replace(comment, '')
    .replace(/(?<=[\d.,;] *) ?\.\.\. *\n(?= *[-+\d.])/g, ' ')
    .replace(/(?<!\\)\\\n/g, '')
}

/** A list such as (1, 2)^\top is no LaTeX matrix, and is read as source. */
function withPlainTranspose(text: string): string {
  return text.includes('\\begin') ? text : text.replace(/(?<=[)\]])\^\{?(?:\\top|T)\}?$/, "'")
}

export interface MatrixOptions {
  /** The text is known to hold a vector, which settles lines such as `1,5`. */
  vector?: boolean
}

/** Reads a matrix as MATLAB, Octave, NumPy, SymPy, Julia, R, Mathematica, LaTeX or a spreadsheet writes it. */
export function parseMatrix(pasted: string, { vector = false }: MatrixOptions = {}): number[][] {
  if (pasted.length > LIMITS.bytes) refuse(`The text is past the limit of ${LIMITS.bytes / 1e6} MB.`)
  const text = withPlainTranspose(withoutComments(withoutPrompts(normalised(pasted))))
  if (/\.\.\.|[…⋮⋱⋯]|\\[cdlv]?dots|<<\d+>>|omitted/.test(text)) {
    refuse('The text is incomplete: entries were left out where the dots are. Print the whole matrix.')
  }
  if (/\\[a-z]{2}|&/.test(text)) return parseLatex(text)
  const value = text.replace(ASSIGNMENT, '')
  return parsePrinted(value) ?? (/[[\]{}()]/.test(value) ? parseSource(value, vector) : parseTable(value, vector))
}
