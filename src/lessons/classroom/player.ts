// Moving through a lesson, and keeping the sheet and the screen in step.
import { shallow } from 'zustand/shallow'
import { quoted } from '../../core/problem/characters.ts'
import { LIMITS } from '../../core/problem/limits.ts'
import { refuse } from '../../core/problem/problem.ts'
import { type Draft, hasSameProblem } from '../../scene/setup/draft/draft.ts'
import { draftFault, traitsOfDraft } from '../../scene/setup/draft/formula.ts'
import type { Setup } from '../../scene/setup/draft/setup.ts'
import type { LessonPlace } from '../../scene/setup/setting.ts'
import { isNarrow, useDisplay } from '../../session/state/display.ts'
import { useResults } from '../../session/state/results.ts'
import { change, openSetup, type Session, useSession } from '../../session/state/session.ts'
import { useHidden } from '../../session/state/shown.ts'
import { endGesture, useGestureState } from '../../ui/gestures/gesture.ts'
import { type Review, reviewLesson } from '../check.ts'
import { builtInLessons, builtInStep } from '../course.ts'
import { throwFirstError } from '../format/findings.ts'
import type { Lesson, Playing, Question, Step } from '../format/lesson.ts'
import { setupFor } from '../format/staging.ts'
import { plainTitle } from '../format/titles.ts'
import type { GivenAnswer } from '../homework/judge.ts'
import {
  chooseSheet,
  putSheetAway,
  recordAnswer,
  syncSheet,
  takeSheetFor,
  useSheet,
  variantOnSheet,
} from './answers.ts'
import { listAsOpened, withStoredPictures } from './storedLessons.ts'
import { hiddenIn, isSameAnswer, isSettled, judgementOf } from './progress.ts'
import type { Sheet } from './sheets.ts'
import { useSolver, withSolver } from './solver.ts'

const KEPT = 20

const reviews = new Map<string, Review>()

/** Checked once, so that nothing in it can fail on screen. Undo may come back to an earlier text, so a few are kept. */
export function reviewOf(source: string): Review {
  const review = reviews.get(source) ?? reviewLesson(source, 1)
  reviews.set(source, review).set(review.lesson?.source ?? source, review)
  if (reviews.size > KEPT) reviews.delete(reviews.keys().next().value as string)
  return review
}

export function lessonFrom(source: string): Lesson {
  const { lesson, findings } = reviewOf(source)
  throwFirstError(findings)
  return lesson as Lesson
}

function find(place: LessonPlace): Omit<Playing, 'variant'> | null {
  if (place.source === undefined) return builtInStep(place)
  const lesson = lessonFrom(place.source)
  return { lesson, step: lesson.steps.find(({ id }) => id === place.step) ?? lesson.steps[0] }
}

/** The step at a place, with the numbers of the student whose sheet is open. */
export function playingAt(place: LessonPlace | null): Playing | null {
  const found = place && find(place)
  return found && { ...found, variant: variantOnSheet(found.lesson) }
}

export const nowPlaying = (): Playing | null => playingAt(useSession.getState().lesson)

export function placeOfStep(lesson: Lesson, step: Step): LessonPlace {
  return { id: lesson.id, step: step.id, ...(!builtInLessons().includes(lesson) && { source: lesson.source }) }
}

function sizeAndKind(draft: Draft): string {
  const { variables, hasWell, hasMu } = traitsOfDraft(draft)
  return `${variables} ${hasWell} ${hasMu}`
}

/** What was on screen before the lesson was opened. */
let beforeLesson: Session
/** After a lesson is left, the views show its problem until the next one is solved, so its answers must stay hidden. */
let isLessonStillDrawn = false

function refreshHidden(): void {
  const { start, draft } = useSession.getState()
  const playing = nowPlaying()
  if (!playing && isLessonStillDrawn) return
  // A link may bring another kind of problem into a step, and the step's secrets are not about that.
  const isOwnKind = !start || sizeAndKind(start.draft) === sizeAndKind(draft)
  const hidden = playing && isOwnKind ? hiddenIn(playing) : []
  if (!shallow(hidden, useHidden.getState().hidden)) useHidden.setState({ hidden })
}

/** The session as it was at the last moment when no drag was under way. */
let rested: Session

/** What the student has moved answers the step's tasks. Only Check replaces an answer that was checked and right. */
function recordScreen(): void {
  if (useGestureState.getState().isLive) return
  const [before, session] = [rested, (rested = useSession.getState())]
  const { start, draft, workId } = session
  if (!start || workId !== before.workId || isSameAnswer(session, before) || isSameAnswer(session, start)) return
  const playing = nowPlaying()
  if (!playing || draftFault(draft)) return
  const tasks = playing.step.questions.filter(({ kind }) => kind === 'do')
  for (const task of tasks) {
    syncSheet(playing.lesson)
    // One screen cannot answer two tasks, so each keeps the one that met it.
    const isKept = tasks.length > 1 ? judgementOf(playing, task)?.mark === 'right' : isSettled(playing, task)
    if (!isKept) recordAnswer(playing.lesson, task, session, false)
  }
}

let isConnected = false

