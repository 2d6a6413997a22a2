// Moving through a lesson, and keeping what it hides in step with the answers.
import { shallow } from 'zustand/shallow'
import { hasSameCells } from '../draft/draft.ts'
import type { Setup } from '../draft/setup.ts'
import { checkLesson } from '../lessons/check.ts'
import { builtInLessons, builtInStep } from '../lessons/course.ts'
import type { HandIn } from '../lessons/handIn.ts'
import { type Answer, judge, type Judgement } from '../lessons/judge.ts'
import type { Lesson, Question, Step, Variant } from '../lessons/lesson.ts'
import { setupFor } from '../lessons/staging.ts'
import { variantFor } from '../lessons/variants.ts'
import { cached } from '../linear/cached.ts'
import { quoted } from '../problem/characters.ts'
import { LIMITS } from '../problem/limits.ts'
import { refuse } from '../problem/problem.ts'
import type { LessonPlace } from '../scene/setting.ts'
import { isNarrow, useDisplay } from '../state/display.ts'
import { change, openSetup, useSession } from '../state/session.ts'
import { useHidden } from '../state/useMoment.ts'
import { loadAnswers, storedStudent, useSheet } from './answers.ts'

export interface Playing {
  lesson: Lesson
  step: Step
  variant: Variant
}

const SAMPLE_STUDENT = 'student 1'
const KEPT = 20

const parsedLessons = new Map<string, Lesson>()

/** Checked once, so that nothing in it can fail on screen. Undo may come back to an earlier text, so a few are kept. */
export function lessonFrom(source: string): Lesson {
  const lesson = parsedLessons.get(source) ?? checkLesson(source, 1)
  parsedLessons.set(source, lesson).set(lesson.source, lesson)
  if (parsedLessons.size > KEPT) parsedLessons.delete(parsedLessons.keys().next().value as string)
  return lesson
}

function find(place: LessonPlace): Omit<Playing, 'variant'> | null {
  if (place.source === undefined) return builtInStep(place)
  const lesson = lessonFrom(place.source)
  return { lesson, step: lesson.steps.find(({ id }) => id === place.step) ?? lesson.steps[0] }
}

const variantsOf = cached<Lesson, Map<string, Variant>>(() => new Map())

function variantOf(lesson: Lesson, student: string): Variant {
  const variants = variantsOf(lesson)
  if (!variants.has(student)) variants.set(student, variantFor(lesson, student || SAMPLE_STUDENT))
  return variants.get(student) as Variant
}

export function playingAt(place: LessonPlace | null, student: string): Playing | null {
  const found = place && find(place)
  return found && { ...found, variant: variantOf(found.lesson, student) }
}

export function placeOfStep(lesson: Lesson, step: Step): LessonPlace {
  return { id: lesson.id, step: step.id, ...(!builtInLessons().includes(lesson) && { source: lesson.source }) }
}

/** All that an answer consists of. Another view, or another name for the problem, is the same answer. */
function isSameAnswer(one: Setup, other: Setup): boolean {
  const partsOf = ({ mu, dualProbe, primalProbe }: Setup): string =>
    JSON.stringify([mu, dualProbe?.varsigma, dualProbe?.sigma, primalProbe])
  return hasSameCells(one.draft.cells, other.draft.cells) && partsOf(one) === partsOf(other)
}

const judgements = cached<Question, { answer?: Answer; variant?: Variant; judgement?: Judgement }>(() => ({}))

/** The mark that a question has. It has none once the screen or the box no longer holds the answer that was checked. */
export function markOf({ step, variant }: Playing, question: Question): Judgement | null {
  const { answers, pending } = useSheet.getState()
  const answer = answers.get(question.id)
  if (answer === undefined || (pending.get(question.id) ?? answer) !== answer) return null
  if (typeof answer === 'object' && !isSameAnswer(answer, useSession.getState())) return null
  const last = judgements(question)
  if (last.answer !== answer || last.variant !== variant) {
    Object.assign(last, { answer, variant, judgement: judge(step, question, answer, variant) })
  }
  return last.judgement ?? null
}

let sheetOf: string | null = null

