// As much of a browser as the stores need, for tests that load them afresh.
import { onTestFinished, vi } from 'vitest'
import { withCell } from '../scene/setup/draft/cells.ts'

export function fakeStorage(entries = {}) {
  return Object.assign(
    Object.create({
      getItem(key) {
        return Object.hasOwn(this, key) ? this[key] : null
      },
      setItem(key, text) {
        this[key] = text
      },
      removeItem(key) {
        delete this[key]
      },
    }),
    entries,
  )
}

/** Opens a page, with modules of its own, and returns all that the named ones export. */
export async function openPage(modules, { hash = '', storage = fakeStorage() } = {}) {
  const events = new EventTarget()
  const location = { hash, search: '' }
  const history = { replaceState: vi.fn((_, __, url) => (location.hash = url)) }
  const globals = { location, history, localStorage: storage, addEventListener: events.addEventListener.bind(events) }
  for (const [name, value] of Object.entries(globals)) vi.stubGlobal(name, value)
  onTestFinished(() => void vi.unstubAllGlobals().resetModules())
  vi.resetModules()
  const page = { location, history, storage, fire: (type) => events.dispatchEvent(new Event(type)) }
  for (const path of ['scene/setup/draft/installReader', 'session/state/session', 'ui/gestures/gesture', ...modules]) {
    Object.assign(page, await import(/* @vite-ignore */ `../${path}.ts`))
  }
  page.setF = (text, group) => page.editCells(withCell(page.useSession.getState().draft.cells, 'f', 0, 0, text), group)
  page.f = () => page.useSession.getState().draft.cells.f[0][0]
  return page
}
