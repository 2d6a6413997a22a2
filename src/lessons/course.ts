import type { LessonPlace } from '../scene/setup/setting.ts'
import type { Lesson, Step } from './format/lesson.ts'
import { parseLesson } from './format/read.ts'

const FILES = import.meta.glob<string>('./course/*.md', { eager: true, query: '?raw', import: 'default' })

let lessons: Lesson[] | undefined

/** The built-in lessons, in the order of their files' names. */
export const builtInLessons = (): Lesson[] =>
  (lessons ??= Object.keys(FILES)
    .sort()
    .map((path) => parseLesson(FILES[path])))

/** The heading of each group of lessons, by the id of its first. */
export const AUDIENCES: Record<string, string> = {
  circle: 'For a first course',
  lp: 'For operations research',
  nonconvex: 'For nonconvex optimisation',
  weak: 'For readers of the paper',
  budget: 'For economics, engineering and machine learning',
}

/** Version 1 links named steps by number. This is where each one's topic is now. */
const NUMBERED: Record<string, string[]> = {
  hard: ['nonconvex.saddle', 'nonconvex.local', 'nonconvex.descent', 'nonconvex.stuck'],
  fraction: ['fraction.freeze', 'fraction.trade-off', 'fraction.best', 'fraction.find'],
  weak: ['weak.bowl', 'weak.floor', 'weak.terms', 'weak.domain', 'weak.climb'],
  strong: ['strong.hill', 'strong.touch', 'strong.active', 'strong.idle', 'strong.loosen'],
  singular: ['singular.cliff', 'singular.no-cliff', 'singular.twins', 'singular.tie'],
  gap: ['gap.flat', 'gap.by-hand', 'fraction.gap', 'gap.split', 'gap.close'],
}

export function builtInStep({ id, step }: LessonPlace): { lesson: Lesson; step: Step } | null {
  const isNumbered = Object.hasOwn(NUMBERED, id) && /^\d+$/.test(step)
  const [lessonId, stepId] = isNumbered ? (NUMBERED[id][Number(step) - 1]?.split('.') ?? []) : [id, step]
  const lesson = builtInLessons().find((one) => one.id === lessonId)
  const found = stepId ? lesson?.steps.find((one) => one.id === stepId) : lesson?.steps[0]
  return lesson && found ? { lesson, step: found } : null
}
