import { type JSX, type KeyboardEvent, memo, type PointerEvent, useRef } from 'react'
import { arrowStep, followPointer } from '../../plots/drag.ts'
import { tryNumber } from '../../problem/number.ts'
import type { Field } from '../../problem/problem.ts'
import { type Cells, withCell } from '../../state/draft.ts'
import { pasteInto } from '../../state/opening.ts'
import { beginGesture, editCells, endGesture, endGroup, useSession } from '../../state/store.ts'
import { stepFor, stepped } from './scrub.ts'

/** A press becomes a drag after this far, and then each pixel is a tenth of a step. */
const SLACK_PX = 4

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
  const step = useRef(1)
  const cellsNow = (): Cells => useSession.getState().draft.cells
  const write = (next: string): void => editCells(withCell(cellsNow(), field, row, column, next), label)
  const value = tryNumber(text)

  function startScrub(): void {
    step.current = stepFor(cellsNow(), field)
    beginGesture()
  }

  function onKeyDown(event: KeyboardEvent): void {
    const [, down] = arrowStep(event) ?? [0, 0]
    if (!down || value === null) return
    event.preventDefault()
    if (!event.repeat) startScrub()
    write(stepped(value, -down, step.current))
  }

  function onPointerDown(event: PointerEvent<HTMLInputElement>): void {
    if (event.button !== 0 || value === null) return
    const input = event.currentTarget
    const wasFocused = document.activeElement === input
    let isScrubbing = false
    followPointer(
      event,
      ([dx]) => {
        if (!isScrubbing && Math.abs(dx) <= SLACK_PX) return
        if (!isScrubbing) startScrub()
        isScrubbing = true
        write(stepped(value, Math.round(dx) / 10, step.current))
      },
      () => {
        if (isScrubbing) endGesture()
        else if (!wasFocused && document.activeElement === input) input.select()
      },
    )
  }

  return (
    <input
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
      onPaste={(event) =>
        pasteInto(field, row, column, event.clipboardData.getData('text/plain')) && event.preventDefault()
      }
      onKeyDown={onKeyDown}
      onKeyUp={(event) => /^Arrow(Up|Down)/.test(event.key) && endGesture()}
      onPointerDown={onPointerDown}
      onDragStart={(event) => event.preventDefault()}
      onBlur={endGroup}
    />
  )
})
