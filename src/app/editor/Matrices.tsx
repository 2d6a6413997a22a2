import { type JSX, useState } from 'react'
import { type Field, fieldsOf, hasFraction, type Rung, SHAPES, SYMBOLS } from '../../core/problem/problem.ts'
import { type CellFault, type Cells, cellsOf, readCells } from '../../scene/setup/draft/cells.ts'
import { cellsOfDraft } from '../../scene/setup/draft/formula.ts'
import { withRung } from '../../scene/setup/draft/rung.ts'
import { cellsNow, editCells, useSession } from '../../session/state/session.ts'
import { Choice } from '../../ui/controls/Choice.tsx'
import { Formula } from '../../ui/controls/Formula.tsx'
import { faultIdOf, FieldGrid } from './FieldGrid.tsx'
import { Sizes } from './Sizes.tsx'

const tex = String.raw

function partsOn(rung: Rung, hasConstants: boolean): { formula: string; fields: Field[] }[] {
  const [r, c] = hasConstants ? ['+r', '+c'] : ['', '']
  const last = { quadratic: '', well: '+g(x)', fraction: tex`+\frac{g(x)}{h(x)}` }[rung]
  const name = tex`\htmlClass{primal}{${rung === 'fraction' ? 'P_0' : 'P'}${hasConstants && last ? '' : '(x)'}}`
  const parts: { formula: string; fields: Field[] }[] = [
    { formula: tex`\min\ ${name}=\tfrac12x^{\mathsf T}Qx-f^{\mathsf T}x${r}${last}`, fields: ['Q', 'f', 'r'] },
    { formula: tex`g=\tfrac12\xi^2,\quad\xi(x)=\tfrac12\lVert Bx\rVert^2-\lambda`, fields: ['B', 'lambda'] },
    {
      formula: tex`\text{over}\ \ h(x)=\tfrac12x^{\mathsf T}Hx-b^{\mathsf T}x${c}\ge${rung === 'fraction' ? tex`\delta` : 0}`,
      fields: ['H', 'b', 'c', 'delta'],
    },
  ]
  const isShown = (field: Field): boolean =>
    fieldsOf(rung).includes(field) && (hasConstants || (field !== 'r' && field !== 'c'))
  return parts.map((part) => ({ ...part, fields: part.fields.filter(isShown) })).filter(({ fields }) => fields.length)
}

const RUNG_OPTIONS = [
  { value: 'quadratic', text: 'Quadratic' },
  { value: 'well', text: '+ well' },
  { value: 'fraction', text: '+ fraction' },
] as const

function FaultMessage({ fault: { field, message, repair, cell } }: { fault: CellFault }): JSX.Element {
  const place = cell && SHAPES[field] !== 'scalar' ? `, row ${cell.row + 1}` : ''
  return (
    <p className="fault" id={faultIdOf(field)} role="alert">
      {cell && `In ${SYMBOLS[field]}${place}: `}
      {message}{' '}
      {repair && (
        <button onClick={() => editCells({ ...cellsNow(), [field]: cellsOf(repair.value) })}>{repair.label}</button>
      )}
    </p>
  )
}

export function Matrices(): JSX.Element {
  const cells = useSession((session) => cellsOfDraft(session.draft)) as Cells
  const [focused, setFocused] = useState<Field | null>(null)
  const [isWidened, setWidened] = useState(false)
  const hasConstants =
    isWidened ||
    !hasFraction(cells) ||
    cells.r[0][0] !== '0' ||
    cells.c[0][0] !== '0' ||
    focused === 'r' ||
    focused === 'c'
  // Half-typed text is no error while the cursor is still there to finish it.
  const faults = readCells(cells).faults.filter(({ field, cell }) => !(cell?.isUnfinished && field === focused))
  return (
    <div className="editor">
      {partsOn(cells.rung, hasConstants).map(({ formula, fields }) => (
        <div className="part" key={fields[0]}>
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
      <Sizes n={cells.Q.length} m={cells.rung === 'quadratic' ? null : cells.B.length} />
      <details onToggle={({ currentTarget }) => setWidened(currentTarget.open)}>
        <summary>Simpler forms, and constants</summary>
        <Choice
          label="Form of the problem"
          options={RUNG_OPTIONS}
          value={cells.rung}
          onChoose={(rung) => editCells(withRung(cells, rung))}
        />
      </details>
      <p className="tip">Drag a number sideways, or press ↑ ↓. Paste a whole matrix into any cell.</p>
    </div>
  )
}
