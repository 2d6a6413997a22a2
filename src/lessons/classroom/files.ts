import { LESSON_LIMITS, LessonError } from '../format/lesson.ts'
import { normalisedLesson } from '../format/read.ts'
import { goToStep, lessonFrom, openFromOutside, placeOfStep } from './player.ts'
import { withSolver } from './solver.ts'
import { startWriting } from './storedLessons.ts'

function open(text: string): void | Promise<void> {
  try {
    const lesson = lessonFrom(text)
    const place = placeOfStep(lesson, lesson.steps[0])
    return openFromOutside(place)?.then(() => goToStep(place)) ?? goToStep(place)
  } catch (error) {
    if (error instanceof LessonError && text.length <= LESSON_LIMITS.withPictures) startWriting(normalisedLesson(text))
    throw error
  }
}

/** Plays a lesson's text. One with a mistake opens in the editor instead, where the mistake can be mended. */
export const openLessonText = async (text: string): Promise<void> => withSolver(() => open(text))
