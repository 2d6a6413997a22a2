// What the writer does to the text, and to the screen beside it.
import type { EditorView } from '@codemirror/view'
import { cached } from '../../core/cached.ts'
import { draftFault } from '../../scene/setup/draft/formula.ts'
import { isSameSetup } from '../../scene/setup/stored/setting.ts'
import { notify, notifyError } from '../../session/state/notices.ts'
import { change, useSession } from '../../session/state/session.ts'
import { type Review, withFindings } from '../check.ts'
import type { Finding } from '../format/findings.ts'
import { claimId, lastingIds } from '../format/ids.ts'
import { type Lesson, type Playing, questionsOf } from '../format/lesson.ts'
import { checkPictureSize, pictureAddress, takePictures } from '../format/markdown/pictures.ts'
import { toleranceWarnings } from '../tolerance.ts'
import { capturedStep } from './capture.ts'
import { insertAtLineEnds, select } from './editor.ts'
import { tolerancesFor } from './newQuestions.ts'
import { ifSolvable } from './solver.ts'
import { openStep, placeOfStep, playingAt, reviewOf, startOf } from './player.ts'

const lessonIn = (view: EditorView): Lesson | null => reviewOf(view.state.doc.toString()).lesson

/** Shows the step at a line. While its scene is the same, whatever has been moved on screen stays. */
export function preview(lesson: Lesson, line: number): void {
  const step = lesson.steps.findLast((one) => one.line <= line) ?? lesson.steps[0]
  const place = placeOfStep(lesson, step)
  const { lesson: shown, start } = useSession.getState()
  const next = startOf(playingAt(place) as Playing)
  const isSameScene =
    !!start &&
    shown?.id === place.id &&
    shown.step === place.step &&
    isSameSetup({ ...start, lesson: null }, { ...next, lesson: null })
  if (!isSameScene) openStep(place)
  else if (shown.source !== place.source) change({ lesson: place, start: next }, 'lesson')
}

const idsSeen = cached<EditorView, Set<string>>(() => new Set())

/** The ids of questions that were deleted here. They count only while one question lacks an id, and not a whole pasted lesson. */
function retiredIn(view: EditorView, lesson: Lesson): string[] {
  const questions = questionsOf(lesson).map(({ question }) => question)
  for (const { id, hasOwnId } of questions) if (hasOwnId) idsSeen(view).add(`${lesson.id} ${id}`)
  const fresh = questions.filter(({ hasOwnId }) => !hasOwnId).map(({ id }) => id)
  return fresh.length === 1 && idsSeen(view).has(`${lesson.id} ${fresh[0]}`) ? fresh : []
}

/**
 * Writes down the ids that the words imply, so that rewording loses no answers. While someone is typing, the cursor's own
 * line is left alone. A new question also gets its tolerance. Returns the text as it then is.
 */
export function fixIds(view: EditorView, isTyping = false): string {
  const lesson = ifSolvable(() => lessonIn(view))
  const cursor = view.state.doc.lineAt(view.state.selection.main.head).number
  const isUnderCursor = (line: number): boolean => isTyping && Math.abs(cursor - line - 0.5) < 1
  if (lesson && !view.composing) {
    insertAtLineEnds(view, [
      ...lastingIds(lesson, retiredIn(view, lesson)).filter(({ line }) => !isUnderCursor(line)),
      ...tolerancesFor(view, lesson, isTyping ? cursor : null),
    ])
  }
  return view.state.doc.toString()
}

const toleranceChecks = cached<Lesson, { steps: Generator<void, Finding[]>; found?: Finding[] }>((lesson) => ({
  steps: toleranceWarnings(lesson),
}))

/** Shows a review at once, and again when the tolerances have been tried, which is done in steps so that typing goes on. */
export function reviewTolerances(review: Review, show: (review: Review) => void, isStale: () => boolean): void {
  if (!review.lesson) return show(review)
  const check = toleranceChecks(review.lesson)
  function advance(): void {
    if (isStale()) return
    const step = ifSolvable(() => check.steps.next())
    // The review is shown again when the solver has come, and this check then starts afresh.
    if (!step) check.steps = toleranceWarnings(review.lesson as Lesson)
    else if (step.done) show(withFindings(review, (check.found ??= step.value)))
    else setTimeout(advance)
  }
  show(withFindings(review, check.found ?? []))
  if (!check.found) setTimeout(advance)
}

export function captureStep(view: EditorView): void {
  const session = useSession.getState()
  if (draftFault(session.draft)) {
    return void notify('The problem on screen is not valid, so it cannot be captured.', { isError: true })
  }
  const { from, to, insert, title } = capturedStep(fixIds(view), lessonIn(view), session)
  view.dispatch({ changes: { from, to, insert } })
  select(view, ...title)
}

/** The data goes at the end of the text, where it is out of the way. */
export async function addPictures(view: EditorView, files: File[], at?: number): Promise<void> {
  for (const file of files) {
    try {
      checkPictureSize(file.size)
      const bytes = new Uint8Array(await file.arrayBuffer())
      const address = pictureAddress(btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join('')))
      const text = view.state.doc.toString()
      takePictures(`${text} ${address}`)
      const name = claimId('picture', new Set(text.match(/(?<=^\[)picture[-\d]*(?=\]:)/gm)))
      const { to } = view.state.doc.lineAt(Math.min(text.length, at ?? view.state.selection.main.head))
      const description = file.name.replace(/\.\w+$/, '').replace(/[^\p{L}\p{N}]+/gu, ' ')
      view.dispatch({
        changes: [
          { from: to, insert: `\n\n![${description}][${name}]\n` },
          { from: text.length, insert: `\n\n[${name}]: ${address}\n` },
        ],
      })
    } catch (error) {
      notifyError(`“${file.name}” was not added.`, error)
    }
  }
}