function connect(): void {
  if (isConnected) return
  isConnected = true
  rested = useSession.getState()
  useSession.subscribe(({ lesson: place, draft }, before) => {
    if (place && !before.lesson) beforeLesson = before
    if (!place && before.lesson) isLessonStillDrawn = !hasSameProblem(draft, before.draft)
    // Undo can come back to another lesson.
    const found = place && find(place)
    if (found) takeSheetFor(found.lesson, useDisplay.getState().isWriting)
    recordScreen()
    refreshHidden()
  })
  useResults.subscribe(({ isCurrent }, before) => {
    if (!isLessonStillDrawn || !isCurrent || before.isCurrent) return
    isLessonStillDrawn = false
    refreshHidden()
  })
  useGestureState.subscribe(recordScreen)
  useSheet.subscribe(refreshHidden)
  useSolver.subscribe(refreshHidden)
  // When the writer closes, the preview's sample numbers and answers are replaced by the student's own.
  useDisplay.subscribe(({ isWriting }, before) => {
    const { lesson: place } = useSession.getState()
    if (before.isWriting && !isWriting && place) void withSolver(() => openStep(place))
  })
  addEventListener('storage', () => {
    const playing = nowPlaying()
    if (playing) syncSheet(playing.lesson)
  })
}

export function startOf({ lesson, step, variant }: Playing, staging = step.staging): Setup {
  return {
    ...setupFor(staging, variant, plainTitle(lesson.heading, variant).slice(0, LIMITS.nameLength)),
    lesson: placeOfStep(lesson, step),
  }
}

/** Opens a step in its own scene, or in the one that `sceneOf` gives. */
export function openStep(place: LessonPlace, sceneOf?: (playing: Playing) => Setup | undefined): void {
  const { lesson } =
    find(place) ?? refuse(`There is no lesson step ${quoted(`${place.id}.${place.step}`)}. The link may be cut short.`)
  connect()
  // A drag that is under way belongs to the step that is being left.
  endGesture()
  const { isWriting, panel } = useDisplay.getState()
  takeSheetFor(lesson, isWriting)
  if (place.source !== undefined && !isWriting && useSheet.getState().use !== 'review') listAsOpened(lesson)
  const playing = playingAt(place) as Playing
  const [start, setup] = [startOf(playing), sceneOf?.(playing)]
  if (!setup && panel && isNarrow()) useDisplay.setState({ panel: null })
  // A screen from an earlier release has the letters that the course had then, which its words no longer use.
  const letters = place.source === undefined && { letters: start.letters }
  openSetup({ ...(setup ?? start), ...letters, lesson: start.lesson }, start)
}

/** A lesson that comes from a link or a file is to be answered, whatever was being written or reviewed. */
export function openFromOutside(place: LessonPlace, setup?: Setup): void | Promise<void> {
  useDisplay.setState({ isWriting: false, isMarking: false })
  if (useSheet.getState().use === 'review') putSheetAway()
  const whole = place.source === undefined ? place : { ...place, source: withStoredPictures(place.source) }
  return withSolver(() => openStep(whole, () => setup))
}

/** The scene in which a step was answered, if that is not its own. */
export function answeredScene(playing: Playing, questions = playing.step.questions): Setup | undefined {
  const { answers, unchecked } = useSheet.getState()
  const answered = questions.findLast(
    ({ id, then }) => typeof answers.get(id) === 'object' || (then && answers.has(id) && !unchecked.has(id)),
  )
  return answered && (answered.then ? startOf(playing, answered.then) : (answers.get(answered.id) as Setup))
}

/** Goes to a step, as it was left if it was answered. */
export function goToStep(place: LessonPlace | undefined): void {
  if (!place) return
  openStep(place, answeredScene)
  // The list of lessons has done its job, and a task may need the editor.
  useDisplay.setState(({ panel, isWriting }) => ({
    panel: isWriting || !panel ? panel : isNarrow() ? null : 'problem',
  }))
  if (isNarrow()) document.querySelector('.stage')?.scrollIntoView()
}

/** What Check and Reveal do. */
export function checkAnswer(playing: Playing, question: Question, answer: GivenAnswer): void {
  recordAnswer(playing.lesson, question, answer, true)
  if (question.then) openSetup(startOf(playing, question.then), useSession.getState().start)
}

export const changeSheet = ({ lesson, step }: Playing, sheet: Sheet): void | Promise<void> =>
  withSolver(() => {
    endGesture()
    chooseSheet(lesson, sheet)
    goToStep(placeOfStep(lesson, step))
    // Undo must not lead back to the last student's screen.
    useSession.temporal.getState().clear()
  })

/** The place so many steps on. The built-in lessons run on into each other. */
export function placeAfter({ lesson, step }: Playing, offset: number): LessonPlace | undefined {
  const places = (builtInLessons().includes(lesson) ? builtInLessons() : [lesson]).flatMap((one) =>
    one.steps.map((other) => [one, other] as const),
  )
  const next = places[places.findIndex(([, other]) => other === step) + offset]
  return next && placeOfStep(...next)
}

export const firstPlace = (): LessonPlace => ({ id: builtInLessons()[0].id, step: '' })

/** What a presenter's remote does. Outside a lesson it starts the course. */
export function turnPage(offset: 1 | -1): void {
  const playing = nowPlaying()
  goToStep(playing ? placeAfter(playing, offset) : firstPlace())
}

/** Goes back to what was on screen before, since the lesson's problem would show its hidden answers if it stayed. */
export function leaveLesson(): void {
  endGesture()
  change(beforeLesson)
  if (useSheet.getState().use !== 'review') return
  putSheetAway()
  useDisplay.setState({ isMarking: true })
}
