import { type ClipboardEvent, type JSX, type KeyboardEvent, memo, useRef } from 'react'
import { isForOneCell, tryNumber } from '../../core/problem/number.ts'
import type { Field } from '../../core/problem/problem.ts'
import { withCell } from '../../scene/setup/draft/cells.ts'
import { textsOf } from '../../session/state/clipboard.ts'
import { notifyError } from '../../session/state/notices.ts'
import { cellsNow, editCells, endGroup } from '../../session/state/session.ts'
import { arrowStep, holdKey, releaseKey } from '../../ui/gestures/keys.ts'
import { usePointers } from '../../ui/gestures/usePointers.ts'
import { loader } from '../../ui/loader.ts'
import { SCRUB, stepFor, stepped, stepsIn } from './scrub.ts'

const loadPasting = loader(() => import('../../session/state/pasting.ts'))

interface Props {
  field: Field
  row: number
  column: number
  label: string
  text: string
  /** The id of the message about this cell, if it is at fault. */
  faultId?: string
}

export const Cell = memo(function Cell({ field, row, column, label, text, faultId }: Props): JSX.Element {
  const input = useRef<HTMLInputElement>(null)
  const step = useRef(1)
  const write = (next: string): void => editCells(withCell(cellsNow(), field, row, column, next), label)
  const value = tryNumber(text)

  function onKeyDown(event: KeyboardEvent): void {
    const [, down] = arrowStep(event) ?? [0, 0]
    if (!down || value === null) return
    holdKey(event)
    if (!event.repeat) step.current = stepFor(cellsNow(), field)
    write(stepped(value, -down, step.current))
  }

  function onPaste(event: ClipboardEvent): void {
    const texts = textsOf(event.clipboardData)
    if (isForOneCell(texts[0]) && texts[0] === texts.at(-1)) return
    event.preventDefault()
    loadPasting().then(
      ({ pasteInto }) => pasteInto(field, row, column, texts),
      (error) => notifyError('Nothing was pasted.', error),
    )
  }

  usePointers(input, {
    onPress() {
      if (value === null) return null
      const wasFocused = document.activeElement === input.current
      const size = stepFor(cellsNow(), field)
      return {
        ...SCRUB,
        onMove: ([dx]) => write(stepped(value, stepsIn(dx), size)),
        onTap: () => !wasFocused && document.activeElement === input.current && input.current?.select(),
      }
    },
  })

  return (
    <input
      ref={input}
      className="cell"
      aria-label={label}
      aria-invalid={!!faultId}
      aria-describedby={faultId}
      title={text.length > 6 ? text : undefined}
      data-long={text.length > 5 || undefined}
      value={text}
      autoComplete="off"
      autoCapitalize="off"
      spellCheck={false}
      onChange={(event) => write(event.target.value)}
      onPaste={onPaste}
      onKeyDown={onKeyDown}
      onKeyUp={releaseKey}
      onDragStart={(event) => event.preventDefault()}
      onBlur={endGroup}
    />
  )
})
