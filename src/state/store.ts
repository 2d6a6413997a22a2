import { temporal } from 'zundo'
import { create } from 'zustand'
import { shallow } from 'zustand/shallow'
import type { Cells, Draft } from './draft.ts'
import { exampleOf, FIRST_SESSION, type Session } from './session.ts'

export interface Work extends Session {
  /** Changes when another problem is opened, so that edits to it are saved apart from the last one's. */
  workId: number
}

export const useSession = create<Work>()(
  temporal(() => ({ ...FIRST_SESSION, workId: 0 }), { equality: shallow, limit: 500 }),
)

/** Whether a drag, a held key or a sweep is under way. Axes hold still while one is. */
export const useGesture = create<{ isLive: boolean }>(() => ({ isLive: false }))

let lastGroup: string | null = null
let lastWorkId = 0

/** Applies a change. Changes of one gesture, or of one `group` in a row, are one step of undo. */
export function change(patch: Partial<Work>, group: string | null = null): void {
  const state = useSession.getState()
  if (shallow(state, { ...state, ...patch })) return
  const { pause, resume } = useSession.temporal.getState()
  const thisGroup = useGesture.getState().isLive ? 'gesture' : group
  const continues = thisGroup !== null && thisGroup === lastGroup
  if (continues) pause()
  useSession.setState(patch)
  if (continues) resume()
  lastGroup = thisGroup
}

export function endGroup(): void {
  lastGroup = null
}

let interrupt: (() => void) | undefined

/** Starts a gesture, and ends any other. An animation passes `onEnd` to learn when it must stop. */
export function beginGesture(onEnd?: () => void): void {
  interrupt?.()
  interrupt = onEnd
  endGroup()
  useGesture.setState({ isLive: true })
}

export function endGesture(): void {
  if (!useGesture.getState().isLive) return
  interrupt?.()
  interrupt = undefined
  endGroup()
  useGesture.setState({ isLive: false })
}

export function undo(): void {
  endGesture()
  endGroup()
  useSession.temporal.getState().undo()
}

export function redo(): void {
  endGesture()
  endGroup()
  useSession.temporal.getState().redo()
}

export function editCells(cells: Cells, group: string | null = null): void {
  const { draft } = useSession.getState()
  // The example's name describes the example, and may not be true of what it has become.
  change({ draft: { name: exampleOf(draft) ? `${draft.name}, edited` : draft.name, cells }, splits: null }, group)
}

export function openSession(session: Session): void {
  endGesture()
  change({ ...session, workId: ++lastWorkId })
}

/** Opens another problem in the views that are on screen, or in the usual ones if a lesson chose those. */
export function openDraft(draft: Draft): void {
  const { views, maximised, lesson, muAxis } = useSession.getState()
  openSession({ ...FIRST_SESSION, ...(lesson ? {} : { views, maximised, muAxis }), draft })
}
