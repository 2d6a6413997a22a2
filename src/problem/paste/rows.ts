import { parseNumber, quoted } from '../number.ts'
import { refuse } from '../problem.ts'

/** An entry among others. One such as 000 or 05 is the tail of a number that was split at a comma or a space. */
export function parseEntry(text: string): number {
  if (/^0\d/.test(text)) refuse(`The text is ambiguous: ${quoted(text)} looks like part of the number before it.`)
  return parseNumber(text)
}

/** Returns the rows, provided that they form a matrix. */
export function rectangular<Entry>(rows: Entry[][]): Entry[][] {
  if (!rows[0]?.length) refuse('The text holds no numbers.')
  const odd = rows.findIndex((row) => row.length !== rows[0].length)
  if (odd >= 0) {
    refuse(`The rows differ in length: row 1 has ${rows[0].length} entries, row ${odd + 1} has ${rows[odd].length}.`)
  }
  return rows
}

/** Joins blocks of columns that a console printed one under another. */
export function sideBySide(blocks: number[][][]): number[][] {
  if (blocks.some((block) => block.length !== blocks[0].length)) {
    refuse('The text is incomplete: its blocks of columns differ in height.')
  }
  return blocks[0].map((_, i) => blocks.flatMap((block) => block[i]))
}
