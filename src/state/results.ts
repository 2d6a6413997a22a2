import { create } from 'zustand'
import type { Scene } from '../sampling/scene.ts'
import { WorkerClient } from '../worker/client.ts'
import type { Report } from '../worker/messages.ts'
import { type Cells, readCells } from './draft.ts'
import { useGesture, useSession, type Work } from './store.ts'

interface Results {
  scene: Scene | null
  /** Whether the scene is the final answer for the data on screen. */
  isCurrent: boolean
  /** Why the scene, if any, is an old one: the data is invalid, the answer is slow to come, or the solver failed. */
  outdated: 'invalid' | 'slow' | 'failed' | null
  progress: Report['progress'] | null
  failure: string | null
}

export const useResults = create<Results>(() => ({
  scene: null,
  isCurrent: false,
  outdated: null,
  progress: null,
  failure: null,
}))

/** A scene that is replaced sooner than this is not worth dimming. */
const PATIENCE_MS = 400

let patience = 0
let problemId = 0
let lastCells: Cells | null = null

function awaitScene(): void {
  patience ||= window.setTimeout(() => useResults.setState({ outdated: 'slow' }), PATIENCE_MS)
}

function stopWaiting(): void {
  clearTimeout(patience)
  patience = 0
}

function receive({ patch, progress, isDone, error }: Report, isNewest: boolean): void {
  const { scene, outdated } = useResults.getState()
  const update: Partial<Results> = patch ? { scene: { ...scene, ...patch } as Scene } : {}
  // In a drag, each answer is a frame behind the hand, and that is as current as answers get.
  if (patch && outdated !== 'invalid' && (isNewest || useGesture.getState().isLive)) {
    stopWaiting()
    update.outdated = null
    if (!isNewest) awaitScene()
  }
  if (isNewest && outdated !== 'invalid') {
    update.isCurrent = !!isDone && !error
    update.progress = isDone || useGesture.getState().isLive ? null : progress
    if (error) {
      stopWaiting()
      Object.assign(update, { failure: error, outdated: 'failed' })
    }
  }
  useResults.setState(update)
}

const client = new WorkerClient(receive)

export function requestScene(): void {
  const { draft, mu, objective } = useSession.getState()
  const { problem } = readCells(draft.cells)
  if (!problem) {
    stopWaiting()
    client.submit({ kind: 'rest' })
    return useResults.setState({ isCurrent: false, outdated: 'invalid', progress: null, failure: null })
  }
  if (draft.cells !== lastCells) problemId++
  lastCells = draft.cells
  awaitScene()
  useResults.setState(({ outdated }) => ({ isCurrent: false, failure: null, outdated: outdated && 'slow' }))
  client.submit({ kind: 'scene', problem, problemId, mu, objective, isLive: useGesture.getState().isLive })
}

/** Keeps the scene following the session. */
export function connectSolver(): void {
  const needsScene = (now: Work, before: Work): boolean =>
    now.draft.cells !== before.draft.cells || now.mu !== before.mu || now.objective !== before.objective
  useSession.subscribe((now, before) => needsScene(now, before) && requestScene())
  useGesture.subscribe(({ isLive }) => !isLive && !useResults.getState().isCurrent && requestScene())
  requestScene()
}
