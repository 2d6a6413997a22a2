import { readCells } from '../draft/draft.ts'
import { exampleDraft, type Setup } from '../draft/setup.ts'
import { FIELDS, SYMBOLS } from '../problem/problem.ts'
import type { Moment } from '../scene/moment.ts'
import { DEFAULT_SETTING, type LessonPlace } from '../scene/setting.ts'
import { GAP, SINGULAR } from './boundary.ts'
import { STRONG, WEAK } from './duality.ts'
import { type Judgement, type Lesson, type Step, type Task, wrong } from './lesson.ts'
import { FRACTION, WHY_HARD } from './primal.ts'

export const LESSONS = [WHY_HARD, FRACTION, WEAK, STRONG, SINGULAR, GAP]

export const PLACES: LessonPlace[] = LESSONS.flatMap(({ id, steps }) => steps.map((_, i) => ({ id, step: i + 1 })))

export function lessonAt(place: LessonPlace | null): Lesson | undefined {
  return LESSONS.find((lesson) => lesson.id === place?.id)
}

export function stepAt(place: LessonPlace): Step | undefined {
  return lessonAt(place)?.steps[place.step - 1]
}

/** The place so many steps on, across lessons. */
export function placeAfter({ id, step }: LessonPlace, offset: number): LessonPlace | undefined {
  return PLACES[PLACES.findIndex((place) => place.id === id && place.step === step) + offset]
}

/** The scene that a step sets. */
export function setupAt(place: LessonPlace): Setup | undefined {
  const step = stepAt(place)
  const draft = step && exampleDraft(step.example)
  return draft && { ...DEFAULT_SETTING, ...step.setting, lesson: place, draft }
}

export function judgeTask(example: string, { judge, mayEdit = [] }: Task, moment: Moment): Judgement {
  const draft = exampleDraft(example)
  const given = draft && readCells(draft.cells).problem
  const { problem } = moment.scene.model
  const changed = FIELDS.find(
    (field) => !mayEdit.includes(field) && JSON.stringify(problem[field]) !== JSON.stringify(given?.[field]),
  )
  return changed
    ? wrong(`This task keeps ${SYMBOLS[changed]} as it was given. Reset the step and try again.`)
    : judge(moment)
}
