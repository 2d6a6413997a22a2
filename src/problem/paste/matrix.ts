import { LIMITS } from '../limits.ts'
import { withPlainMinus } from '../number.ts'
import { parseLatex } from './latex.ts'
import { parsePrinted } from './printed.ts'
import { refuse } from './rows.ts'
import { parseSource } from './source.ts'
import { parseTable } from './table.ts'

const PROMPT = /^ *(?:>>>?|julia>|octave:\d+>|>|In ?\[\d+\]:=?) /
const ASSIGNMENT = /^\s*(?:Out\[\d+\](?:\/\/MatrixForm)?[:=]|(?:const )?[\p{L}_][\p{L}\w.]* *(?:=|<-|:=))/u

function normalised(text: string): string {
  if (/\d[\u00a0\u202f\u2009]\d{3}(?!\d)/.test(text))
    refuse('The text is ambiguous: a space may be separating thousands.')
  return withPlainMinus(text)
    .replace(/[\ufeff\u200b]/g, '')
    .replace(/\r\n?/g, '\n')
    .replace(/^sep=.\n/, '')
    .replace(/[^\S\n\t]/g, ' ')
    .replace(/ {40,}/g, ' '.repeat(40))
    .replace(/\n(?: *\n)+/g, '\n')
}

/** A console's echo of the command says nothing that its output does not. */
function withoutPrompts(text: string): string {
  const lines = text.split('\n').filter((line) => !PROMPT.test(`${line.trimEnd()} `) || /> *\S|: *\S/.test(line))
  const output = lines.filter((line) => !PROMPT.test(line))
  const rest = output.join('\n')
  const continues = /^\s*(?:\.\.\.|\+ )/.test(rest) || rest.split(/[[({]/).length !== rest.split(/[\])}]/).length
  if (rest.trim() && !continues) return rest
  return lines
    .map((line) => line.replace(PROMPT, '').replace(output.length < lines.length ? /^(?:\.\.\.|\+) / : /^/, ''))
    .join('\n')
}

function withoutComments(text: string): string {
  // Outside brackets, a % after a number is a percentage.
  const comment = /[[({]/.test(text) ? /(?<![\d.])[%#].*|\(\*[^]*?\*\)/g : /^ *[%#](?![A-Z/]+[!?0]?).*/gm
  return text.replace(comment, '').replace(/(?<=[\d.,;] *) ?\.\.\. *\n(?= *[-+\d.])|\\\n/g, ' ')
}

export interface MatrixOptions {
  /** The text is known to hold a vector, which settles lines such as `1,5`. */
  vector?: boolean
}

/** Reads a matrix as MATLAB, Octave, NumPy, SymPy, Julia, R, Mathematica, LaTeX or a spreadsheet writes it. */
export function parseMatrix(pasted: string, { vector = false }: MatrixOptions = {}): number[][] {
  if (pasted.length > LIMITS.bytes) refuse(`The text is past the limit of ${LIMITS.bytes / 1e6} MB.`)
  const whole = withoutPrompts(normalised(pasted))
  const isLatex = /\\[a-z]{2}|&/.test(whole)
  const text = isLatex ? whole : withoutComments(whole).replace(ASSIGNMENT, '')
  if (/\.\.\.|[…⋮⋱⋯]|\\[cdlv]?dots|<<\d+>>|omitted/.test(text)) {
    refuse('The text is incomplete: entries were left out where the dots are. Print the whole matrix.')
  }
  if (isLatex) return parseLatex(text)
  return parsePrinted(text) ?? (/[[\]{}()]/.test(text) ? parseSource(text) : parseTable(text, vector))
}
