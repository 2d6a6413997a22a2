// Problems in browser storage, one key each, so that no tab ever rewrites a list that another has changed.
import * as v from 'valibot'
import { create } from 'zustand'
import { BLANK_DRAFT, type Draft, isSameDraft } from '../../scene/setup/draft/draft.ts'
import { exampleOf } from '../../scene/setup/draft/setup.ts'
import { migrated } from '../../scene/setup/stored/migrate.ts'
import { MIGRATIONS } from '../../scene/setup/stored/migrations.ts'
import { DraftSchema, parsed } from '../../scene/setup/stored/schema.ts'
import { withVersion } from '../../scene/setup/stored/setting.ts'
import { freshKey } from './local.ts'

const PREFIX = 'dualscope.problem.'

const StoredSchema = v.object({
  draft: DraftSchema,
  savedAt: v.number(),
  isKept: v.boolean(),
})

/** A kept problem is never written again. Any other is a draft, which follows its edits. */
export type Stored = v.InferOutput<typeof StoredSchema> & { key: string }

interface Shelf {
  /** Newest first. */
  entries: Stored[]
  unreadable: number
  /** Why the last write failed. */
  trouble: 'full' | 'blocked' | null
}

export const useShelf = create<Shelf>(() => ({ entries: [], unreadable: 0, trouble: null }))

/** Each key's text as last seen, so that only what changed is parsed again. */
const seen = new Map<string, { text: string; entry: Stored | null }>()
/** For each piece of work in this tab, the key that it saves to, and what it last found or left there. */
const slots = new Map<number, { key: string; text: string }>()

/** The draft that the user last deleted. While it is on screen unchanged, it is not saved again. */
let discarded: Draft | null = null

function parseEntry(key: string, text: string): Stored | null {
  try {
    const data = JSON.parse(text)
    return { ...parsed(StoredSchema, migrated(data, data.version, MIGRATIONS)), key }
  } catch {
    return null
  }
}

const storedKeys = (): string[] => Object.keys(localStorage).filter((key) => key.startsWith(PREFIX))

export function hasStored(): boolean {
  try {
    return storedKeys().length > 0
  } catch {
    return false
  }
}

export function refreshShelf(): void {
  try {
    const found = storedKeys()
    for (const key of seen.keys()) if (!found.includes(key)) seen.delete(key)
    for (const key of found) {
      const text = localStorage.getItem(key) ?? ''
      if (seen.get(key)?.text !== text) seen.set(key, { text, entry: parseEntry(key, text) })
    }
    const entries = [...seen.values()].flatMap(({ entry }) => entry ?? []).sort((a, b) => b.savedAt - a.savedAt)
    useShelf.setState({ entries, unreadable: found.length - entries.length })
  } catch {
    useShelf.setState({ trouble: 'blocked' })
  }
}

function write(draft: Draft, isKept: boolean, key = freshKey(PREFIX)): string | null {
  const stored = { draft, savedAt: Date.now(), isKept }
  const text = JSON.stringify(withVersion(stored))
  try {
    localStorage.setItem(key, text)
  } catch (error) {
    useShelf.setState({ trouble: (error as Error).name === 'QuotaExceededError' ? 'full' : 'blocked' })
    return null
  }
  seen.set(key, { text, entry: { ...stored, key } })
  useShelf.setState({ trouble: null })
  refreshShelf()
  return key
}

function twinsOf(draft: Draft): Stored[] {
  refreshShelf()
  return useShelf.getState().entries.filter((entry) => isSameDraft(entry.draft, draft))
}

/** Makes sure that a draft is on the shelf, and returns its key. Null for an example, or when storage fails. */
export function autosave(workId: number, draft: Draft): string | null {
  if (discarded && isSameDraft(discarded, draft)) return null
  discarded = null
  if (exampleOf(draft) || isSameDraft(draft, BLANK_DRAFT)) return null
  const [twin] = twinsOf(draft)
  const slot = slots.get(workId)
  // If another tab has written there since, that is its work now, and this one moves to a new key.
  const ownKey = slot && seen.get(slot.key)?.text === slot.text ? slot.key : undefined
  // What was written on the way to a problem that is stored already is a keystroke, not a problem of its own.
  if (twin && ownKey && twin.key !== ownKey) remove(ownKey)
  const key = twin?.key ?? write(draft, false, ownKey)
  // Edits that merely pass through the values of another stored problem must not take it over.
  const isOwn = key && (!twin || (!slot && !twin.isKept))
  if (isOwn) slots.set(workId, { key, text: seen.get(key)?.text ?? '' })
  return key
}

export function keep(draft: Draft): boolean {
  discarded = null
  const twins = twinsOf(draft)
  return twins.some((twin) => twin.isKept) || write(draft, true, twins[0]?.key) !== null
}

function remove(key: string): void {
  localStorage.removeItem(key)
  refreshShelf()
}

export function discard({ key, draft }: Stored, onScreen: Draft): void {
  if (isSameDraft(draft, onScreen)) discarded = draft
  remove(key)
}

export function restore({ draft, isKept, key }: Stored): void {
  discarded = null
  write(draft, isKept, key)
}

export function storedDraft(key: string): Draft | undefined {
  refreshShelf()
  return seen.get(key)?.entry?.draft
}
