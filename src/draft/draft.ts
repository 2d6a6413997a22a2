import { cached } from '../linear/cached.ts'
import { isUnfinished, parseNumber, tryNumber } from '../problem/number.ts'
import { asGrid, byField, type Field, FIELDS, fromGrids, type Problem, SHAPES, SYMBOLS } from '../problem/problem.ts'
import { type Fault, findFaults } from '../problem/validate.ts'
import { subscript } from '../words/numbers.ts'

export type Cells = Record<Field, string[][]>

/** A problem as it stands in the editor: the text of every cell, valid or not. */
export interface Draft {
  name: string
  cells: Cells
}

export interface CellFault extends Fault {
  /** The cell whose text is no number, and whether more typing could make it one. */
  cell?: { row: number; column: number; isUnfinished: boolean }
}

export interface Reading {
  /** Null while some cell is not a number. */
  numbers: Problem | null
  /** Null unless the problem is valid. */
  problem: Problem | null
  faults: CellFault[]
}

export function cellsOf(value: Problem[Field]): string[][] {
  return asGrid(value).map((row) => row.map(String))
}

export function draftOf(problem: Problem): Draft {
  return { name: problem.name ?? '', cells: byField((field) => cellsOf(problem[field])) }
}

export function titleOf({ name }: Draft): string {
  return name || 'Untitled'
}

export function isSameDraft(one: Draft, other: Draft): boolean {
  return one.name === other.name && hasSameCells(one.cells, other.cells)
}

export function hasSameCells(one: Cells, other: Cells): boolean {
  const isSameGrid = (a: string[][], b: string[][]): boolean =>
    a === b ||
    (a.length === b.length &&
      a.every((row, i) => row.length === b[i].length && row.every((text, j) => text === b[i][j])))
  return FIELDS.every((field) => isSameGrid(one[field], other[field]))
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
    return { field, cell, message: `${cause} Cells take forms such as −2.5, 1/3 and 1e-3.` }
  }
}

export const readCells = cached((cells: Cells): Reading => {
  const textFaults = FIELDS.flatMap((field) => textFault(field, cells[field]) ?? [])
  if (textFaults.length) return { numbers: null, problem: null, faults: textFaults }
  const numbers = fromGrids(byField((field) => cells[field].map(readRow)))
  const faults = findFaults(numbers)
  return { numbers, problem: faults.length ? null : numbers, faults }
})

/** Sets one cell, and in Q or H its mirror image. */
export function withCell(cells: Cells, field: Field, row: number, column: number, text: string): Cells {
  let grid = cells[field].with(row, cells[field][row].with(column, text))
  if (SHAPES[field] === 'symmetric') grid = grid.with(column, grid[column].with(row, text))
  return { ...cells, [field]: grid }
}

/** New variables are uncoupled from the old, and keep H negative definite. */
export function resized(cells: Cells, n: number, m: number): Cells {
  const fit = (field: Field, rows: number, columns: number, diagonal = '0'): string[][] =>
    Array.from({ length: rows }, (_, i) =>
      Array.from({ length: columns }, (_, j) => cells[field][i]?.[j] ?? (i === j ? diagonal : '0')),
    )
  return {
    ...cells,
    Q: fit('Q', n, n, '1'),
    f: fit('f', n, 1),
    B: fit('B', m, n),
    H: fit('H', n, n, '-1'),
    b: fit('b', n, 1),
  }
}

/** What tells a draft from others: its first few cells that are not the same in all, or else its size. */
export function distinctionOf({ cells }: Draft, others: Draft[]): string {
  const differences = FIELDS.flatMap((field) =>
    cells[field].flatMap((row, i) =>
      row.flatMap((text, j) => {
        const isMirror = SHAPES[field] === 'symmetric' && j < i
        if (isMirror || others.every((other) => other.cells[field][i]?.[j] === text)) return []
        const place =
          { scalar: '', vector: subscript(i + 1) }[SHAPES[field] as string] ?? subscript(i + 1) + subscript(j + 1)
        return `${SYMBOLS[field]}${place} = ${text.slice(0, 10)}`
      }),
    ),
  )
  return differences.slice(0, 3).join(', ') || `n = ${cells.Q.length}`
}
