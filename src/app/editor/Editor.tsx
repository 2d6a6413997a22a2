import { type JSX, useState } from 'react'
import { textOf } from '../../scene/setup/draft/draft.ts'
import { cellsOfDraft } from '../../scene/setup/draft/formula.ts'
import { withReader } from '../../session/state/reader.ts'
import { useSession } from '../../session/state/session.ts'
import { Choice } from '../../ui/controls/Choice.tsx'
import { FormulaEditor } from './FormulaEditor.tsx'
import { Matrices } from './Matrices.tsx'

const FACES = [
  { value: 'formula', text: 'Formula' },
  { value: 'matrices', text: 'Matrices' },
] as const

/** Edits a problem as a formula or as matrices. It opens in the form in which the problem was given. */
export function Editor(): JSX.Element {
  const workId = useSession((session) => session.workId)
  const given = (): (typeof FACES)[number]['value'] =>
    textOf(useSession.getState().draft) === null ? 'matrices' : 'formula'
  const [chosen, choose] = useState({ workId, face: given() })
  if (chosen.workId !== workId) choose({ workId, face: given() })
  const hasMatrices = useSession(({ draft }) => !!cellsOfDraft(draft))
  return (
    <>
      <div className="faces" style={hasMatrices ? undefined : { display: 'none' }}>
        <Choice
          label="Edit as"
          options={FACES}
          value={chosen.face}
          onChoose={(face) => withReader(() => choose({ workId, face }))}
        />
      </div>
      {chosen.face === 'formula' || !hasMatrices ? <FormulaEditor key={workId} /> : <Matrices />}
    </>
  )
}
