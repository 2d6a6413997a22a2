import { quoted } from '../../core/problem/characters.ts'
import { refuse } from '../../core/problem/problem.ts'
import { SolverMissing } from '../../scene/oracle/generalParts.ts'
import { hasSameTitle, isFor } from '../format/ids.ts'
import { type Lesson, type Playing, type Question, questionsOf, type Variant } from '../format/lesson.ts'
import { looksLikeLesson } from '../format/recognise.ts'
import { decisionKeyOf, type Decisions, type JudgedAnswer, markAfter, remarkAfter } from './decisions.ts'
import type { TextFile } from './files.ts'
import { type HandIn, parseHandIn, revisionOf } from './handIn.ts'
import { judge, type Mark } from './judge.ts'
import { lookalikeWarning, visibleKey } from './students.ts'
import { isVaried, variantFor } from './variants.ts'

/** How hand-ins from before a renaming are matched to the lesson. The lecturer gives these. */
export interface Rulings {
  /** The ids or titles that the lesson has had. */
  lessons: string[]
  /** From an id that no question has, to that of the question which it answers. */
  questions: Map<string, string>
}

export const NO_RULINGS: Rulings = { lessons: [], questions: new Map() }

export interface Marked {
  file: string
  /** Null for a file that is no hand-in at all. Its answers and its numbers are those that were marked. */
  handIn: HandIn | null
  /** For each question, null if it is unanswered. Null for a file that could not be marked. */
  answers: (JudgedAnswer | null)[] | null
  /** About the file as a whole. `remarksOf` adds those about its answers. */
  remarks: string[]
  isDuplicate?: boolean
}

export const marksOf = ({ answers }: Marked, decisions: Decisions = new Map()): (Mark | null)[] | null =>
  answers && answers.map((judged) => judged && markAfter(decisions, judged))

export const remarksOf = ({ remarks, answers }: Marked, decisions: Decisions = new Map()): string[] => [
  ...remarks,
  ...(answers ?? []).flatMap((judged) => (judged ? remarkAfter(decisions, judged) : [])),
]

export const unreadCount = (rows: Marked[], decisions?: Decisions): number =>
  rows.flatMap((row) => marksOf(row, decisions) ?? []).filter((mark) => mark === 'unread').length

export const scoreOf = (marks: (Mark | null)[]): number => marks.filter((mark) => mark === 'right').length

const MOST_UNMATCHED_ANSWERS = 5

const unmatchedIdsIn = (lesson: Lesson, { answers }: HandIn): string[] => {
  const ids = new Set(questionsOf(lesson).map(({ question }) => question.id))
  return [...answers.keys()].filter((id) => !ids.has(id))
}

/** An answer moves only to a question that has none of its own. */
function withRulings(lesson: Lesson, handIn: HandIn, { questions }: Rulings): HandIn {
  const answers = new Map(handIn.answers)
  const isFree = (id: string): boolean =>
    !answers.has(id) && questionsOf(lesson).some(({ question }) => question.id === id)
  for (const id of unmatchedIdsIn(lesson, handIn)) {
    const [target, answer] = [questions.get(id), answers.get(id)]
    if (target && answer !== undefined && isFree(target)) answers.set(target, answer).delete(id)
  }
  return { ...handIn, answers }
}

function remarksOn(lesson: Lesson, handIn: HandIn, variant: Variant, revision: string): string[] {
  const { lesson: theirs, student, variant: seen } = handIn
  const lookalike = lookalikeWarning(student)
  const unmatched = unmatchedIdsIn(lesson, handIn)
  const remarks = [
    theirs.revision !== revision && 'It was made with another revision of the lesson.',
    !hasSameTitle(theirs, lesson) && `Its lesson had the title ${quoted(theirs.title)}.`,
    lookalike &&
      `Its identifier ${lookalike}${isVaried(lesson) ? ', and so has other numbers than its lookalike' : ''}.`,
    Object.keys(variant).some((name) => seen[name] !== variant[name]) &&
      'It shows other numbers than this identifier gives. It was marked with the identifier’s numbers.',
    ...unmatched.slice(0, MOST_UNMATCHED_ANSWERS).map((id) => `Its answer to ${quoted(id)} matches no question.`),
    unmatched.length > MOST_UNMATCHED_ANSWERS &&
      `${unmatched.length - MOST_UNMATCHED_ANSWERS} more of its answers match no question.`,
  ]
  return remarks.filter((remark) => typeof remark === 'string')
}

