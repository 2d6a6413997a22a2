// Keeps the address and the shelf level with the session, and opens links.
import { isSameDraft, titleOf } from '../../scene/setup/draft/draft.ts'
import { useGestureState } from '../../ui/gestures/gesture.ts'
import { notify, notifyError } from '../state/notices.ts'
import { loadReader, withReader } from '../state/reader.ts'
import { openDraft, useSession } from '../state/session.ts'
import { formatLink, formatLocalLink, type Opening, parseLink } from './link.ts'
import { autosave, hasStored, refreshShelf, storedDraft, useShelf } from './shelf.ts'

/**
 * Chromium drops changes of the address past 200 in ten seconds, and Safari throws past 100. A burst and then this pace
 * stay well under both, so the last change always lands.
 */
const BURST = 30
const PACE_MS = 300
/** In a gesture, saving waits longer still, to spare the frames. */
const GESTURE_PACE_MS = 1000

/** While a lesson is being fetched, the address is ahead of the screen and must not be written over. */
let isOpening = false
let timer: ReturnType<typeof setTimeout> | undefined
let isOnlyOnScreen = false
/** When the address would be written next if every write so far had kept to the pace. */
let dueAt = -Infinity

/** Null when the problem is too large for a link. */
export function currentLink(): string | null {
  const session = useSession.getState()
  return formatLink(session, session.start)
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
  if (isOpening || useGestureState.getState().isTrial) return
  const session = useSession.getState()
  const isAsSet = !!session.start && isSameDraft(session.start.draft, session.draft)
  const key = isAsSet ? null : autosave(session.workId, session.draft)
  const link = currentLink()
  isOnlyOnScreen = !link && !key && !session.lesson?.source
  if (!writeAddress(`#${link ?? formatLocalLink(session, key)}`)) saveAfter(PACE_MS)
}

function saveAfter(ms: number): void {
  timer ??= setTimeout(save, ms)
}

/** Saves at once. False if a reload would lose something all the same. */
export function saveForReload(): boolean {
  dueAt = -Infinity
  save()
  return !isOnlyOnScreen && !timer && !useShelf.getState().trouble
}

export type Opener = (opening: Opening) => Promise<void> | void

async function openAddress(open: Opener): Promise<void> {
  isOpening = true
  try {
    await loadReader()
    await open(parseLink(location.hash.slice(1), storedDraft))
  } catch (error) {
    notifyError('This link cannot be opened.', error)
  }
  isOpening = false
}

function offerLastWork(): void {
  const [last] = useShelf.getState().entries
  if (!last) return
  const action = { label: 'Open it', run: (): void => openDraft(last.draft) }
  notify(`Your last problem, “${titleOf(last.draft)}”, is stored in this browser.`, { actions: [action] })
}

/** Rejects if what is stored cannot be read for want of a connection. Nothing has been written over then. */
export async function connectAddress(open: Opener): Promise<void> {
  if (location.hash.length > 1 || hasStored()) await loadReader()
  refreshShelf()
  if (location.hash.length > 1) await openAddress(open)
  else offerLastWork()
  useSession.temporal.getState().clear()
  save()

  useSession.subscribe(() => (useGestureState.getState().isLive ? saveAfter(GESTURE_PACE_MS) : save()))
  useGestureState.subscribe(({ isLive }) => !isLive && timer && save())
  addEventListener('hashchange', async () => {
    if (location.hash.length > 1) await openAddress(open)
    save()
  })
  // Another tab may have edited the stored copy of what this one shows.
  addEventListener('storage', () =>
    withReader(() => {
      refreshShelf()
      save()
    }),
  )
  addEventListener('pagehide', () => timer && save())
  addEventListener('beforeunload', (event) => isOnlyOnScreen && event.preventDefault())
}
