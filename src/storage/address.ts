// Keeps the address and the shelf level with the session, and opens links.
import { titleOf } from '../draft/draft.ts'
import { useGestureState } from '../gestures/gesture.ts'
import { notify, notifyError } from '../state/notices.ts'
import { openDraft, openSetup, useSession } from '../state/session.ts'
import { type Course, formatLink, formatLocalLink, parseLink } from './link.ts'
import { autosave, refreshShelf, storedDraft, useShelf } from './shelf.ts'

/** Browsers limit how often an address may change, so a gesture writes it at this pace. */
const GESTURE_PACE_MS = 1000

let course: Course = () => undefined
let timer: ReturnType<typeof setTimeout> | undefined
let isOnlyOnScreen = false

/** Null when the problem is too large for a link. */
export function currentLink(): string | null {
  return formatLink(useSession.getState(), course)
}

function save(): void {
  clearTimeout(timer)
  timer = undefined
  const session = useSession.getState()
  const key = autosave(session.workId, session.draft)
  const link = currentLink()
  isOnlyOnScreen = !link && !key
  try {
    history.replaceState(null, '', `#${link ?? formatLocalLink(session, key ?? '')}`)
  } catch {
    saveSoon()
  }
}

function saveSoon(): void {
  timer ??= setTimeout(save, GESTURE_PACE_MS)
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
  notify(`Your last problem, “${titleOf(last.draft)}”, is stored in this browser.`, { action })
}

export function connectAddress(setupAt: Course): void {
  course = setupAt
  refreshShelf()
  if (location.hash.length > 1) openAddress()
  else offerLastWork()
  useSession.temporal.getState().clear()
  save()

  useSession.subscribe(() => (useGestureState.getState().isLive ? saveSoon() : save()))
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
