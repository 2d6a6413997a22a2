import { useDisplay } from '../state/display.ts'

const THEME_KEY = 'dualscope.theme'

/** Without storage the theme lasts until the page closes, and the shelf already says that nothing can be saved. */
function ifStorageWorks(act: (storage: Storage) => void): void {
  try {
    act(localStorage)
  } catch {
    return
  }
}

export function connectTheme(): void {
  ifStorageWorks((storage) => storage.getItem(THEME_KEY) === 'dark' && useDisplay.setState({ theme: 'dark' }))
  useDisplay.subscribe(({ theme }, before) => {
    if (theme !== before.theme) ifStorageWorks((storage) => storage.setItem(THEME_KEY, theme))
  })
}
