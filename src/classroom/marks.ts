// Marking in the page.
import { create } from 'zustand'
import { builtInLessons } from '../lessons/course.ts'
import type { HandIn } from '../lessons/handIn.ts'
import type { Lesson, Question, Step } from '../lessons/lesson.ts'
import { markAll, type Marked, type Submission } from '../lessons/marking.ts'
import { parseLesson } from '../lessons/read.ts'
import { refuse } from '../problem/problem.ts'
import { useDisplay } from '../state/display.ts'
import { useSession } from '../state/session.ts'
import { manuscripts } from './manuscripts.ts'
import { answeredScene, lessonFrom, openStep, placeOfStep, type Playing, playingAt } from './player.ts'

/** How long to mark before letting the page draw. */
const SLICE_MS = 30

export const useMarks = create<{ lesson: Lesson | null; rows: Marked[]; done: number; total: number }>(() => ({
  lesson: null,
  rows: [],
  done: 0,
  total: 0,
}))

/** The lesson on screen if any hand-in is for it, else the one in this browser that most of them are for. */
function lessonFor(submissions: Submission[]): Lesson {
  const votes = new Map<string, number>()
  for (const { content } of submissions) {
    const id =
      content instanceof Error
        ? undefined
        : /"id": *"([\w-]+)"/.exec(new TextDecoder().decode(content.subarray(0, 200)))?.[1]
    if (id) votes.set(id, (votes.get(id) ?? 0) + 1)
  }
  const onScreen = playingAt(useSession.getState().lesson, '')?.lesson
  if (onScreen && (votes.has(onScreen.id) || !votes.size)) return onScreen
  const own = manuscripts().flatMap(({ text }) => {
    try {
      return parseLesson(text)
    } catch {
      return []
    }
  })
  const [best] = [...builtInLessons(), ...own]
    .filter(({ id }) => votes.has(id))
    .sort((a, b) => Number(votes.get(b.id)) - Number(votes.get(a.id)))
  if (!best) {
    return onScreen ?? refuse('The lesson that they answer is not here. Open it first, or drop its file with them.')
  }
  return builtInLessons().includes(best) ? best : lessonFrom(best.source)
}

let newest = 0

export async function markInPage(submissions: Submission[], source?: string): Promise<void> {
  const lesson = source === undefined ? lessonFor(submissions) : lessonFrom(source)
  const ticket = ++newest
  useMarks.setState({ lesson, rows: [], done: 0, total: submissions.length })
  useDisplay.setState({ isMarking: true, isWriting: false })
  const marking = markAll(lesson, submissions)
  for (let sliceEnd = 0, step = marking.next(); ticket === newest; step = marking.next()) {
    if (step.done) return useMarks.setState({ rows: step.value, done: submissions.length })
    if (performance.now() < sliceEnd) continue
    useMarks.setState({ done: step.value })
    await new Promise((resolve) => setTimeout(resolve))
    sliceEnd = performance.now() + SLICE_MS
  }
}

export function showAnswer(lesson: Lesson, step: Step, question: Question, handIn: HandIn): void {
  const place = placeOfStep(lesson, step)
  const playing = playingAt(place, handIn.student) as Playing
  openStep(place, answeredScene({ ...playing, step: { ...step, questions: [question] } }, handIn.answers), handIn)
  useDisplay.setState({ isMarking: false })
}
