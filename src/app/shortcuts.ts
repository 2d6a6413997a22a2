// What the whole page listens for: undo, presenter keys, Escape and dropped files.
import { setPresenting, useDisplay } from '../session/state/display.ts'
import { notifyError } from '../session/state/notices.ts'
import { change, redo, undo, useSession } from '../session/state/session.ts'
import { endGesture, useGestureState } from '../ui/gestures/gesture.ts'
import { loadPlayer, openFiles } from './opening.ts'

/** Backs out of one thing at a time. */
function escape(): void {
  if (document.querySelector(':popover-open, .tooltip, dialog[open]')) return
  if (useGestureState.getState().isLive) endGesture()
  else if (useSession.getState().maximised) change({ maximised: null })
  else if (useDisplay.getState().isPresenting) setPresenting(false)
}

function onKeyDown(event: KeyboardEvent): void {
  // A box whose text is not in the session keeps the browser's own undo and paging.
  if (event.target instanceof Element && event.target.closest('[data-own-keys], .cm-editor')) return
  // On a keyboard with another alphabet, a shortcut is recognised by the key's position.
  const key = (/^\P{ASCII}$/u.test(event.key) ? event.code.replace('Key', '') : event.key).toLowerCase()
  const isCommand = (event.ctrlKey || event.metaKey) && !event.altKey
  if (isCommand && (key === 'z' || key === 'y')) {
    event.preventDefault()
    if (key === 'y' || event.shiftKey) redo()
    else undo()
  }
  const canTurn = !!useSession.getState().lesson || (key === 'pagedown' && useDisplay.getState().isPresenting)
  if (!isCommand && (key === 'pagedown' || key === 'pageup') && canTurn) {
    event.preventDefault()
    loadPlayer().then(
      ({ turnPage }) => turnPage(key === 'pagedown' ? 1 : -1),
      (error) => notifyError('The lesson cannot be opened.', error),
    )
  }
  if (key === 'escape') escape()
}

export function connectShortcuts(): void {
  addEventListener('keydown', onKeyDown, { capture: true })
  // A key that is let go in another window sends no keyup here.
  addEventListener('blur', () => useGestureState.getState().isTrial || endGesture())
  addEventListener('dragover', (event) => event.dataTransfer?.types.includes('Files') && event.preventDefault())
  addEventListener('drop', (event) => {
    const files = [...(event.dataTransfer?.files ?? [])]
    if (!files.length) return
    event.preventDefault()
    void openFiles(files)
  })
}
