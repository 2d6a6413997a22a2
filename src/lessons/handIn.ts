// A student's answers, as a file and in the browser. They hold no marks: whoever reads them judges afresh.
import * as v from 'valibot'
import { checkBulk } from '../problem/bulk.ts'
import { decode } from '../problem/file/decode.ts'
import { LIMITS } from '../problem/limits.ts'
import { ProblemError, refuse } from '../problem/problem.ts'
import { parsed } from '../storage/schema.ts'
import { readSetup, storedSetup } from '../storage/setting.ts'
import { hashOf } from './hash.ts'
import type { Answer } from './judge.ts'
import type { Lesson, Variant } from './lesson.ts'

const HAND_IN_VERSION = 1
export const HAND_IN_BYTES = 1_000_000

export interface HandIn {
  lesson: { id: string; title: string; revision: string }
  student: string
  /** The varied numbers that the student saw. */
  variant: Variant
  /** By the question's id. */
  answers: Map<string, Answer>
}

const short = v.pipe(v.string(), v.maxLength(LIMITS.cellLength))
const HandInSchema = v.object({
  lesson: v.object({ id: short, title: short, revision: short }),
  student: short,
  variant: v.record(v.string(), v.number()),
  answers: v.array(v.tuple([short, v.union([short, v.number(), v.looseObject({})])])),
})

export const revisionOf = ({ source }: Lesson): string => hashOf(source.replace(/\s+/g, ' ').trim()).toString(36)

export function formatHandIn(lesson: Lesson, student: string, variant: Variant, answers: Map<string, Answer>): string {
  return JSON.stringify({
    handIn: HAND_IN_VERSION,
    lesson: { id: lesson.id, title: lesson.title.slice(0, LIMITS.nameLength), revision: revisionOf(lesson) },
    student,
    variant,
    answers: [...answers].map(([id, answer]) => [
      id,
      typeof answer === 'object' ? storedSetup({ ...answer, lesson: null }) : answer,
    ]),
  })
}

/** Throws a ProblemError that says why it cannot be read. */
export function parseHandIn(source: string | Uint8Array): HandIn {
  if (source.length > HAND_IN_BYTES) refuse(`It is past the limit of ${HAND_IN_BYTES / 1e6} MB.`)
  const text = typeof source === 'string' ? source : decode(source, [])
  if (!text.includes('handIn')) refuse(text.trim() ? 'It is not a hand-in.' : 'It is empty.')
  checkBulk(text, 'file')
  try {
    const data = JSON.parse(text.replace(/(?<!\p{Cc})\p{Cc}+$/u, ''))
    if (data.handIn > HAND_IN_VERSION) refuse(`It is version ${Number(data.handIn)}, from a newer Dualscope.`)
    const { answers, ...rest } = parsed(HandInSchema, data)
    return {
      ...rest,
      answers: new Map(
        answers.map(([id, answer]) => [id, typeof answer === 'object' ? readSetup(answer, answer.version) : answer]),
      ),
    }
  } catch (error) {
    refuse(
      error instanceof ProblemError && error.message.includes('newer') ? error.message : 'It is damaged or cut short.',
    )
  }
}
