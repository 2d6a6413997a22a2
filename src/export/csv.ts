import { oneLine } from '../words/numbers.ts'

/** A leading apostrophe stops a spreadsheet from reading the text as a formula. */
function textCell(text: string): string {
  return `"${oneLine(text)
    .replace(/^[=+\-@＝＋－＠]/, "'$&")
    .replaceAll('"', '""')}"`
}

/** The byte-order mark makes Excel read the name as UTF-8. */
export function csvTable(name: string, columns: string[], rows: number[][]): string {
  const lines = rows.map((row) => [...row.map((value) => (Number.isFinite(value) ? value : '')), textCell(name)].join())
  return `\ufeff${[[...columns, 'problem'].join(), ...lines].join('\r\n')}\r\n`
}
