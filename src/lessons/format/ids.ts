// The ids by which links, stored answers and hand-ins name a lesson and its parts.
import { LIMITS } from '../../core/problem/limits.ts'
import { hashOf } from './hash.ts'
import { type Lesson, questionsOf } from './lesson.ts'

const folded = (title: string): string => title.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase()

export const slugOf = (title: string): string =>
  folded(title)
    .replace(/[^a-z\d]+/g, '-')
    .slice(0, 50)
    .replace(/^-|-$/g, '')

/** The id of a lesson that gives none. Students' numbers come from it, so it must never change. */
export const idOfTitle = (title: string): string => slugOf(title) || `lesson-${hashOf(title).toString(36)}`

const lettersOf = (title: string): string => folded(title.slice(0, LIMITS.nameLength)).replace(/[^\p{L}\p{N}]+/gu, '')

/** Whether other titles give the same id, as “Задание 1” and “Тест 1” both give `1`. */
const isAbridged = (title: string): boolean => !!slugOf(title) && lettersOf(slugOf(title)) !== lettersOf(title)

/** An id that no lesson of another title has. */
export const distinctIdOf = (title: string): string =>
  isAbridged(title) ? `${slugOf(title)}-${hashOf(lettersOf(title)).toString(36)}` : idOfTitle(title)

type Named = Pick<Lesson, 'id' | 'title'>

export const hasSameTitle = (one: Named, other: Named): boolean => lettersOf(one.title) === lettersOf(other.title)

/** The name under which a lesson is stored. It tells apart two titles that give the same id. */
export const identityOf = ({ id, title }: Named): string => (id === idOfTitle(title) ? distinctIdOf(title) : id)

/** Whether answers that carry this id and title belong to the lesson. */
export const isFor = (theirs: Named, lesson: Lesson): boolean =>
  identityOf(theirs) === identityOf(lesson) || (lesson.hasOwnId && theirs.id === lesson.id)

/** `wanted`, or failing that the first of `wanted-2`, `wanted-3`, … that is free. It is then taken. */
export function claimId(wanted: string, taken: Set<string>): string {
  let id = wanted
  for (let count = 2; taken.has(id); count++) id = `${wanted}-${count}`
  taken.add(id)
  return id
}

export interface Insertion {
  /** It goes at the end of this line. */
  line: number
  text: string
}

/** What to write into a lesson so that its ids, and its students' numbers, outlast any rewording. No new question gets a `retired` id. */
export function lastingIds(lesson: Lesson, retired: string[] = []): Insertion[] {
  const taken = new Set([...retired, ...questionsOf(lesson).map(({ question }) => question.id)])
  const unused = (wanted: string): string => (retired.includes(wanted) ? claimId(wanted, taken) : wanted)
  const { id, title, hasOwnId, line, seed, vary, steps } = lesson
  const lasting = distinctIdOf(title)
  const needsSeed = lasting !== id && seed === id && Object.keys(vary).length > 0
  return [
    ...(hasOwnId ? [] : [{ line: line - 1, text: `\nid: ${lasting}${needsSeed ? `\nseed: ${seed}` : ''}` }]),
    ...steps.flatMap((step) => [
      ...(step.hasOwnId ? [] : [{ line: step.line, text: ` {#${step.id}}` }]),
      ...step.questions.flatMap((one) => (one.hasOwnId ? [] : { line: one.line - 1, text: `\nid: ${unused(one.id)}` })),
    ]),
  ]
}

/** Appends the text, after removing any # signs that close a heading. */
export const withInsertion = (line: string, text: string): string => line.trimEnd().replace(/(?:\s#+)?$/, text)
