import { LessonError } from '../lessons/lesson.ts'
import { normalisedLesson } from '../lessons/read.ts'
import { startWriting } from './manuscripts.ts'
import { goToStep, lessonFrom, placeOfStep } from './player.ts'

/** Plays a lesson's file. One with a mistake opens in the editor, at least, where the mistake can be mended. */
export function openLessonFile(text: string): void {
  try {
    const lesson = lessonFrom(text)
    goToStep(placeOfStep(lesson, lesson.steps[0]))
  } catch (error) {
    if (error instanceof LessonError) startWriting(normalisedLesson(text))
    throw error
  }
}
