let hasAsked = false

/** Asks the browser not to clear what is stored. It may refuse, so the page also reminds people to save a file. */
export function askToKeepStorage(): void {
  if (hasAsked) return
  hasAsked = true
  // Only secure pages have `navigator.storage`.
  globalThis.navigator?.storage?.persist?.().catch(() => {})
}
