// The sheet that goes with the lesson on screen.
import { create } from 'zustand'
import { cached } from '../../core/cached.ts'
import { readLocal } from '../../session/storage/local.ts'
import { builtInLessons } from '../course.ts'
import { identityOf } from '../format/ids.ts'
import { type Lesson, type Question, questionsOf, type Variant } from '../format/lesson.ts'
import type { HandIn } from '../homework/handIn.ts'
import type { GivenAnswer } from '../homework/judge.ts'
import { isVaried, variantFor } from '../homework/variants.ts'
import { askToKeepStorage } from './persistence.ts'
import { blankSheet, rememberInTab, type Sheet, sheetOfTab, sheetsOf, storedSheet, storeSheet } from './sheets.ts'

const SAMPLE_STUDENT = 'student 1'

interface SheetOnScreen extends Sheet {
  /** Only a student's `own` sheet is stored. While `asking`, nobody has said whose it is. */
  use: 'own' | 'asking' | 'preview' | 'review'
  /** The identity of the lesson that it goes with. */
  of: string | null
  /** In a review, the numbers by which the hand-in was marked. */
  variant: Variant | null
  isUnsaved: boolean
}

const NO_SHEET: SheetOnScreen = {
  key: '',
  student: '',
  answers: new Map(),
  unchecked: new Set(),
  use: 'asking',
  of: null,
  variant: null,
  isUnsaved: false,
}

export const useSheet = create<SheetOnScreen>(() => NO_SHEET)

/** In the built-in course, the controls for handing in show only once someone has asked for them. */
export const useHandIn = create(() => ({ isAskedFor: false }))

/** Sheets that could not be stored. They last as long as the page, whatever else is opened meanwhile. */
const unsaved = new Map<string, SheetOnScreen>()

function show(sheet: Partial<SheetOnScreen>): void {
  const last = useSheet.getState()
  if (last.isUnsaved) unsaved.set(last.key, last)
  useSheet.setState({ ...NO_SHEET, ...(unsaved.get(sheet.key ?? '') ?? sheet) })
  unsaved.delete(sheet.key ?? '')
}

export const putSheetAway = (): void => show({})

/** Every sheet that this browser has for a lesson. */
export function knownSheets(lesson: Lesson): Sheet[] {
  const held = [...unsaved.values(), useSheet.getState()].filter(
    (one) => one.isUnsaved && one.of === identityOf(lesson),
  )
  return [...held, ...sheetsOf(lesson).filter(({ key }) => !held.some((one) => one.key === key))]
}

const variantsOf = cached<Lesson, Map<string, Variant>>(() => new Map())

/** Drawing may need the general solver, so a student's numbers are drawn before their sheet is shown. */
function variantOf(lesson: Lesson, student = ''): Variant {
  const variants = variantsOf(lesson)
  if (!variants.has(student)) variants.set(student, variantFor(lesson, student || SAMPLE_STUDENT))
  return variants.get(student) as Variant
}

export function variantOnSheet(lesson: Lesson): Variant {
  const { student, variant } = useSheet.getState()
  return variant ?? variantOf(lesson, student)
}

/** The sheet to open without asking who is answering. Null if it could be another student's homework. */
function likelySheet(lesson: Lesson): Sheet | null {
  const [first, second] = knownSheets(lesson)
  if (isVaried(lesson)) return null
  if (!first || !questionsOf(lesson).length) return blankSheet(lesson, '')
  return !second && !first.student && builtInLessons().includes(lesson) ? first : null
}

/** Opens the sheet for a lesson, unless it is open already. */
export function takeSheetFor(lesson: Lesson, isPreview: boolean): void {
  const of = identityOf(lesson)
  const { of: shown, use } = useSheet.getState()
  if (of === shown && isPreview === (use === 'preview')) return
  const sheet = isPreview ? null : (sheetOfTab(lesson) ?? likelySheet(lesson))
  variantOf(lesson, sheet?.student)
  show({ ...sheet, of, use: isPreview ? 'preview' : sheet ? 'own' : 'asking' })
}

export function reviewSheet(lesson: Lesson, { student, answers, variant }: HandIn): void {
  show({ student, answers, variant, of: identityOf(lesson), use: 'review' })
}

/** Takes in what another tab has written since. */
export function syncSheet(lesson: Lesson): void {
  const { key, use, student, isUnsaved } = useSheet.getState()
  if (use !== 'own' || isUnsaved || readLocal(key) === null) return
  const stored = storedSheet(lesson, key)
  // What has become unreadable, or another student's, is left as it is.
  const isOwn = stored && (!student || stored.student === student)
  useSheet.setState(isOwn ? stored : { key: blankSheet(lesson, student).key })
}

function amend(lesson: Lesson, edit: (sheet: Sheet) => Partial<Sheet>): void {
  syncSheet(lesson)
  const sheet = { ...useSheet.getState(), ...edit(useSheet.getState()) }
  if (sheet.use === 'own') {
    sheet.isUnsaved = !storeSheet(lesson, variantOnSheet(lesson), sheet)
    rememberInTab(lesson, sheet)
    // Firefox asks the user, which is not worth an interruption in self-study.
    if (sheet.student || !builtInLessons().includes(lesson)) askToKeepStorage()
  }
  if (sheet.use === 'own' || sheet.use === 'preview') useSheet.setState(sheet)
}

export function chooseSheet(lesson: Lesson, sheet: Sheet): void {
  variantOf(lesson, sheet.student)
  show({ ...sheet, of: identityOf(lesson), use: 'own' })
  amend(lesson, () => ({}))
}

/** Gives a name to a sheet that has none. */
export const signSheet = (lesson: Lesson, name: string): void =>
  amend(lesson, ({ student }) => ({ student: student || name }))

/** A prediction stands once it has been revealed. */
export function isLocked({ id, kind }: Question): boolean {
  const { answers, unchecked, use } = useSheet.getState()
  return use === 'review' || (use === 'own' && kind === 'predict' && answers.has(id) && !unchecked.has(id))
}

/** Empty text takes an answer back. */
export function recordAnswer(lesson: Lesson, question: Question, answer: GivenAnswer, isChecked: boolean): void {
  amend(lesson, (sheet) => {
    if (isLocked(question)) return {}
    const [answers, unchecked] = [new Map(sheet.answers).set(question.id, answer), new Set(sheet.unchecked)]
    if (answer === '') answers.delete(question.id)
    if (isChecked || answer === '') unchecked.delete(question.id)
    else unchecked.add(question.id)
    return { answers, unchecked }
  })
}
