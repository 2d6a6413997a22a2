import { type JSX, useState } from 'react'
import { Formula } from '../../controls/Text.tsx'
import { type CellFault, cellsOf, readCells } from '../../draft/draft.ts'
import { type Field, SHAPES, SYMBOLS } from '../../problem/problem.ts'
import { editCells, useSession } from '../../state/session.ts'
import { faultIdOf, FieldGrid } from './FieldGrid.tsx'
import { Sizes } from './Sizes.tsx'

const tex = String.raw

const PARTS: { formula: string; fields: Field[] }[] = [
  {
    formula: tex`\min\ \htmlClass{primal}{P_0(x)}=\tfrac12x^{\mathsf T}Qx-f^{\mathsf T}x+\frac{g(x)}{h(x)}`,
    fields: ['Q', 'f'],
  },
  { formula: tex`g=\tfrac12\xi^2,\quad\xi(x)=\tfrac12\lVert Bx\rVert^2-\lambda`, fields: ['B', 'lambda'] },
  { formula: tex`\text{over}\ \ h(x)=\tfrac12x^{\mathsf T}Hx-b^{\mathsf T}x\ge\delta`, fields: ['H', 'b', 'delta'] },
]

function FaultMessage({ fault: { field, message, repair, cell } }: { fault: CellFault }): JSX.Element {
  const place = cell && SHAPES[field] !== 'scalar' ? `, row ${cell.row + 1}` : ''
  return (
    <p className="fault" id={faultIdOf(field)} role="alert">
      {cell && `In ${SYMBOLS[field]}${place}: `}
      {message}{' '}
      {repair && (
        <button onClick={() => editCells({ ...useSession.getState().draft.cells, [field]: cellsOf(repair.value) })}>
          {repair.label}
        </button>
      )}
    </p>
  )
}

export function Editor(): JSX.Element {
  const cells = useSession((session) => session.draft.cells)
  const [focused, setFocused] = useState<Field | null>(null)
  // Half-typed text is no error while the cursor is still there to finish it.
  const faults = readCells(cells).faults.filter(({ field, cell }) => !(cell?.isUnfinished && field === focused))
  return (
    <div className="editor">
      {PARTS.map(({ formula, fields }) => (
        <div className="part" key={formula}>
          <Formula tex={formula} isBlock />
          <div className="fields">
            {fields.map((field) => (
              <div key={field} onFocus={() => setFocused(field)} onBlur={() => setFocused(null)}>
                <FieldGrid field={field} grid={cells[field]} fault={faults.find((fault) => fault.field === field)} />
              </div>
            ))}
          </div>
          {faults
            .filter(({ field }) => fields.includes(field))
            .map((fault) => (
              <FaultMessage key={fault.field} fault={fault} />
            ))}
        </div>
      ))}
      <Sizes n={cells.Q.length} m={cells.B.length} />
      <p className="tip">Drag a number sideways or press ↑ ↓ to change it. Paste a whole matrix into any cell.</p>
    </div>
  )
}
