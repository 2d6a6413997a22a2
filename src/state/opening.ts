// Bringing data in: files and pastes, with what the user is told about each.
import { draftOf } from '../draft/draft.ts'
import { interpretPaste } from '../draft/paste.ts'
import { checkFileSize } from '../problem/file/decode.ts'
import { readProblem } from '../problem/file/read.ts'
import { LIMITS } from '../problem/limits.ts'
import { type Field, SYMBOLS } from '../problem/problem.ts'
import { dismiss, notify, notifyError } from './notices.ts'
import { editCells, openDraft, undo, useSession } from './session.ts'

export async function openFile(file: File): Promise<void> {
  try {
    checkFileSize(file.size)
    const { problem, warnings } = readProblem(new Uint8Array(await file.arrayBuffer()))
    openDraft(draftOf({ name: file.name.replace(/\.\w+$/, '').slice(0, LIMITS.nameLength), ...problem }))
    if (warnings.length) notify(warnings.join(' '))
  } catch (error) {
    notifyError(`“${file.name}” cannot be opened.`, error)
  }
}

/** The offer stands only while Undo would still mean this change. */
function notifyWithUndo(text: string): void {
  const id = notify(text, { action: { label: 'Undo', run: undo } })
  const unsubscribe = useSession.subscribe(() => {
    dismiss(id)
    unsubscribe()
  })
}

/** False when the text is for the cell itself, as if typed. */
export function pasteInto(field: Field, row: number, column: number, text: string): boolean {
  try {
    const pasted = interpretPaste(useSession.getState().draft.cells, field, row, column, text)
    if (!pasted) return false
    if ('cells' in pasted) editCells(pasted.cells)
    else openDraft(draftOf(pasted.problem))
    if (pasted.remarks.length) notifyWithUndo(pasted.remarks.join(' '))
  } catch (error) {
    notifyError(`Nothing was pasted into ${SYMBOLS[field]}.`, error)
  }
  return true
}
