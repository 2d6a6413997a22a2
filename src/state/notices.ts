import { create } from 'zustand'

export interface Notice {
  id: number
  text: string
  isError?: boolean
  action?: { label: string; run: () => void }
}

const LIFETIME_MS = 12_000
const MOST = 4

export const useNotices = create<{ notices: Notice[] }>(() => ({ notices: [] }))

let lastId = 0

export function dismiss(id: number): void {
  useNotices.setState(({ notices }) => ({ notices: notices.filter((notice) => notice.id !== id) }))
}

/** Errors stay until they are dismissed. */
export function notify(text: string, options: Omit<Notice, 'id' | 'text'> = {}): number {
  const id = ++lastId
  useNotices.setState(({ notices }) => ({
    notices: [...notices.filter((notice) => notice.text !== text), { id, text, ...options }].slice(-MOST),
  }))
  if (!options.isError) setTimeout(() => dismiss(id), LIFETIME_MS)
  return id
}

export function notifyError(context: string, error: unknown): void {
  notify(`${context} ${error instanceof Error ? error.message : String(error)}`, { isError: true })
}
