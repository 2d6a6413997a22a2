// How far the answers on the sheet have got: their marks, what they uncover, and what is still missing.
import { cached } from '../../core/cached.ts'
import { hasSameProblem } from '../../scene/setup/draft/draft.ts'
import type { Setup } from '../../scene/setup/draft/setup.ts'
import type { Secret } from '../../scene/setup/secrets.ts'
import { useSession } from '../../session/state/session.ts'
import { type Playing, type Question, questionsOf, type Step, type Variant } from '../format/lesson.ts'
import { type GivenAnswer, doubtAbout, judge, type Judgement, secretsOf } from '../homework/judge.ts'
import { useSheet } from './answers.ts'
import { ifSolvable } from './solver.ts'

/** Compares the problem, μ, the probes and the splits. The choice of views and the problem's name do not count. */
export function isSameAnswer(one: Setup, other: Setup): boolean {
  const partsOf = ({ mu, dualProbe, primalProbe, splits }: Setup): string =>
    JSON.stringify([mu, dualProbe, primalProbe, splits])
  return hasSameProblem(one.draft, other.draft) && partsOf(one) === partsOf(other)
}

const judgements = cached<Question, { answer?: GivenAnswer; variant?: Variant; judgement?: Judgement }>(() => ({}))

/** Of the answer on the sheet, checked or not. */
export function judgementOf(playing: Playing, question: Question): Judgement | null {
  const { variant } = playing
  const answer = useSheet.getState().answers.get(question.id)
  if (answer === undefined) return null
  const last = judgements(question)
  if (last.answer !== answer || last.variant !== variant) {
    const judgement = ifSolvable(() => judge(playing, question, answer))
    if (!judgement) return null
    Object.assign(last, { answer, variant, judgement })
  }
  return last.judgement ?? null
}

/** The mark that a question shows. It has none once the screen or the box no longer holds the answer that was checked. */
export function markOf(playing: Playing, question: Question): Judgement | null {
  const { answers, unchecked } = useSheet.getState()
  const answer = answers.get(question.id)
  const hasMovedOn = typeof answer === 'object' && !isSameAnswer(answer, useSession.getState())
  return unchecked.has(question.id) || hasMovedOn ? null : judgementOf(playing, question)
}

/** A prediction is settled once it is revealed. Any other question is settled once it is checked and right. */
export function isSettled(playing: Playing, question: Question): boolean {
  const judgement = useSheet.getState().unchecked.has(question.id) ? null : judgementOf(playing, question)
  return question.kind === 'predict' ? !!judgement : judgement?.mark === 'right'
}

/** A scene's secrets last until every question so far on that scene is settled, and the screen holds a task's answer. */
export function hiddenIn(playing: Playing): Secret[] {
  const { lesson, step } = playing
  const steps = lesson.steps.filter(({ staging, line }) => staging === step.staging && line <= step.line)
  const asked = questionsOf({ steps })
  const tasks = step.questions.filter(({ kind }) => kind === 'do')
  const isRevealed =
    asked.length > 0 &&
    (!tasks.length || tasks.some((task) => markOf(playing, task))) &&
    asked.every((one) => isSettled({ ...playing, step: one.step }, one.question))
  return isRevealed ? lesson.hide : secretsOf(playing)
}

/** The questions that a hand-in would now leave without a mark. */
export function omissionsIn({ lesson, variant }: Playing): { step: Step; question: Question; isMissing: boolean }[] {
  const { answers } = useSheet.getState()
  return questionsOf(lesson).flatMap((asked) => {
    const answer = answers.get(asked.question.id)
    const isMissing = answer === undefined
    return isMissing ||
      (typeof answer === 'string' && doubtAbout({ lesson, variant, step: asked.step }, asked.question, answer))
      ? { ...asked, isMissing }
      : []
  })
}
