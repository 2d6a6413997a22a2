// Keeps the address and the shelf level with the session, and opens links.
import { titleOf } from './draft.ts'
import { formatLink, formatLocalLink, parseLink } from './link.ts'
import { notify, notifyError } from './notices.ts'
import { autosave, refreshShelf, storedDraft, useShelf } from './shelf.ts'
import { openDraft, openSession, useGesture, useSession } from './store.ts'

/** Browsers limit how often an address may change, so a gesture writes it at this pace. */
const GESTURE_PACE_MS = 1000

let timer = 0
let isOnlyOnScreen = false

function save(): void {
  clearTimeout(timer)
  timer = 0
  const session = useSession.getState()
  const key = autosave(session.workId, session.draft)
  const link = formatLink(session)
  isOnlyOnScreen = !link && !key
  try {
    history.replaceState(null, '', `#${link ?? formatLocalLink(session, key ?? '')}`)
  } catch {
    saveSoon()
  }
}

function saveSoon(): void {
  timer ||= window.setTimeout(save, GESTURE_PACE_MS)
}

function openAddress(): void {
  try {
    openSession(parseLink(location.hash.slice(1), storedDraft))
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

export function connectAddress(): void {
  refreshShelf()
  if (location.hash.length > 1) openAddress()
  else offerLastWork()
  useSession.temporal.getState().clear()
  save()

  useSession.subscribe(() => (useGesture.getState().isLive ? saveSoon() : save()))
  useGesture.subscribe(({ isLive }) => !isLive && timer && save())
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
