import { LESSON_LIMITS, LessonError } from '../format/lesson.ts'
import { normalisedLesson } from '../format/read.ts'
import { startWriting } from './storedLessons.ts'
import { goToStep, lessonFrom, openFromOutside, placeOfStep } from './player.ts'

/** Plays a lesson's text. One with a mistake opens in the editor, at least, where the mistake can be mended. */
export function openLessonText(text: string): void {
  try {
    const lesson = lessonFrom(text)
    const place = placeOfStep(lesson, lesson.steps[0])
    openFromOutside(place)
    goToStep(place)
  } catch (error) {
    if (error instanceof LessonError && text.length <= LESSON_LIMITS.withPictures) startWriting(normalisedLesson(text))
    throw error
  }
}
