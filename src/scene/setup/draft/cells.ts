// The paper's matrices as the text of their cells.
import { cached } from '../../../core/cached.ts'
import { isUnfinished, parseNumber, tryNumber } from '../../../core/problem/number.ts'
import {
  asGrid,
  byField,
  type Field,
  FIELDS,
  fieldsOf,
  fromGrids,
  hasFraction,
  type Problem,
  type Rung,
  rungOf,
  SHAPES,
} from '../../../core/problem/problem.ts'
import { withTypedFields } from '../../../core/problem/typedFields.ts'
import { type Fault, findFaults } from '../../../core/problem/validate.ts'

export interface Cells extends Record<Field, string[][]> {
  /** Fields that the rung has no use for keep their text, for when it changes back. */
  rung: Rung
  variables: string[] | null
}

export interface CellFault extends Fault {
  /** The cell whose text is no number, and whether more typing could make it one. */
  cell?: { row: number; column: number; isUnfinished: boolean }
}

interface CellReading {
  /** Null while some cell is not a number. */
  numbers: Problem | null
  /** Null unless the problem is valid. */
  problem: Problem | null
  faults: CellFault[]
}

export function cellsOf(value: Problem[Field]): string[][] {
  return asGrid(value).map((row) => row.map(String))
}

export const cellsOfProblem = cached((given: Problem): Cells => {
  // Without a fraction the editor has no δ, because c has the same effect.
  const problem = hasFraction(given) ? given : { ...given, c: (given.c ?? 0) - given.delta, delta: 0 }
  return { ...byField((field) => cellsOf(problem[field])), rung: rungOf(problem), variables: problem.variables ?? null }
})

export function hasSameCells(one: Cells, other: Cells): boolean {
  const isSameGrid = (a: string[][], b: string[][]): boolean =>
    a === b ||
    (a.length === b.length &&
      a.every((row, i) => row.length === b[i].length && row.every((text, j) => text === b[i][j])))
  const isSameForm = one.rung === other.rung && String(one.variables) === String(other.variables)
  return isSameForm && FIELDS.every((field) => isSameGrid(one[field], other[field]))
}

const readRow = cached((row: string[]) => row.map((text) => tryNumber(text) ?? NaN))

function textFault(field: Field, grid: string[][]): CellFault | undefined {
  const row = grid.findIndex((cells) => readRow(cells).includes(NaN))
  if (row < 0) return undefined
  const column = readRow(grid[row]).findIndex(Number.isNaN)
  const text = grid[row][column]
  const cell = { row, column, isUnfinished: isUnfinished(text) }
  try {
    parseNumber(text)
  } catch (error) {
    const cause = text.trim() ? (error as Error).message : 'A cell is empty.'
    return { field, cell, message: `${cause} Cells take forms such as −2.5, 1/3, 1e-3 and sqrt(2)/2.` }
  }
}

export const readCells = cached((cells: Cells): CellReading => {
  const textFaults = fieldsOf(cells.rung).flatMap((field) => textFault(field, cells[field]) ?? [])
  if (textFaults.length) return { numbers: null, problem: null, faults: textFaults }
  const numbers = fromGrids((field) => cells[field].map(readRow), {
    rung: cells.rung,
    variables: cells.variables ?? undefined,
  })
  const faults = findFaults(numbers)
  return { numbers, problem: faults.length ? null : withTypedFields(numbers, (field) => cells[field]), faults }
})

/** Sets one cell, and in Q or H its mirror image. */
export function withCell(cells: Cells, field: Field, row: number, column: number, text: string): Cells {
  let grid = cells[field].with(row, cells[field][row].with(column, text))
  if (SHAPES[field] === 'symmetric') grid = grid.with(column, grid[column].with(row, text))
  return { ...cells, [field]: grid }
}

function resizedVariables(variables: string[] | null, n: number): string[] | null {
  const extended = variables && 'xyz'.startsWith(variables.join('')) ? [...'xyz'] : variables
  return extended && n <= extended.length ? extended.slice(0, n) : null
}

/** New variables are uncoupled from the old, and keep H negative definite. */
export function resized(cells: Cells, n: number, m: number): Cells {
  const fit = (field: Field, rows: number, columns: number, diagonal = '0'): string[][] =>
    Array.from({ length: rows }, (_, i) =>
      Array.from({ length: columns }, (_, j) => cells[field][i]?.[j] ?? (i === j ? diagonal : '0')),
    )
  return {
    ...cells,
    variables: resizedVariables(cells.variables, n),
    Q: fit('Q', n, n, '1'),
    f: fit('f', n, 1),
    B: fit('B', m, n),
    H: fit('H', n, n, '-1'),
    b: fit('b', n, 1),
  }
}
