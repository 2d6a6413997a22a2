import { type JSX, memo, useState } from 'react'
import { tabulate } from '../../core/linear/vectors.ts'
import { type Field, SHAPES, SYMBOLS } from '../../core/problem/problem.ts'
import type { CellFault } from '../../scene/setup/draft/cells.ts'
import { Formula } from '../../ui/controls/Formula.tsx'
import { Cell } from './Cell.tsx'

/** A larger matrix is shown a block at a time: a hundred thousand inputs would freeze the page. */
const BLOCK = { rows: 10, columns: 5 }

export const faultIdOf = (field: Field): string => `fault-${field}`

function cellLabel(field: Field, row: number, column: number): string {
  const shape = SHAPES[field]
  return (
    SYMBOLS[field] +
    (shape === 'scalar' ? '' : shape === 'vector' ? ` entry ${row + 1}` : ` row ${row + 1} column ${column + 1}`)
  )
}

interface PagerProps {
  label: string
  count: number
  block: number
  first: number
  onChoose: (first: number) => void
}

function Pager({ label, count, block, first, onChoose }: PagerProps): JSX.Element | null {
  if (count <= block) return null
  return (
    <select aria-label={label} value={first} onChange={(event) => onChoose(Number(event.target.value))}>
      {tabulate(Math.ceil(count / block), (i) => i * block).map((start) => (
        <option key={start} value={start}>
          {label.split(' ')[0]} {start + 1}–{Math.min(count, start + block)}
        </option>
      ))}
    </select>
  )
}

export const FieldGrid = memo(function FieldGrid({
  field,
  grid,
  fault,
}: {
  field: Field
  grid: string[][]
  fault?: CellFault
}): JSX.Element {
  const [[wantedRow, wantedColumn], setCorner] = useState([0, 0])
  const [top, left] = [wantedRow < grid.length ? wantedRow : 0, wantedColumn < grid[0].length ? wantedColumn : 0]
  const block = grid.slice(top, top + BLOCK.rows).map((row) => row.slice(left, left + BLOCK.columns))
  const isAtFault = (row: number, column: number): boolean =>
    !!fault && (!fault.cell || (fault.cell.row === row && fault.cell.column === column))
  const isScalar = SHAPES[field] === 'scalar'
  return (
    <div className="field" role="group" aria-label={`Field ${SYMBOLS[field]}`}>
      <Formula tex={`${field.length > 1 ? '\\' : ''}${field}=`} />
      <div
        className={isScalar ? 'cells' : 'cells bracketed'}
        style={{ gridTemplateColumns: `repeat(${block[0].length}, minmax(0, ${isScalar ? 4.4 : 3.3}em))` }}
      >
        {block.flatMap((cells, i) =>
          cells.map((text, j) => {
            const [row, column] = [top + i, left + j]
            const label = cellLabel(field, row, column)
            return (
              <Cell
                key={label}
                {...{ field, row, column, label, text }}
                faultId={isAtFault(row, column) ? faultIdOf(field) : undefined}
              />
            )
          }),
        )}
      </div>
      <div className="pagers">
        <Pager
          label={`rows of ${field}`}
          count={grid.length}
          block={BLOCK.rows}
          first={top}
          onChoose={(row) => setCorner([row, left])}
        />
        <Pager
          label={`columns of ${field}`}
          count={grid[0].length}
          block={BLOCK.columns}
          first={left}
          onChoose={(column) => setCorner([top, column])}
        />
      </div>
    </div>
  )
})
