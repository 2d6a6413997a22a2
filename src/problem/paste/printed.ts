// What the consoles of MATLAB, Octave, Julia, R and SymPy print. Each reader returns null for text that is not its own.
import { parseNumber } from '../number.ts'
import { refuse } from '../problem.ts'
import { rectangular, sideBySide } from './rows.ts'
import { parseTable } from './table.ts'

const numbersIn = (line: string): number[] => line.trim().split(/\s+/).map(parseNumber)
const linesOf = (text: string): string[] => text.split('\n').filter((line) => line.trim())

function incomplete(announced: string, found: string): never {
  refuse(`The text is incomplete: it announces ${announced} but holds ${found}.`)
}

/** Julia's “2×2 Matrix{Float64}:” and “2-element Vector{Int64}:”, and MATLAB's “2×2 int32 matrix”. */
function withSize(text: string): number[][] | null {
  const header = /^\s*(\d+)(?:[×x](\d+)|-element)(?: [a-z].*)?\n/i.exec(text)
  if (!header) return null
  const body = text.slice(header[0].length).replaceAll('⋅', '0').replaceAll('//', '/')
  const matrix = parsePrinted(body) ?? parseTable(body.replace(/(?<=\d)f(?=-?\d)/g, 'e'))
  const [announced, found] = [`${header[1]}×${header[2] ?? 1}`, `${matrix.length}×${matrix[0].length}`]
  return announced === found ? matrix : incomplete(announced, found)
}

/** MATLAB's common factor, “1.0e+03 *”. */
function withScale(text: string): number[][] | null {
  const header = /^\s*1(?:\.0+)?e([+-]\d+) +\*\s*\n/.exec(text)
  if (!header) return null
  const body = text.slice(header[0].length)
  // Fifteen digits are all that MATLAB prints, and rounding to them undoes the error of the product.
  const scale = (entry: number): number => parseNumber((entry * Number(`1e${header[1]}`)).toPrecision(15))
  return (inColumnBlocks(body) ?? parseTable(body)).map((row) => row.map(scale))
}

function inColumnBlocks(text: string): number[][] | null {
  const [before, ...parts] = text.split(/^ *Columns? (\d+)(?: (?:through|and) (\d+))?:? *$/m)
  if (!parts.length || before.trim()) return null
  const blocks: number[][][] = []
  for (let i = 0, next = 1; i < parts.length; i += 3) {
    const [first, last] = [Number(parts[i]), Number(parts[i + 1] ?? parts[i])]
    const block = parseTable(parts[i + 2])
    if (first !== next) refuse(`The text is incomplete: column ${next} is missing.`)
    if (block[0].length !== last - first + 1) incomplete(`columns ${first} to ${last}`, `${block[0].length} of them`)
    blocks.push(block)
    next = last + 1
  }
  if (blocks.length === 1) refuse('The text is incomplete: more blocks of columns follow the first.')
  return sideBySide(blocks)
}

function rMatrix(text: string): number[][] | null {
  if (!/^\s*\[,\d+\]/.test(text)) return null
  const blocks: number[][][] = []
  let columns = 0
  let width = 0
  for (const line of linesOf(text)) {
    const labels = [...line.matchAll(/\[,(\d+)\]/g)]
    if (labels.length) {
      if (Number(labels[0][1]) !== columns + 1) refuse(`The text is incomplete: column ${columns + 1} is missing.`)
      columns += width = labels.length
      blocks.push([])
      continue
    }
    const block = blocks[blocks.length - 1]
    const [, index, entries] =
      /^\s*(?:\[(\d+),\]|[a-z]\S*)(.*)/i.exec(line) ?? refuse('A row of the R matrix has no label.')
    if (index && Number(index) !== block.length + 1) {
      refuse(`The text is incomplete: row ${block.length + 1} is missing.`)
    }
    const row = numbersIn(entries)
    block.push(row.length === width ? row : incomplete(`${width} columns`, `a row of ${row.length}`))
  }
  return sideBySide(blocks.map(rectangular))
}

function rVector(text: string): number[][] | null {
  if (!/^\s*\[\d+\] +[-\d]/.test(text)) return null
  const entries: number[] = []
  for (const line of linesOf(text)) {
    const [, index, rest] = /^\s*\[(\d+)\](.*)/.exec(line) ?? refuse('A line of the R vector has no [index].')
    if (Number(index) !== entries.length + 1) refuse(`The text is incomplete: entry ${entries.length + 1} is missing.`)
    for (const entry of numbersIn(rest)) entries.push(entry)
  }
  return [entries]
}

/** An R matrix with named columns, or a data frame: a header one shorter than the rows, which are numbered. */
function withLabels(text: string): number[][] | null {
  const [header, ...rows] = linesOf(text).map((line) => line.trim().split(/\s+/))
  const first = rows[0]?.[0] === '0' ? 0 : 1
  const isNumbered = rows.every(
    ([label, ...rest], i) => [`${i + first}`, `[${i + 1},]`].includes(label) && rest.length === header.length,
  )
  const isHeader =
    rows.length > 0 &&
    /^ /.test(linesOf(text)[0]) &&
    header.every((name, i) => /^\p{L}[\p{L}\w.]*$/u.test(name) || (first === 0 && name === `${i}`))
  return isHeader && isNumbered ? rows.map((row) => row.slice(1).map(parseNumber)) : null
}

/** SymPy's pretty printer, and other text with a bracket at each end of every line. */
function boxed(text: string): number[][] | null {
  const lines = linesOf(text).map((line) => line.trim())
  if (lines.length < 2 && !/^[⎡⎛]/.test(lines[0])) return null
  if (!lines.every((line) => /^[[⎡⎢⎣⎛⎜⎝][^[\]]*[\]⎤⎥⎦⎞⎟⎠]$/.test(line))) return null
  if (!/^[[⎡⎛]/.test(lines[0]) || !/^[[⎣⎝]/.test(lines[lines.length - 1])) {
    refuse('The text is incomplete: the top or bottom of the matrix is missing.')
  }
  return parseTable(lines.map((line) => line.slice(1, -1).replace(/(?<=\d),(?=\d)/g, ', ')).join('\n'))
}

export function parsePrinted(text: string): number[][] | null {
  const body = text.replace(/^\s*Diagonal Matrix\n/, '')
  if (body !== text) return parsePrinted(body) ?? parseTable(body)
  return (
    withSize(text) ??
    withScale(text) ??
    inColumnBlocks(text) ??
    rMatrix(text) ??
    rVector(text) ??
    withLabels(text) ??
    boxed(text)
  )
}
