// Each student's own numbers.
import { ProblemError } from '../../core/problem/problem.ts'
import type { Secret } from '../../scene/setup/secrets.ts'
import { isMet } from '../format/conditions.ts'
import { hashOf } from '../format/hash.ts'
import { type Lesson, LessonError, type Located, type Staging, stagingsOf, type Variant } from '../format/lesson.ts'
import { momentFor, releasedMomentFor } from '../format/solving.ts'
import { setupFor } from '../format/staging.ts'
import { studentKey } from './students.ts'

/** `checkLesson` must succeed within a tenth as many draws, so a real student is very unlikely to run out. */
const DRAWS = 1000

export const isVaried = ({ vary }: Lesson): boolean => Object.keys(vary).length > 0

/** The conditions on the varied numbers, each with the scene and the secrets under which it is read. */
export function keepsOf({ keep, hide, steps }: Lesson): { keep: Located; staging: Staging; hidden: Secret[] }[] {
  return [
    // The front matter's `keep` is read with nothing hidden. Changing that would change students' numbers.
    ...(keep ? [{ keep, staging: steps[0].staging, hidden: [] }] : []),
    ...steps.flatMap((step) => (step.keep ? { ...step, keep: step.keep, hidden: [...hide, ...step.hide] } : [])),
  ]
}

export function drawFor({ seed, vary }: Lesson, identifier: string, draw: number): Variant {
  const pick = (name: string, values: number[]): number =>
    values[hashOf([seed, studentKey(identifier), name, draw].join('\n')) % values.length]
  return Object.fromEntries(Object.entries(vary).map(([name, values]) => [name, pick(name, values)]))
}

/** The index in `keepsOf` of the first condition that the numbers fail, or −1. Throws a ProblemError if a scene is invalid. */
export function firstUnmet(lesson: Lesson, numbers: Variant): number {
  const solve = lesson.version < 3 ? releasedMomentFor : momentFor
  const unmet = keepsOf(lesson).findIndex(
    ({ keep, staging, hidden }) => !isMet(keep, { moment: solve(setupFor(staging, numbers, ''), hidden), numbers }),
  )
  if (unmet < 0) for (const staging of stagingsOf(lesson)) setupFor(staging, numbers, '')
  return unmet
}

/** The first draw for which every scene is valid, and every condition is met. */
export function variantFor(lesson: Lesson, identifier: string, draws = DRAWS): Variant {
  if (!isVaried(lesson)) return {}
  let [refusal, furthest]: [unknown, number] = [null, -1]
  for (let draw = 0; draw < draws; draw++) {
    const numbers = drawFor(lesson, identifier, draw)
    try {
      const unmet = firstUnmet(lesson, numbers)
      if (unmet < 0) return numbers
      furthest = Math.max(furthest, unmet)
    } catch (error) {
      if (!(error instanceof ProblemError)) throw error
      refusal = error
    }
  }
  if (refusal) throw refusal
  const { keep } = keepsOf(lesson)[furthest]
  const advice = keep === lesson.keep ? ' It is about the first scene: for a later one, put “keep” there.' : ''
  throw new LessonError(
    keep.line,
    `None of ${draws} draws of the varied numbers met this condition. Widen it, or change their values.${advice}`,
  )
}