function refresh(): void {
  const { lesson: place, start, draft } = useSession.getState()
  const playing = playingAt(place, useSheet.getState().student)
  if (playing && playing.lesson.id !== sheetOf) {
    sheetOf = playing.lesson.id
    return loadAnswers(playing.lesson)
  }
  // A prediction is revealed whatever it was. Anything else waits to be right.
  const isAnswered = (question: Question): boolean =>
    !!playing && (question.kind === 'predict' ? !!markOf(playing, question) : !!markOf(playing, question)?.isRight)
  const questions = playing?.step.questions ?? []
  const isRevealed = questions.length > 0 && questions.every(isAnswered)
  // A link may bring another kind of problem into a step, and the step's secrets are not about that.
  const isOwnKind =
    !start || (start.draft.cells.rung === draft.cells.rung && start.draft.cells.Q.length === draft.cells.Q.length)
  const hidden = playing && isOwnKind ? [...playing.lesson.hide, ...(isRevealed ? [] : playing.step.hide)] : []
  if (!shallow(hidden, useHidden.getState().hidden)) useHidden.setState({ hidden })
}

let isConnected = false

function connect(): void {
  if (isConnected) return
  isConnected = true
  useSession.subscribe(refresh)
  useSheet.subscribe(refresh)
}

export function startOf({ lesson, step, variant }: Playing, staging = step.staging): Setup {
  return { ...setupFor(staging, variant, lesson.title.slice(0, LIMITS.nameLength)), lesson: placeOfStep(lesson, step) }
}

/** Opens a step in its own scene, or in `setup`. With `review`, it shows that hand-in's answers and not this browser's. */
export function openStep(place: LessonPlace, setup?: Setup, review?: HandIn): void {
  const { lesson } =
    find(place) ?? refuse(`There is no lesson step ${quoted(`${place.id}.${place.step}`)}. The link may be cut short.`)
  connect()
  const isSameSheet = sheetOf === lesson.id
  const playing = playingAt(
    place,
    review?.student ?? (isSameSheet ? useSheet.getState().student : storedStudent()),
  ) as Playing
  const start = startOf(playing)
  if (!setup && useDisplay.getState().panel && isNarrow()) useDisplay.setState({ panel: null })
  openSetup({ ...(setup ?? start), lesson: start.lesson }, start)
  if (review) {
    useSheet.setState({ student: review.student, answers: review.answers, pending: new Map(), isReview: true })
  }
}

/** The scene in which a step was answered, if that is not its own. */
export function answeredScene(playing: Playing, answers = useSheet.getState().answers): Setup | undefined {
  const answered = playing.step.questions.findLast(
    ({ id, then }) => typeof answers.get(id) === 'object' || (then && answers.has(id)),
  )
  return answered && (answered.then ? startOf(playing, answered.then) : (answers.get(answered.id) as Setup))
}

/** Goes to a step, as it was left if it was answered. */
export function goToStep(place: LessonPlace | undefined): void {
  if (!place) return
  const playing = sheetOf === place.id ? playingAt(place, useSheet.getState().student) : null
  openStep(place, (playing && answeredScene(playing)) ?? undefined)
  // The list of lessons has done its job, and a task may need the editor.
  useDisplay.setState(({ panel, isWriting }) => ({
    panel: isWriting || !panel ? panel : isNarrow() ? null : 'problem',
  }))
  if (isNarrow()) document.querySelector('.stage')?.scrollIntoView()
}

/** The place so many steps on. The built-in lessons run on into each other. */
export function placeAfter({ lesson, step }: Playing, offset: number): LessonPlace | undefined {
  const places = (builtInLessons().includes(lesson) ? builtInLessons() : [lesson]).flatMap((one) =>
    one.steps.map((other) => [one, other] as const),
  )
  const next = places[places.findIndex(([, other]) => other === step) + offset]
  return next && placeOfStep(...next)
}

/** What a presenter's remote does. Outside a lesson it starts the course. */
export function turnPage(offset: 1 | -1): void {
  const playing = playingAt(useSession.getState().lesson, useSheet.getState().student)
  goToStep(playing ? placeAfter(playing, offset) : { id: builtInLessons()[0].id, step: '' })
}

export function leaveLesson(): void {
  if (useSheet.getState().isReview) sheetOf = null
  change({ lesson: null, start: null, views: null, maximised: null, splits: null })
}
