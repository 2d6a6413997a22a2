import type { LessonPlace } from '../scene/setting.ts'
import { isNarrow, useDisplay } from '../state/display.ts'
import { openSetup, useSession } from '../state/session.ts'
import { useHidden } from '../state/useMoment.ts'
import { lessonAt, placeAfter, PLACES, setupAt } from './course.ts'

export function goToStep(place: LessonPlace | undefined): void {
  const session = place && setupAt(place)
  if (!session) return
  openSetup(session)
  // The list of lessons has done its job, and a task may need the editor.
  useDisplay.setState(({ panel }) => ({ panel: panel && !isNarrow() ? 'problem' : null }))
}

/** What a presenter's remote does. False when no lesson is there to move through. */
export function turnPage(offset: 1 | -1): boolean {
  const { lesson } = useSession.getState()
  if (lesson) goToStep(placeAfter(lesson, offset))
  else if (offset > 0 && useDisplay.getState().isPresenting) goToStep(PLACES[0])
  else return false
  return true
}

export function connectLessons(): void {
  useSession.subscribe(({ lesson }, before) => {
    if (lesson !== before.lesson) useHidden.setState({ hidden: lessonAt(lesson)?.hides ?? [] })
  })
}
