// Answer sheets in browser storage: one key for each student and lesson. A sheet is a hand-in with a few more keys.
import { quoted } from '../../core/problem/characters.ts'
import { refuse } from '../../core/problem/problem.ts'
import { localKeys, readLocal, writeLocal } from '../../session/storage/local.ts'
import { claimId, identityOf, isFor } from '../format/ids.ts'
import type { Lesson, Variant } from '../format/lesson.ts'
import { textFileOf } from '../homework/files.ts'
import { parseHandIn, readHandIn, storedHandIn } from '../homework/handIn.ts'
import type { GivenAnswer } from '../homework/judge.ts'
import { studentKey } from '../homework/students.ts'

const PREFIX = 'dualscope.answers.'
const VERSION = 2
const LAST_STUDENT = 'dualscope.student'

export interface Sheet {
  key: string
  /** The identifier, which is empty until one is given. */
  student: string
  /** The latest answer to each question. */
  answers: Map<string, GivenAnswer>
  /** The ids of the answers that the student has not checked. Version 1 stored only checked answers. */
  unchecked: Set<string>
}

/** Null unless all of it can be read, and it is for this lesson. */
export function storedSheet(lesson: Lesson, key: string): Sheet | null {
  try {
    const data = JSON.parse(readLocal(key) ?? '')
    const { lesson: theirs, student, answers, damaged } = readHandIn(data)
    if (data.sheet > VERSION || damaged.length || !isFor(theirs, lesson)) return null
    return { key, student, answers, unchecked: new Set(data.unchecked) }
  } catch {
    return null
  }
}

export const sheetsOf = (lesson: Lesson): Sheet[] =>
  localKeys(PREFIX)
    .sort()
    .flatMap((key) => storedSheet(lesson, key) ?? [])

/** Its key is one under which nothing is stored, readable or not. */
export const blankSheet = (lesson: Lesson, student: string): Sheet => ({
  key: claimId(`${PREFIX}${identityOf(lesson)}.${studentKey(student)}`, new Set(localKeys(PREFIX))),
  student,
  answers: new Map(),
  unchecked: new Set(),
})

/** A new sheet with the answers of a saved hand-in. Throws a ProblemError if it is damaged or for another lesson. */
export async function sheetFromFile(lesson: Lesson, file: File): Promise<Sheet> {
  const { text } = await textFileOf(file.name, async () => new Uint8Array(await file.arrayBuffer()), file.size)
  if (text instanceof Error) throw text
  const { lesson: theirs, student, answers } = parseHandIn(text)
  if (!isFor(theirs, lesson)) refuse(`It is for another lesson, ${quoted(theirs.title)}.`)
  // A hand-in does not say what was checked. Tasks count as checked, or the next drag would replace their answers.
  const unchecked = new Set([...answers].flatMap(([id, answer]) => (typeof answer === 'object' ? [] : id)))
  return { ...blankSheet(lesson, student), answers, unchecked }
}

/** False if storage is full or blocked. */
export function storeSheet(lesson: Lesson, variant: Variant, { key, student, answers, unchecked }: Sheet): boolean {
  const stored = { ...storedHandIn(lesson, student, variant, answers), sheet: VERSION, unchecked: [...unchecked] }
  return writeLocal(key, JSON.stringify(stored))
}

/** Whoever last gave an identifier in this browser. It is offered as a choice, and never assumed. */
export const lastStudent = (): string => readLocal(LAST_STUDENT) ?? ''

/** A tab remembers its sheet through a reload. The next tab may be the next student's, and has to ask. */
const tabKeyOf = (lesson: Lesson): string => `dualscope.sheet.${identityOf(lesson)}`

export const sheetOfTab = (lesson: Lesson): Sheet | null =>
  storedSheet(lesson, readLocal(tabKeyOf(lesson), 'sessionStorage') ?? '')

export function rememberInTab(lesson: Lesson, { key, student }: Sheet): void {
  writeLocal(tabKeyOf(lesson), key, 'sessionStorage')
  if (student) writeLocal(LAST_STUDENT, student)
}
