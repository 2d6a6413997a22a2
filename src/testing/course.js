import { builtInLessons } from '../lessons/course.ts'
import { setupFor } from '../lessons/format/staging.ts'
import { subjectOfDraft } from '../scene/setup/draft/formula.ts'

/** Every step of the built-in course, with its scene. */
export const STEPS = builtInLessons().flatMap((lesson) =>
  lesson.steps.map((step) => ({
    name: `${lesson.id}.${step.id}`,
    lesson,
    step,
    setup: setupFor(step.staging, {}, ''),
  })),
)

export const problemOf = ({ draft }) => subjectOfDraft(draft).paper
