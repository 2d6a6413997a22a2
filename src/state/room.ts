// How the page is presented. None of it is part of a link's state or of undo.
import { create } from 'zustand'

export type Theme = 'light' | 'dark'
export type Panel = 'problem' | 'lessons' | 'theory'

export const EMBED_CONTROLS = { verdict: 'Verdict', mu: 'μ slider', editor: 'Editor' } as const
export type Control = keyof typeof EMBED_CONTROLS

interface Room {
  theme: Theme
  isPresenting: boolean
  /** Null when the side is folded away. */
  panel: Panel | null
  /** The controls that an embedded page shows; null when the page stands alone. */
  embed: string[] | null
}

const THEME_KEY = 'dualscope.theme'

function storedTheme(): Theme {
  try {
    return localStorage.getItem(THEME_KEY) === 'dark' ? 'dark' : 'light'
  } catch {
    return 'light'
  }
}

const embed = new URLSearchParams(location.search).get('embed')?.split(',') ?? null

export function isNarrow(): boolean {
  return matchMedia('(width < 860px)').matches
}

export const useRoom = create<Room>(() => ({
  theme: storedTheme(),
  isPresenting: false,
  // On a phone the editor would push every plot off the first screen.
  panel: (embed ? embed.includes('editor') : !isNarrow()) ? 'problem' : null,
  embed,
}))

/** Whether the user has a side panel that is folded away. An embed's is the lecturer's choice. */
export function isFolded({ panel, embed }: Room): boolean {
  return panel === null && !embed
}

export function setTheme(theme: Theme): void {
  useRoom.setState({ theme })
  try {
    localStorage.setItem(THEME_KEY, theme)
  } catch {
    // The theme then lasts until the page closes, and the shelf already says that nothing can be saved.
  }
}

export function setPresenting(isPresenting: boolean): void {
  useRoom.setState({ isPresenting, panel: isPresenting ? null : 'problem' })
}

export function prefersStillness(): boolean {
  return matchMedia('(prefers-reduced-motion: reduce)').matches
}
