// Marking in the page.
import { create } from 'zustand'
import { refuse } from '../../core/problem/problem.ts'
import { formatTime } from '../../core/words/numbers.ts'
import { useDisplay } from '../../session/state/display.ts'
import { builtInLessons } from '../course.ts'
import { identityOf, isFor } from '../format/ids.ts'
import type { Lesson, Question, Step } from '../format/lesson.ts'
import { parseLesson } from '../format/read.ts'
import { looksLikeLesson } from '../format/recognise.ts'
import type { Decision } from '../homework/decisions.ts'
import type { TextFile } from '../homework/files.ts'
import { parseHandIn } from '../homework/handIn.ts'
import { markAll, type Marked, type Rulings } from '../homework/marking.ts'
import { reviewSheet } from './answers.ts'
import { writtenLessons, openedLessons } from './storedLessons.ts'
import { answeredScene, lessonFrom, nowPlaying, openStep, placeOfStep } from './player.ts'
import { afterLoading } from './solver.ts'
import { type Decided, NOTHING_DECIDED, storedDecisions, storeDecisions } from './storedDecisions.ts'

/** How long to mark before letting the page draw. */
const SLICE_MS = 30
/** How many files are read to find which lesson a batch answers, and how many lessons among the files are offered as its key. */
const [MOST_SAMPLED, MOST_KEYS] = [50, 20]

/** A lesson that the files could be marked by. */
export interface Key {
  lesson: Lesson
  origin: string
  file?: TextFile
}

interface Marks extends Decided {
  files: TextFile[]
  keys: Key[]
  key: Key | null
  rows: Marked[]
  done: number
  /** The row whose answers were last opened in their scene. */
  reviewed: Marked | null
  /** Whether storage refused the last decision. */
  isUnsaved: boolean
}

export const useMarks = create<Marks>(() => ({
  files: [],
  keys: [],
  key: null,
  ...NOTHING_DECIDED,
  rows: [],
  done: 0,
  reviewed: null,
  isUnsaved: false,
}))

function readable<Value>(read: (text: string) => Value, text: string | Error): Value[] {
  try {
    return typeof text === 'string' ? [read(text)] : []
  } catch {
    return []
  }
}

/** The lecturer's own copies come first, since a lesson among the files may be an old one, or a student's. */
function keysFor(files: TextFile[]): Key[] {
  const keyOf = (text: string | Error, origin: string, file?: TextFile): Key[] =>
    readable(parseLesson, text).map((lesson) => ({ lesson, origin, file }))
  const onScreen = nowPlaying()?.lesson
  const found: Key[] = [
    ...(onScreen ? [{ lesson: onScreen, origin: 'the lesson on screen' }] : []),
    ...writtenLessons().flatMap(({ text, savedAt }) => keyOf(text, `written here, ${formatTime(savedAt)}`)),
    ...files
      .filter(({ text }) => typeof text === 'string' && looksLikeLesson(text))
      .sort((a, b) => a.name.split('/').length - b.name.split('/').length)
      .slice(0, MOST_KEYS)
      .flatMap((file) => keyOf(file.text, `the file ${file.name}`, file)),
    ...openedLessons().flatMap(({ text, savedAt }) => keyOf(text, `opened here, ${formatTime(savedAt)}`)),
    ...builtInLessons().map((lesson) => ({ lesson, origin: 'built in' })),
  ]
  const named = files
    .filter(({ text }) => typeof text === 'string' && text.includes('handIn'))
    .slice(0, MOST_SAMPLED)
    .flatMap(({ text }) => readable(parseHandIn, text))
  const handInsFor = ({ lesson }: Key): number => named.filter((handIn) => isFor(handIn.lesson, lesson)).length
  return found
    .filter((key, i) => found.findIndex(({ lesson }) => lesson.source === key.lesson.source) === i)
    .filter((key) => handInsFor(key) || key.origin !== 'built in')
    .sort((a, b) => handInsFor(b) - handInsFor(a))
}

/** What is stored, which another tab may have added to. Decisions that could not be stored last as long as the page. */
function decidedFor(lesson: Lesson): Decided {
  const { key, rulings, decisions, isUnsaved } = useMarks.getState()
  if (isUnsaved && key && identityOf(key.lesson) === identityOf(lesson)) return { rulings, decisions }
  return storedDecisions(lesson) ?? NOTHING_DECIDED
}

function amend(lesson: Lesson, changed: Partial<Decided>): void {
  const decided = { ...decidedFor(lesson), ...changed }
  useMarks.setState({ ...decided, isUnsaved: !storeDecisions(lesson, decided) })
}

/** Null takes a decision back. */
export function decide(decisionKey: string, decision: Decision | null): void {
  const { lesson } = useMarks.getState().key as Key
  const decisions = new Map(decidedFor(lesson).decisions)
  if (decision) decisions.set(decisionKey, decision)
  else decisions.delete(decisionKey)
  amend(lesson, { decisions })
}

let newest = 0

async function mark(key: Key, newRulings?: Rulings): Promise<void> {
  if (!builtInLessons().includes(key.lesson)) key.lesson = lessonFrom(key.lesson.source)
  const run = ++newest
  if (newRulings) amend(key.lesson, { rulings: newRulings })
  const { rulings, decisions } = decidedFor(key.lesson)
  useMarks.setState({ key, rulings, decisions, rows: [], done: 0, reviewed: null })
  useDisplay.setState({ isMarking: true, isWriting: false })
  const files = useMarks.getState().files.filter((file) => file !== key.file)
  const marking = markAll(key.lesson, files, rulings)
  for (let sliceEnd = 0, step = marking.next(); run === newest; step = marking.next()) {
    if (step.done) return useMarks.setState({ rows: step.value })
    if (performance.now() < sliceEnd) continue
    useMarks.setState({ done: step.value })
    await new Promise((resolve) => setTimeout(resolve))
    sliceEnd = performance.now() + SLICE_MS
  }
}

/** If it meets a problem that needs the general solver, it starts again once that is loaded. */
export const markBy = (key: Key, newRulings?: Rulings): Promise<void> =>
  mark(key, newRulings).catch((error) => afterLoading(error, () => mark(key, newRulings)))

export async function markInPage(files: TextFile[]): Promise<void> {
  const keys = keysFor(files)
  if (!keys.length) refuse('This browser does not have their lesson. Open it first, or drop its file with them.')
  useMarks.setState({ files, keys })
  return markBy(keys[0])
}

export function showAnswer(lesson: Lesson, step: Step, question: Question, row: Marked): void {
  if (!row.handIn) return
  useMarks.setState({ reviewed: row })
  reviewSheet(lesson, row.handIn)
  openStep(placeOfStep(lesson, step), (playing) => answeredScene(playing, [question]))
  useDisplay.setState({ isMarking: false })
}
