// What the whole page listens for: undo, presenter keys, Escape and dropped files.
import { endGesture, useGestureState } from '../gestures/gesture.ts'
import { turnPage } from '../lessons/player.ts'
import { setPresenting, useDisplay } from '../state/display.ts'
import { change, redo, undo, useSession } from '../state/session.ts'
import { openFile } from './files.ts'

/** Backs out of one thing at a time. */
function escape(): void {
  if (document.querySelector(':popover-open, .tooltip')) return
  if (useGestureState.getState().isLive) endGesture()
  else if (useSession.getState().maximised) change({ maximised: null })
  else if (useDisplay.getState().isPresenting) setPresenting(false)
}

function onKeyDown(event: KeyboardEvent): void {
  // On a keyboard with another alphabet, a letter goes by its place.
  const key = (/^\P{ASCII}$/u.test(event.key) ? event.code.replace('Key', '') : event.key).toLowerCase()
  const isCommand = (event.ctrlKey || event.metaKey) && !event.altKey
  if (isCommand && (key === 'z' || key === 'y')) {
    event.preventDefault()
    if (key === 'y' || event.shiftKey) redo()
    else undo()
  }
  if (!isCommand && (key === 'pagedown' || key === 'pageup') && turnPage(key === 'pagedown' ? 1 : -1)) {
    event.preventDefault()
  }
  if (key === 'escape') escape()
}

export function connectShortcuts(): void {
  addEventListener('keydown', onKeyDown, { capture: true })
  // A key that is let go in another window sends no keyup here.
  addEventListener('blur', endGesture)
  addEventListener('dragover', (event) => event.dataTransfer?.types.includes('Files') && event.preventDefault())
  addEventListener('drop', (event) => {
    const file = event.dataTransfer?.files[0]
    if (!file) return
    event.preventDefault()
    void openFile(file)
  })
}
