import { temporal } from 'zundo'
import { create } from 'zustand'
import { shallow } from 'zustand/shallow'
import type { Cells, Draft } from '../draft/draft.ts'
import { exampleOf, FIRST_SETUP, type Setup } from '../draft/setup.ts'
import { endGesture, useGestureState } from '../gestures/gesture.ts'

export interface Session extends Setup {
  /** Changes when another problem is opened, so that edits to it are saved apart from the last one's. */
  workId: number
}

export const useSession = create<Session>()(
  temporal(() => ({ ...FIRST_SETUP, workId: 0 }), { equality: shallow, limit: 500 }),
)

let lastGroup: string | null = null
let lastWorkId = 0

/** Applies a change. Changes of one gesture, or of one `group` in a row, are one step of undo. */
export function change(patch: Partial<Session>, group: string | null = null): void {
  const state = useSession.getState()
  if (shallow(state, { ...state, ...patch })) return
  const { pause, resume } = useSession.temporal.getState()
  const { isLive, count } = useGestureState.getState()
  const thisGroup = isLive ? `gesture ${count}` : group
  const continues = thisGroup !== null && thisGroup === lastGroup
  if (continues) pause()
  useSession.setState(patch)
  if (continues) resume()
  lastGroup = thisGroup
}

export function endGroup(): void {
  lastGroup = null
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

export function openSetup(setup: Setup): void {
  endGesture()
  change({ ...setup, workId: ++lastWorkId })
}

/** Opens another problem in the views that are on screen, or in the usual ones if a lesson chose those. */
export function openDraft(draft: Draft): void {
  const { views, maximised, lesson, muAxis } = useSession.getState()
  openSetup({ ...FIRST_SETUP, ...(lesson ? {} : { views, maximised, muAxis }), draft })
}
