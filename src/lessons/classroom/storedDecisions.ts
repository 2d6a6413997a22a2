// The lecturer's decisions and rulings in browser storage, under one key for each lesson.
import * as v from 'valibot'
import { readLocal, writeLocal } from '../../session/storage/local.ts'
import { identityOf } from '../format/ids.ts'
import type { Lesson } from '../format/lesson.ts'
import type { Decisions } from '../homework/decisions.ts'
import { NO_RULINGS, type Rulings } from '../homework/marking.ts'
import { askToKeepStorage } from './persistence.ts'

const VERSION = 1

const StoredSchema = v.object({
  version: v.literal(VERSION),
  lessons: v.array(v.string()),
  questions: v.array(v.tuple([v.string(), v.string()])),
  decisions: v.array(v.tuple([v.string(), v.picklist(['right', 'wrong'])])),
})

/** All that the lecturer has said about a lesson's hand-ins. */
export interface Decided {
  rulings: Rulings
  decisions: Decisions
}

export const NOTHING_DECIDED: Decided = { rulings: NO_RULINGS, decisions: new Map() }

const keyOf = (lesson: Lesson): string => `dualscope.marking.${identityOf(lesson)}`

/** Null if what is stored cannot be read. */
export function storedDecisions(lesson: Lesson): Decided | null {
  const text = readLocal(keyOf(lesson))
  if (text === null) return NOTHING_DECIDED
  try {
    const { lessons, questions, decisions } = v.parse(StoredSchema, JSON.parse(text))
    return { rulings: { lessons, questions: new Map(questions) }, decisions: new Map(decisions) }
  } catch {
    return null
  }
}

/** False if storage is full or blocked, or holds an entry that cannot be read, which is left as it is. */
export function storeDecisions(lesson: Lesson, { rulings: { lessons, questions }, decisions }: Decided): boolean {
  askToKeepStorage()
  const stored = { version: VERSION, lessons, questions: [...questions], decisions: [...decisions] }
  return !!storedDecisions(lesson) && writeLocal(keyOf(lesson), JSON.stringify(stored))
}
