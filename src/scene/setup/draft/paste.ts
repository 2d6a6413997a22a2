// What pasted text does to a draft.
import { checkBulk } from '../../../core/problem/bulk.ts'
import { readProblem, symmetryNotice } from '../../../core/problem/file/read.ts'
import { isForOneCell } from '../../../core/problem/number.ts'
import { type Alternative, readingsOf } from '../../../core/problem/paste/readings.ts'
import type { Rows } from '../../../core/problem/paste/rows.ts'
import { parseScript } from '../../../core/problem/paste/script.ts'
import { type Field, isSymmetric, refuse, SHAPES, SYMBOLS, symmetricPart } from '../../../core/problem/problem.ts'
import { sizeFault } from '../../../core/problem/validate.ts'
import { type Cells, cellsOf, resized, withCell } from './cells.ts'
import { BLANK_DRAFT, type Draft, draftOf } from './draft.ts'
import { formulaFault, withFormula } from './formula.ts'
import './installReader.ts'

/** One of several things that a paste could mean. */
export interface Meaning extends Alternative {
  pasted: Pasted
}

export type Pasted = { remarks: string[] } & ({ cells: Cells } | { draft: Draft })

function withMatrix(cells: Cells, field: Field, matrix: number[][]): Pasted {
  const shape = SHAPES[field]
  const [rows, columns] = [matrix.length, matrix[0].length]
  const wanted = { scalar: 'one number', vector: 'a row or a column', symmetric: 'square', matrix: '' }[shape]
  const fits = {
    scalar: rows * columns === 1,
    vector: rows === 1 || columns === 1,
    symmetric: rows === columns,
    matrix: true,
  }[shape]
  if (!fits) refuse(`${SYMBOLS[field]} must be ${wanted}, but the text is ${rows}×${columns}.`)

  const [oldN, oldM] = [cells.Q.length, cells.B.length]
  const n = shape === 'scalar' ? oldN : shape === 'vector' ? rows * columns : columns
  const m = shape === 'matrix' ? rows : oldM
  const oversize = sizeFault(n, m)
  if (oversize) refuse(oversize.message)
  const remarks: string[] = []
  if (n !== oldN || m !== oldM) {
    const others =
      n === oldN ? '' : n > oldN ? ' The other fields were padded to match.' : ' The other fields were cut to match.'
    remarks.push(`The problem was resized to n = ${n}, m = ${m}.${others}`)
  }
  const isLopsided = shape === 'symmetric' && !isSymmetric(matrix)
  if (isLopsided) remarks.push(symmetryNotice(field))
  const value = shape === 'vector' ? matrix.flat() : isLopsided ? symmetricPart(matrix) : matrix
  return { cells: { ...resized(cells, n, m), [field]: cellsOf(value) }, remarks }
}

/** The readings that fit the field. Throws the first one's refusal if none does. */
function fitting(readings: Alternative[], apply: (rows: Rows) => Pasted): Meaning[] {
  let refusal: unknown
  const meanings = readings.flatMap((reading) => {
    try {
      return [{ ...reading, pasted: apply(reading.rows) }]
    } catch (error) {
      refusal ??= error
      return []
    }
  })
  if (!meanings.length) throw refusal
  return meanings
}

/**
 * Null for text that belongs in the cell as typed, and a list when the user must choose.
 * Throws a ProblemError for text that has no reading.
 */
export function interpretPaste(
  cells: Cells,
  field: Field,
  row: number,
  column: number,
  text: string,
): Pasted | Meaning[] | null {
  if (isForOneCell(text)) return null
  checkBulk(text, 'text')
  if (/^\W*(?:min|max)/i.test(text) && /[<>=≤≥]|\\[lg]e/.test(text)) {
    const draft = withFormula(BLANK_DRAFT, text.trim())
    const fault = formulaFault(draft)
    if (fault) throw fault
    return {
      draft,
      remarks: ['The text held a formula, which was opened.'],
    }
  }
  const file = parseScript(text) ?? (/\bQ["'”]?\s*:[^=]/.test(text) && text.includes('{') ? text : null)
  if (file) {
    const { problem, warnings } = readProblem(file)
    return { draft: draftOf(problem), remarks: ['The text held a whole problem, which was opened.', ...warnings] }
  }
  const widths = { symmetric: 'square', matrix: cells.Q.length, vector: null, scalar: null } as const
  const { asWritten, others } = readingsOf(text, widths[SHAPES[field]])
  const meanings = fitting([...(asWritten ? [{ label: 'As written', rows: asWritten }] : []), ...others], (rows) =>
    rows.length * rows[0].length === 1 && !/[[(]|\{\{|\\begin/.test(text)
      ? { cells: withCell(cells, field, row, column, String(rows[0][0])), remarks: [] }
      : withMatrix(cells, field, rows),
  )
  return meanings.length === 1 && meanings[0].rows === asWritten ? meanings[0].pasted : meanings
}
