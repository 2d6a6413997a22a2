// A student's answers, as a file and in the browser. They hold no marks: whoever reads them judges afresh.
import * as v from 'valibot'
import { cached } from '../../core/cached.ts'
import { checkBulk } from '../../core/problem/bulk.ts'
import { LIMITS } from '../../core/problem/limits.ts'
import { refuse } from '../../core/problem/problem.ts'
import { readSetup, storedSetup } from '../../scene/setup/stored/setting.ts'
import { hashOf } from '../format/hash.ts'
import type { Lesson, Variant } from '../format/lesson.ts'
import type { GivenAnswer } from './judge.ts'

const HAND_IN_VERSION = 1
const HAND_IN_CHARACTERS = 1_000_000

export interface HandIn {
  lesson: { id: string; title: string; revision: string }
  student: string
  /** The varied numbers that the student saw. */
  variant: Variant
  /** By the question's id. */
  answers: Map<string, GivenAnswer>
  /** The ids of the answers that cannot be read. */
  damaged: string[]
}

const short = v.pipe(v.string(), v.maxLength(LIMITS.cellLength))
const HandInSchema = v.object({
  lesson: v.object({ id: short, title: short, revision: short }),
  student: short,
  variant: v.record(v.string(), v.number()),
  answers: v.array(v.tuple([short, v.unknown()])),
})

export const revisionOf = cached(({ source }: Lesson): string =>
  hashOf(source.replace(/\s+/g, ' ').trim()).toString(36),
)

export function storedHandIn(
  lesson: Lesson,
  student: string,
  variant: Variant,
  answers: Map<string, GivenAnswer>,
): object {
  return {
    handIn: HAND_IN_VERSION,
    lesson: { id: lesson.id, title: lesson.title.slice(0, LIMITS.nameLength), revision: revisionOf(lesson) },
    student,
    variant,
    answers: [...answers].map(([id, answer]) => [
      id,
      typeof answer === 'object' ? storedSetup({ ...answer, lesson: null }) : answer,
    ]),
  }
}

export const formatHandIn = (...given: Parameters<typeof storedHandIn>): string =>
  JSON.stringify(storedHandIn(...given))

function answerIn(data: unknown): GivenAnswer | null {
  if (typeof data === 'number' || v.is(short, data)) return data
  try {
    return readSetup(data, Object(data).version)
  } catch (error) {
    return /newer/.test((error as Error).message) ? refuse((error as Error).message) : null
  }
}

const refuseDamaged = (): never => refuse('It is damaged or cut short.')

/** Throws a ProblemError that says why it cannot be read. One damaged answer does not cost the others. */
export function readHandIn(data: unknown): HandIn {
  const { handIn: version } = Object(data)
  if (version > HAND_IN_VERSION) refuse(`It is version ${Number(version)}, from a newer Dualscope.`)
  const result = v.safeParse(HandInSchema, data, { abortEarly: true })
  const { answers, ...rest } = result.success ? result.output : refuseDamaged()
  const read = answers.map(([id, answer]) => [id, answerIn(answer)] as const)
  return {
    ...rest,
    answers: new Map(read.filter((entry): entry is [string, GivenAnswer] => entry[1] !== null)),
    damaged: read.flatMap(([id, answer]) => (answer === null ? id : [])),
  }
}

export function parseHandIn(text: string): HandIn {
  if (text.length > HAND_IN_CHARACTERS) refuse(`It is past the limit of ${HAND_IN_CHARACTERS / 1e6} MB.`)
  if (!text.includes('handIn')) refuse(text.trim() ? 'It is not a hand-in.' : 'It is empty.')
  checkBulk(text, 'file')
  let data: unknown
  try {
    data = JSON.parse(text.replace(/(?<!\p{Cc})\p{Cc}+$/u, ''))
  } catch {
    refuseDamaged()
  }
  return readHandIn(data)
}
