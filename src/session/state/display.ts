// How the page is presented. None of it is part of a link's state or of undo.
import { create } from 'zustand'

export type Theme = 'light' | 'dark'
export type Panel = 'problem' | 'lessons' | 'theory'

export const EMBED_CONTROLS = { problem: 'The problem', verdict: 'Verdict', mu: 'Sliders', editor: 'Editor' } as const
export type Control = keyof typeof EMBED_CONTROLS

interface Display {
  theme: Theme
  isPresenting: boolean
  /** Whether the Lessons panel holds the editor for one. */
  isWriting: boolean
  /** Whether the table of marks has the place of the views. */
  isMarking: boolean
  /** Null when the side is folded away. */
  panel: Panel | null
  /** The controls that an embedded page shows; null when the page stands alone. */
  embed: string[] | null
}

export function isNarrow(): boolean {
  return matchMedia('(width < 860px)').matches
}

export const useDisplay = create<Display>(() => ({
  theme: 'light',
  isPresenting: false,
  isWriting: false,
  isMarking: false,
  panel: 'problem',
  embed: null,
}))

/** Lays the page out for the query of its address and the width of its window. */
export function connectDisplay(): void {
  const embed = new URLSearchParams(location.search).get('embed')?.split(',') ?? null
  // On a phone the editor would push every plot off the first screen.
  useDisplay.setState({ embed, panel: (embed ? embed.includes('editor') : !isNarrow()) ? 'problem' : null })
}

/** Whether the user has a side panel that is folded away. An embed's is the lecturer's choice. */
export function isFolded({ panel, embed }: Display): boolean {
  return panel === null && !embed
}

export function setPresenting(isPresenting: boolean): void {
  useDisplay.setState({ isPresenting, panel: isPresenting ? null : 'problem' })
}

export function prefersStillness(): boolean {
  return matchMedia('(prefers-reduced-motion: reduce)').matches
}

/** Whether a frame round the page may be forbidding something, which the page is never told when it tries. */
export function mayForbid(permission: 'allow-downloads' | 'allow-popups'): boolean {
  if (window.top === window) return false
  const frame = window.frameElement as HTMLIFrameElement | null
  return !frame || (frame.hasAttribute('sandbox') && !frame.sandbox.contains(permission))
}
