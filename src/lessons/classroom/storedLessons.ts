// Lessons in browser storage, one key each: those that are being written, and those that were opened to be answered.
import { create } from 'zustand'
import { plainOf } from '../../core/words/plain.ts'
import { withoutPictures } from '../../scene/setup/setting.ts'
import { useDisplay } from '../../session/state/display.ts'
import { freshKey, localKeys, readLocal, writeLocal } from '../../session/storage/local.ts'
import { identityOf } from '../format/ids.ts'
import type { Lesson } from '../format/lesson.ts'
import { askToKeepStorage } from './persistence.ts'

const PREFIX = 'dualscope.lesson.'
const OPENED = 'dualscope.opened.'
const VERSION = 1

export interface StoredLesson {
  key: string
  text: string
  savedAt: number
}

/** `stored` is what this tab last found or left under the key. */
export const useWriter = create(() => ({
  key: '',
  text: '',
  stored: null as string | null,
  isUnsaved: false,
  wasShown: false,
  /** Counts the texts that have been opened, each of which gets an editor of its own. */
  opened: 0,
}))

function storedUnder(prefix: string): StoredLesson[] {
  const found = localKeys(prefix).flatMap((key) => {
    try {
      const { version, text, savedAt } = JSON.parse(readLocal(key) ?? '')
      return version === VERSION && typeof text === 'string' ? { key, text, savedAt: Number(savedAt) } : []
    } catch {
      return []
    }
  })
  return found.sort((a, b) => b.savedAt - a.savedAt)
}

export const writtenLessons = (): StoredLesson[] => storedUnder(PREFIX)
export const openedLessons = (): StoredLesson[] => storedUnder(OPENED)

export const titleIn = (text: string): string =>
  /^title: *(['"]?)(.*?)\1 *$/m
    .exec(text)?.[2]
    .replace(/\$([^$]+)\$/g, (_, tex) => plainOf(tex))
    .replace(/\{\{.*?\}\}/g, '…') || 'Untitled'

export function storeLesson({ key, text, savedAt }: StoredLesson): string | null {
  const stored = JSON.stringify({ version: VERSION, text, savedAt })
  return writeLocal(key, stored) ? stored : null
}

/** Stores a lesson that was opened, so that it can be opened again without its link or file. */
export function listAsOpened(lesson: Lesson): void {
  storeLesson({ key: OPENED + identityOf(lesson), text: lesson.source, savedAt: Date.now() })
}

/** An address leaves out a lesson's pictures. The browser that wrote it has them. */
export function withStoredPictures(source: string): string {
  const stored = source.includes(';base64,') ? [...openedLessons(), ...writtenLessons()] : []
  return stored.find(({ text }) => withoutPictures(text) === source)?.text ?? source
}

export function rewrite(text: string): void {
  const { key: old, stored: seen } = useWriter.getState()
  // If another tab has written there since, that is its work now, and this one moves to a new key.
  const key = old && readLocal(old) === seen ? old : freshKey(PREFIX)
  const stored = storeLesson({ key, text, savedAt: Date.now() })
  askToKeepStorage()
  useWriter.setState({ text, isUnsaved: !stored, ...(stored && { key, stored }) })
}

export function startWriting(text: string): void {
  const { key = '' } = writtenLessons().find((other) => other.text === text) ?? {}
  useWriter.setState(({ opened }) => ({
    key,
    text,
    stored: readLocal(key),
    isUnsaved: false,
    wasShown: false,
    opened: opened + 1,
  }))
  useDisplay.setState({ isWriting: true, isMarking: false, panel: 'lessons' })
}

/** A copy gets an id of its own, or its answers and hand-ins would be taken for the original's. */
export function copyOfLesson(source: string): string {
  const suffix = crypto.getRandomValues(new Uint32Array(1))[0].toString(36).slice(-4)
  return source.replace(/^id: *(\S{1,50})\S*$/m, `id: $1-${suffix}`)
}
