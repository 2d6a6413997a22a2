import { quoted } from '../problem/characters.ts'
import { refuse } from '../problem/problem.ts'
import { csvOf, textCell } from '../words/csv.ts'
import { type HandIn, parseHandIn, revisionOf } from './handIn.ts'
import { judge } from './judge.ts'
import type { Lesson, Question, Step } from './lesson.ts'
import { studentKey, variantFor } from './variants.ts'

export interface Submission {
  name: string
  /** The file's bytes, or why there are none. */
  content: Uint8Array | Error
}

export interface Marked {
  file: string
  /** Null for a file that is no hand-in at all. */
  handIn: HandIn | null
  /** For each question, whether it is right, or null if it is unanswered. Null for a file that could not be marked. */
  marks: (boolean | null)[] | null
  remarks: string[]
}

export const questionsOf = ({ steps }: Lesson): { step: Step; question: Question }[] =>
  steps.flatMap((step) => step.questions.map((question) => ({ step, question })))

export const scoreOf = (marks: (boolean | null)[]): number => marks.filter(Boolean).length

function markOne(lesson: Lesson, revision: string, { name: file, content }: Submission): Marked {
  let handIn: HandIn | null = null
  try {
    if (content instanceof Error) refuse(content.message)
    const { answers, student, variant: seen, lesson: theirs } = (handIn = parseHandIn(content))
    if (theirs.id !== lesson.id) refuse(`It is for another lesson, ${quoted(theirs.title)}.`)
    const variant = variantFor(lesson, student)
    const remarks = [
      ...(theirs.revision === revision ? [] : ['It was made with another revision of the lesson.']),
      ...(Object.keys(variant).every((name) => seen[name] === variant[name])
        ? []
        : ['Its numbers are not those of this identifier, by which it was marked.']),
    ]
    const marks = questionsOf(lesson).map(({ step, question }) => {
      const answer = answers.get(question.id)
      return answer === undefined ? null : judge(step, question, answer, variant).isRight
    })
    return { file, handIn, marks, remarks }
  } catch (error) {
    // One hostile file must not stop the other 299.
    return { file, handIn, marks: null, remarks: [`Not marked. ${(error as Error).message}`] }
  }
}

/** A row for every file, by student, with those that could not be marked last. Yields how many are done. */
export function* markAll(lesson: Lesson, submissions: Submission[]): Generator<number, Marked[]> {
  const revision = revisionOf(lesson)
  const rows: Marked[] = []
  const byStudent = new Map<string, Marked[]>()
  for (const submission of submissions) {
    const row = markOne(lesson, revision, submission)
    const key = studentKey(row.handIn?.student ?? '')
    if (row.marks && !byStudent.has(key)) byStudent.set(key, [])
    if (row.marks) byStudent.get(key)?.push(row)
    yield rows.push(row)
  }
  for (const same of byStudent.values()) {
    if (same.length > 1) {
      for (const row of same) row.remarks.unshift(`Duplicate: this student has ${same.length} hand-ins.`)
    }
  }
  const order = new Intl.Collator('en', { numeric: true })
  return rows.sort(
    (a, b) =>
      Number(!a.marks) - Number(!b.marks) ||
      order.compare(a.handIn?.student ?? '', b.handIn?.student ?? '') ||
      order.compare(a.file, b.file),
  )
}

export function marksCsv(lesson: Lesson, rows: Marked[]): string {
  const ids = questionsOf(lesson).map(({ question }) => question.id)
  return csvOf([
    ['student', 'score', 'out of', ...ids.map(textCell), 'file', 'remarks'],
    ...rows.map(({ file, handIn, marks, remarks }) => [
      textCell(handIn?.student ?? ''),
      ...(marks ? [scoreOf(marks), ids.length] : ['', '']),
      ...ids.map((_, i) => (typeof marks?.[i] === 'boolean' ? Number(marks[i]) : '')),
      textCell(file),
      textCell(remarks.join(' ')),
    ]),
  ])
}
