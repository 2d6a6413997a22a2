import { create } from 'zustand'
import type { Frame } from '../sampling/frame.ts'
import { gapFrame, type GapMap } from '../sampling/gapMap.ts'
import { WorkerClient } from '../worker/client.ts'
import { readCells } from './draft.ts'
import { isShown } from './session.ts'
import { useGesture, useSession } from './store.ts'

export const useGapMap = create<{ map: GapMap | null; isCurrent: boolean; failure?: string }>(() => ({
  map: null,
  isCurrent: false,
}))

/** The map has a worker of its own, so that it never stands between the hand and the other views. */
const client = new WorkerClient(({ gapMap, error }, isNewest) => {
  if (isNewest && (gapMap || error)) useGapMap.setState({ map: gapMap ?? null, isCurrent: true, failure: error })
})

/** The data, all but f, that the map is for, and whether the worker has been given it. */
let mapped: { key: string; frame: Frame; isOrdered: boolean } | null = null

function follow(): void {
  const session = useSession.getState()
  const { problem } = readCells(session.draft.cells)
  const isWanted = problem?.f.length === 2 && isShown(session, 'gapMap')
  const { isLive } = useGesture.getState()
  if (mapped?.isOrdered && (!isWanted || isLive) && !useGapMap.getState().map?.isFinal) {
    client.submit({ kind: 'rest' })
    mapped.isOrdered = false
  }
  if (!isWanted) return
  const key = JSON.stringify({ ...problem, f: null })
  const isInView = ({ x, y }: Frame): boolean =>
    [x, y].every(([low, high], i) => problem.f[i] >= low && problem.f[i] <= high)
  if (mapped?.key !== key || !isInView(mapped.frame)) {
    if (mapped?.isOrdered) client.submit({ kind: 'rest' })
    mapped = { key, frame: gapFrame(problem), isOrdered: false }
    useGapMap.setState({ isCurrent: false, failure: undefined })
  }
  if (mapped.isOrdered || isLive) return
  mapped.isOrdered = true
  client.submit({ kind: 'gap-map', problem, frame: mapped.frame })
}

export function connectGapMap(): void {
  useSession.subscribe(follow)
  useGesture.subscribe(follow)
  follow()
}