function judgeIn({ student, answers, damaged }: HandIn, playing: Playing, question: Question): JudgedAnswer | null {
  const { id } = question
  const answer = answers.get(id)
  if (answer === undefined && !damaged.includes(id)) return null
  const { mark, remark, expected }: Pick<JudgedAnswer, 'mark' | 'remark' | 'expected'> =
    answer === undefined ? { mark: 'unread', remark: 'The answer is damaged.' } : judge(playing, question, answer)
  return { questionId: id, answer, mark, remark, expected, decisionKey: decisionKeyOf(id, student, answer, expected) }
}

function markHandIn(lesson: Lesson, given: HandIn, rulings: Rulings, revision: string): Omit<Marked, 'file'> {
  const { id, title } = given.lesson
  if (!isFor(given.lesson, lesson) && !rulings.lessons.some((name) => name === id || name === title)) {
    refuse(`It is for another lesson, ${quoted(title)}.`)
  }
  // The student's numbers came from the id that the lesson had then.
  const variant = variantFor(id === lesson.id ? lesson : { ...lesson, seed: id }, given.student)
  const handIn = withRulings(lesson, given, rulings)
  const answers = questionsOf(lesson).map(({ step, question }) => judgeIn(handIn, { lesson, step, variant }, question))
  return { handIn: { ...handIn, variant }, answers, remarks: remarksOn(lesson, handIn, variant, revision) }
}

function markFile(lesson: Lesson, { name: file, text }: TextFile, rulings: Rulings, revision: string): Marked {
  let handIn: HandIn | null = null
  try {
    if (text instanceof Error) refuse(text.message)
    if (looksLikeLesson(text)) refuse('It is a lesson or a page of notes, and not a hand-in.')
    handIn = parseHandIn(text)
    return { file, ...markHandIn(lesson, handIn, rulings, revision) }
  } catch (error) {
    if (error instanceof SolverMissing) throw error
    // One hostile file must not stop the other 299.
    return { file, handIn, answers: null, remarks: [`Not marked. ${(error as Error).message}`] }
  }
}

/** A row for every file, by student, with those that could not be marked last. Yields how many are done. */
export function* markAll(lesson: Lesson, files: TextFile[], rulings = NO_RULINGS): Generator<number, Marked[]> {
  const revision = revisionOf(lesson)
  const rows: Marked[] = []
  const byStudent = new Map<string, Marked[]>()
  for (const file of files) {
    const row = markFile(lesson, file, rulings, revision)
    const key = visibleKey(row.handIn?.student ?? '')
    if (row.answers && !byStudent.has(key)) byStudent.set(key, [])
    if (row.answers) byStudent.get(key)?.push(row)
    yield rows.push(row)
  }
  for (const same of [...byStudent.values()].filter((own) => own.length > 1)) {
    for (const row of same) {
      row.isDuplicate = true
      row.remarks.unshift(`Duplicate: this student has ${same.length} hand-ins.`)
    }
  }
  const order = new Intl.Collator('en', { numeric: true })
  return rows.sort(
    (a, b) =>
      Number(!a.answers) - Number(!b.answers) ||
      order.compare(a.handIn?.student ?? '', b.handIn?.student ?? '') ||
      order.compare(a.file, b.file),
  )
}

const MOST_LISTED = 10

function commonest(names: string[]): [name: string, count: number][] {
  const counts = new Map<string, number>()
  for (const name of names) counts.set(name, (counts.get(name) ?? 0) + 1)
  return [...counts].sort((a, b) => b[1] - a[1]).slice(0, MOST_LISTED)
}

/** What a ruling could match: the titles of other lessons, and the ids that no question has, with how many files have each. */
export function unmatchedIn(lesson: Lesson, rows: Marked[]): Record<keyof Rulings, [string, number][]> {
  return {
    lessons: commonest(
      rows.flatMap(({ handIn, answers }) =>
        handIn && !answers && !isFor(handIn.lesson, lesson) ? handIn.lesson.title : [],
      ),
    ),
    questions: commonest(
      rows.flatMap(({ handIn, answers }) => (handIn && answers ? unmatchedIdsIn(lesson, handIn) : [])),
    ),
  }
}

/** The answers that share a decision, by their key, with the students who gave each. */
export function groupsOfAnswers(rows: Marked[]): Map<string, { judged: JudgedAnswer; students: string[] }> {
  const groups = new Map<string, { judged: JudgedAnswer; students: string[] }>()
  for (const { handIn, answers } of rows) {
    for (const judged of answers?.filter((one) => one !== null) ?? []) {
      if (!groups.has(judged.decisionKey)) groups.set(judged.decisionKey, { judged, students: [] })
      groups.get(judged.decisionKey)?.students.push(handIn?.student ?? '')
    }
  }
  return groups
}
