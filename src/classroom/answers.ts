// The answers to the lesson on screen, kept in the browser under the lesson and the student.
import { create } from 'zustand'
import { formatHandIn, parseHandIn } from '../lessons/handIn.ts'
import type { Answer } from '../lessons/judge.ts'
import type { Lesson, Variant } from '../lessons/lesson.ts'
import { isVaried, studentKey } from '../lessons/variants.ts'
import { readLocal, writeLocal } from '../storage/local.ts'

const STUDENT_KEY = 'dualscope.student'

interface Sheet {
  /** The identifier, which is empty until one is given. */
  student: string
  answers: Map<string, Answer>
  /** What is typed or chosen, where that is no longer the answer that was checked. */
  pending: Map<string, Answer>
  /** Set while a hand-in is being looked at. Nothing is then saved. */
  isReview: boolean
  isUnsaved: boolean
}

export const useSheet = create<Sheet>(() => ({
  student: '',
  answers: new Map(),
  pending: new Map(),
  isReview: false,
  isUnsaved: false,
}))

export const storedStudent = (): string => readLocal(STUDENT_KEY) ?? ''

/** Where the numbers do not vary, the answers do not depend on who gives them. */
const keyFor = (lesson: Lesson, student: string): string =>
  `dualscope.answers.${lesson.id}.${isVaried(lesson) ? studentKey(student) : ''}`

function storedAnswers(key: string): Map<string, Answer> | null {
  const text = readLocal(key)
  try {
    return text ? parseHandIn(text).answers : new Map()
  } catch {
    return null
  }
}

export function loadAnswers(lesson: Lesson, student = storedStudent()): void {
  useSheet.setState({
    student,
    answers: storedAnswers(keyFor(lesson, student)) ?? new Map(),
    pending: new Map(),
    isReview: false,
  })
}

export function rememberStudent(student: string): void {
  writeLocal(STUDENT_KEY, student)
  useSheet.setState({ student })
}

export function setPending(id: string, answer: Answer): void {
  useSheet.setState(({ pending }) => ({ pending: new Map(pending).set(id, answer) }))
}

export function recordAnswer(lesson: Lesson, variant: Variant, id: string, answer: Answer): void {
  const { student, answers: own, pending } = useSheet.getState()
  const key = keyFor(lesson, student)
  // Another tab may have answered something since. What cannot be read is left as it is.
  const stored = storedAnswers(key)
  const answers = new Map([...own, ...(useSheet.getState().isUnsaved ? [] : (stored ?? []))]).set(id, answer)
  const isUnsaved = !stored || !writeLocal(key, formatHandIn(lesson, student, variant, answers))
  useSheet.setState({ answers, isUnsaved, pending: new Map([...pending].filter(([other]) => other !== id)) })
}
