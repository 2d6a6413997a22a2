// Keeps the address and the shelf level with the session, and opens links.
import { titleOf } from '../draft/draft.ts'
import { useGestureState } from '../gestures/gesture.ts'
import { notify, notifyError } from '../state/notices.ts'
import { openDraft, openSetup, useSession } from '../state/session.ts'
import { formatLink, formatLocalLink, parseLink } from './link.ts'
import type { Course } from './setting.ts'
import { autosave, refreshShelf, storedDraft, useShelf } from './shelf.ts'

/**
 * Chromium drops changes of the address past 200 in ten seconds, and Safari throws past 100. A burst and then this pace
 * stay well under both, so the last change always lands.
 */
const BURST = 30
const PACE_MS = 300
/** In a gesture, saving waits longer still, to spare the frames. */
const GESTURE_PACE_MS = 1000

let course: Course = () => undefined
let timer: ReturnType<typeof setTimeout> | undefined
let isOnlyOnScreen = false
/** When the address would be written next if every write so far had kept to the pace. */
let dueAt = -Infinity

/** Null when the problem is too large for a link. */
export function currentLink(): string | null {
  return formatLink(useSession.getState(), course)
}

/** False if it is too soon, or the browser would not have it. */
function writeAddress(hash: string): boolean {
  if (location.hash === hash) return true
  dueAt = Math.max(dueAt, performance.now() - BURST * PACE_MS)
  if (dueAt > performance.now()) return false
  dueAt += PACE_MS
  try {
    history.replaceState(null, '', hash)
  } catch {
    return false
  }
  return location.hash === hash
}

function save(): void {
  clearTimeout(timer)
  timer = undefined
  const session = useSession.getState()
  const key = autosave(session.workId, session.draft)
  const link = currentLink()
  isOnlyOnScreen = !link && !key
  if (!writeAddress(`#${link ?? formatLocalLink(session, key ?? '')}`)) saveAfter(PACE_MS)
}

function saveAfter(ms: number): void {
  timer ??= setTimeout(save, ms)
}

function openAddress(): void {
  try {
    openSetup(parseLink(location.hash.slice(1), storedDraft, course))
  } catch (error) {
    notifyError('This link cannot be opened.', error)
  }
}

function offerLastWork(): void {
  const [last] = useShelf.getState().entries
  if (!last) return
  const action = { label: 'Open it', run: (): void => openDraft(last.draft) }
  notify(`Your last problem, “${titleOf(last.draft)}”, is stored in this browser.`, { actions: [action] })
}

export function connectAddress(setupAt: Course): void {
  course = setupAt
  refreshShelf()
  if (location.hash.length > 1) openAddress()
  else offerLastWork()
  useSession.temporal.getState().clear()
  save()

  useSession.subscribe(() => (useGestureState.getState().isLive ? saveAfter(GESTURE_PACE_MS) : save()))
  useGestureState.subscribe(({ isLive }) => !isLive && timer && save())
  addEventListener('hashchange', () => {
    if (location.hash.length > 1) openAddress()
    save()
  })
  // Another tab may have edited the stored copy of what this one shows.
  addEventListener('storage', () => {
    refreshShelf()
    save()
  })
  addEventListener('pagehide', () => timer && save())
  addEventListener('beforeunload', (event) => isOnlyOnScreen && event.preventDefault())
}
