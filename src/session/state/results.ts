import { create } from 'zustand'
import type { Subject } from '../../core/program/subject.ts'
import { needsGeneralSolver } from '../../core/solvers/needsGeneral.ts'
import type { Solved } from '../../scene/oracle/solved.ts'
import type { Sampled } from '../../scene/samples/sampler.ts'
import { isSameDraft } from '../../scene/setup/draft/draft.ts'
import { formulaFault, shownSubjectOf } from '../../scene/setup/draft/formula.ts'
import { useGestureState } from '../../ui/gestures/gesture.ts'
import { WorkerClient } from '../worker/client.ts'
import type { Progress, Report } from '../worker/messages.ts'
import { useSession } from './session.ts'

interface Results {
  solved: Solved | null
  /** By the name of their sampler. Each belongs to `solved`. */
  samples: Record<string, Sampled | undefined>
  /** Whether the solved problem and its samples, late ones apart, are the final answer for the data on screen. */
  isCurrent: boolean
  /** Why the solved problem, if any, is an old one: the data is invalid, the answer is slow to come, or the solver failed. */
  outdated: 'invalid' | 'slow' | 'failed' | null
  progress: Progress | null
  failure: string | null
}

export const useResults = create<Results>(() => ({
  solved: null,
  samples: {},
  isCurrent: false,
  outdated: null,
  progress: null,
  failure: null,
}))

/** A solved problem that is replaced sooner than this is not worth dimming. */
const PATIENCE_MS = 400

let client: WorkerClient | undefined
/** Null once the worker has the general solver. */
let loadGeneral: (() => Promise<() => Worker>) | null = null
let patience: ReturnType<typeof setTimeout> | undefined
let problemId = 0
let lastSubject: Subject | null = null
let isInvalid = false
/** Whether the worker has work left, or would have if no drag were under way. */
let isUnfinished = false
const wants = new Set<{ name: string; options: unknown }>()

function awaitSolution(): void {
  patience ??= setTimeout(() => useResults.setState({ outdated: 'slow' }), PATIENCE_MS)
}

function stopWaiting(): void {
  clearTimeout(patience)
  patience = undefined
}

function receive({ patch, progress, stage, error }: Report, isNewest: boolean): void {
  const { solved, samples } = patch?.isWhole ? { solved: null, samples: {} } : useResults.getState()
  const { isLive } = useGestureState.getState()
  const update: Partial<Results> = {}
  if (patch) {
    update.solved = Object.keys(patch.solved).length ? ({ ...solved, ...patch.solved } as Solved) : solved
    update.samples = { ...samples, ...patch.samples }
  }
  // In a drag, each answer is a frame behind the hand, and that is as current as answers get.
  if (patch && !isInvalid && (isNewest || isLive)) {
    stopWaiting()
    update.outdated = null
    if (!isNewest) awaitSolution()
  }
  if (isNewest && !isInvalid) {
    isUnfinished = stage !== 'done' || isLive
    update.isCurrent = stage !== 'working' && !error
    update.progress = stage !== 'working' || isLive ? null : progress
    if (error) {
      stopWaiting()
      Object.assign(update, { failure: error, outdated: 'failed' })
    }
  }
  useResults.setState(update)
}

async function switchToGeneral(load: () => Promise<() => Worker>): Promise<void> {
  try {
    const spawn = await load()
    if (!loadGeneral) return
    loadGeneral = null
    client?.switchTo(spawn)
    requestSolution()
  } catch (error) {
    stopWaiting()
    useResults.setState({ failure: (error as Error).message, outdated: 'failed' })
  }
}

export function requestSolution(): void {
  const { draft, mu } = useSession.getState()
  const subject = shownSubjectOf({ draft, mu })
  isUnfinished = !!subject
  // While a formula is half typed, its last problem is still solved and sampled, so that there is something to see.
  isInvalid = !subject || !!formulaFault(draft)
  if (isInvalid) {
    stopWaiting()
    useResults.setState({ isCurrent: false, outdated: 'invalid', progress: null, failure: null })
  } else {
    awaitSolution()
    useResults.setState(({ outdated }) => ({ isCurrent: false, failure: null, outdated: outdated && 'slow' }))
  }
  // Another value of a parameter can make a quadratic problem general.
  if (subject && loadGeneral && (needsGeneralSolver(subject) || subject.program?.parameters.length)) {
    client?.submit(null)
    return void switchToGeneral(loadGeneral)
  }
  if (subject !== lastSubject) problemId++
  lastSubject = subject
  const { isLive } = useGestureState.getState()
  const options = Object.fromEntries([...wants].map((entry) => [entry.name, entry.options]))
  client?.submit(subject && { subject, problemId, mu, isLive, wants: options })
}

/** Has the worker keep a sample level with the solved problem, until the returned function is called. */
export function want(name: string, options: unknown): () => void {
  const entry = { name, options }
  const isAsked = [...wants].some((other) => JSON.stringify(other) === JSON.stringify(entry))
  wants.add(entry)
  if (!isAsked) requestSolution()
  return () => {
    wants.delete(entry)
    if (isUnfinished) requestSolution()
  }
}

/** Keeps the solved problem following the session. Returns the way to stop. */
export function connectSolver(spawn: () => Worker, spawnGeneral: typeof loadGeneral = null): () => void {
  loadGeneral = spawnGeneral
  client = new WorkerClient(spawn, receive)
  const stops = [
    useSession.subscribe(
      (now, before) =>
        (!isSameDraft({ ...now.draft, name: '' }, { ...before.draft, name: '' }) || now.mu !== before.mu) &&
        requestSolution(),
    ),
    useGestureState.subscribe(({ isLive }, before) => isLive !== before.isLive && isUnfinished && requestSolution()),
  ]
  requestSolution()
  return () => stops.forEach((stop) => stop())
}

/** Whether a better solved problem is only a moment away. */
export function useIsSettling(): boolean {
  return useResults(({ isCurrent, progress, outdated }) => !isCurrent && !progress && !outdated)
}
