import { isNarrow, useRoom } from '../state/room.ts'
import type { LessonPlace } from '../state/session.ts'
import { openSession, useSession } from '../state/store.ts'
import { placeAfter, PLACES, sessionAt } from './course.ts'

export function goToStep(place: LessonPlace | undefined): void {
  const session = place && sessionAt(place)
  if (!session) return
  openSession(session)
  // The list of lessons has done its job, and a task may need the editor.
  useRoom.setState(({ panel }) => ({ panel: panel && !isNarrow() ? 'problem' : null }))
}

/** What a presenter's remote does. False when no lesson is there to move through. */
export function turnPage(offset: 1 | -1): boolean {
  const { lesson } = useSession.getState()
  if (lesson) goToStep(placeAfter(lesson, offset))
  else if (offset > 0 && useRoom.getState().isPresenting) goToStep(PLACES[0])
  else return false
  return true
}
