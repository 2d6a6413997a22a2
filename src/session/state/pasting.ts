// A paste into a cell, and what the user is told or asked about it.
import type { Rows } from '../../core/problem/paste/rows.ts'
import { type Field, SYMBOLS } from '../../core/problem/problem.ts'
import { formatNumber } from '../../core/words/numbers.ts'
import { withCell } from '../../scene/setup/draft/cells.ts'
import { interpretPaste, type Pasted } from '../../scene/setup/draft/paste.ts'
import { type Action, dismiss, notify, notifyError } from './notices.ts'
import { cellsNow, editCells, openDraft, undo, useSession } from './session.ts'

/** The offer stands only until the session changes, after which it would mean something else. */
function notifyUntilChange(text: string, actions: Action[], stays = false): void {
  const id = notify(text, { actions, stays })
  const unsubscribe = useSession.subscribe(() => {
    dismiss(id)
    unsubscribe()
  })
}

function apply(pasted: Pasted): void {
  if ('cells' in pasted) editCells(pasted.cells)
  else openDraft(pasted.draft)
  if (pasted.remarks.length) notifyUntilChange(pasted.remarks.join(' '), [{ label: 'Undo', run: undo }])
}

const PREVIEW = { rows: 4, columns: 6 }

function previewOf(rows: Rows): string[][] {
  const cut = <Item>(items: Item[], most: number, dots: Item): Item[] =>
    items.length > most ? [...items.slice(0, most - 1), dots] : items
  return cut(
    rows.map((row) =>
      cut(
        row.map((entry) => formatNumber(entry, 8)),
        PREVIEW.columns,
        '…',
      ),
    ),
    PREVIEW.rows,
    ['⋮'],
  )
}

/** Pastes the first of the texts that can be read. */
export function pasteInto(field: Field, row: number, column: number, texts: string[]): void {
  const cells = cellsNow()
  let refusal: unknown
  for (const text of texts) {
    try {
      const pasted = interpretPaste(cells, field, row, column, text)
      if (Array.isArray(pasted)) {
        const choices = pasted.map((meaning) => ({
          label: meaning.label,
          table: previewOf(meaning.rows),
          run: () => apply(meaning.pasted),
        }))
        notifyUntilChange(
          `The text is ambiguous, so nothing is pasted yet. Choose what ${SYMBOLS[field]} should be.`,
          choices,
          true,
        )
      } else apply(pasted ?? { cells: withCell(cells, field, row, column, text.trim()), remarks: [] })
      return
    } catch (error) {
      refusal ??= error
    }
  }
  notifyError(`Nothing was pasted into ${SYMBOLS[field]}.`, refusal)
}
