import { quoted } from '../../core/problem/characters.ts'
import { ProblemError } from '../../core/problem/problem.ts'
import { formatNumber } from '../../core/words/numbers.ts'
import type { Setup } from '../../scene/setup/draft/setup.ts'
import type { Moment } from '../../scene/moment/moment.ts'
import type { Secret } from '../../scene/setup/secrets.ts'
import { isMet, namesIn, type Scope, unprovedIn, valueIn } from '../format/conditions.ts'
import { atLine, type Block, type Playing, type Question } from '../format/lesson.ts'
import { leavesOf } from '../format/markdown/blocks.ts'
import { PROBE_QUANTITIES } from '../format/quantities.ts'
import { momentFor } from '../format/solving.ts'
import { setupFor } from '../format/staging.ts'
import { faultOf, isRenumbered } from './changes.ts'
import { derivationIn, judgeDerivation } from './derive/judge.ts'
import { keyFor } from './derive/key.ts'
import { tieOf } from './ties.ts'
import { type Readings, readingsOf } from './typedAnswer.ts'

/** Typed text, the number of an option from 1, or the screen on which something was done. */
export type GivenAnswer = string | number | Setup

/** What is `unread` was not understood, and is for the lecturer to mark. */
export type Mark = 'right' | 'wrong' | 'unread'

export interface Judgement {
  mark: Mark
  feedback: Block[]
  /** What the feedback's live numbers are read from. */
  scope: Scope
  /** What the lecturer should know of it. */
  remark?: string
  /** The right number, the number of the right option, or the right derivation. */
  expected?: number | string
}

type Shown = Scope & { moment: Moment }

const DEFAULT_SHARE = 0.01

/** What is hidden until a step is answered. It also decides where a probe starts if the scene does not place it. */
export const secretsOf = ({ lesson, step }: Playing): Secret[] => [
  ...lesson.hide,
  ...step.hide,
  ...(step.questions.some(({ kind }) => kind === 'derive') ? ['derivation' as const] : []),
]

/** A step's own scene as it first shows: what its questions are asked about. */
export const askedScope = (playing: Playing): Shown => ({
  moment: momentFor(setupFor(playing.step.staging, playing.variant, ''), secretsOf(playing)),
  numbers: playing.variant,
})

/** Where a number or an option is looked up. A prediction may be about the scene that its reveal moves to. */
export function keyScope(playing: Playing, { then }: Question): Shown {
  const { lesson, variant } = playing
  return then ? { moment: momentFor(setupFor(then, variant, ''), lesson.hide), numbers: variant } : askedScope(playing)
}

/** How far from `wanted` an answer may be. */
export function slackFor({ kind, within }: Question, wanted: number, scope: Scope): number {
  if (!within) return kind === 'number' ? DEFAULT_SHARE * Math.abs(wanted) : 0
  const [, amount, percent] = /^([^]*?)(%)?\s*$/.exec(within.text) as string[]
  return atLine(within.line, () => valueIn(amount, scope)) * (percent ? Math.abs(wanted) / 100 : 1)
}

function judged(question: Question, isRight: boolean, scope: Scope): Judgement {
  if (isRight) return { mark: 'right', feedback: question.correct, scope }
  return { mark: 'wrong', feedback: question.wrong.find(({ when }) => !when || isMet(when, scope))?.say ?? [], scope }
}

const objection = (mark: Mark, { line }: Question, text: string, remark = text): Judgement => ({
  mark,
  feedback: [{ kind: 'text', text, line }],
  scope: { moment: null, numbers: {} },
  remark,
})

/** A mark that rests on what a search found is left to the lecturer. Versions 1 and 2 have given such marks, and keep them. */
function ifProved({ lesson }: Playing, question: Question, scope: Scope, judgement: Judgement): Judgement {
  const name = unprovedIn(question.right.text, scope)
  if (!name || judgement.mark === 'unread') return judgement
  const remark = `The solver has not proved the value of ${quoted(name)}. By the value that it found, the answer is ${judgement.mark}.`
  return lesson.version < 3
    ? { ...judgement, remark }
    : objection('unread', question, 'The solver cannot prove the answer here, so your lecturer will mark it.', remark)
}

/** Whether the student must leave a hidden μ unchanged. A task that names μ, shows the profile or has nothing else to move may change it. */
function holdsMu(playing: Playing, { right, edit }: Question): boolean {
  const words = namesIn(right.text, playing.variant)
  const isAboutMu = edit.includes('mu') || words.includes('mu') || playing.step.staging.keys.views?.includes('profile')
  const hasOtherMeans = edit.length > 0 || words.some((word) => PROBE_QUANTITIES.includes(word))
  return secretsOf(playing).includes('mu') && hasOtherMeans && !isAboutMu
}

function judgeScreen(playing: Playing, question: Question, answer: Setup): Judgement {
  const given = setupFor(playing.step.staging, playing.variant, '')
  const refused = (cause: string): Judgement =>
    objection('wrong', question, `${cause} Reset the step and try again.`, cause)
  const scopeAt = (mu: Setup['mu']): Scope => ({
    moment: momentFor(
      { ...answer, mu, objective: given.objective, showsGradients: given.showsGradients },
      secretsOf(playing),
    ),
    numbers: playing.variant,
  })
  const fault = faultOf(answer, given, question, playing)
  if (fault) return refused(fault)
  if (isRenumbered(answer, given, question, playing.variant)) {
    const cause = 'This task names a constraint by its number, and one of the constraints has been moved or deleted.'
    return objection('unread', question, `${cause} Put them back in their original order.`, cause)
  }
  const scope = scopeAt(answer.mu)
  const isRight = isMet(question.right, scope)
  if (isRight && holdsMu(playing, question) && !isMet(question.right, scopeAt(given.mu))) {
    return refused('This task does not let you change μ.')
  }
  return ifProved(playing, question, scope, judged(question, isRight, scope))
}

/** A multiplier that is asked for may have a whole range of best values. */
function isAnotherBest(question: Question, value: number, scope: Shown): boolean {
  const isBest = tieOf(question.right.text, scope.moment)
  const slack = slackFor(question, value, scope)
  return [value, value - slack, value + slack].some((price) => isBest?.(price))
}

function judgeValue(question: Question, value: number, key: Shown): Judgement {
  const scope = { ...key, numbers: { ...key.numbers, answer: value } }
  const wanted = atLine(question.right.line, () => valueIn(question.right.text, scope))
  // What the solver cannot tell from 0 is shown as 0.
  const isZero = value === 0 && Math.abs(wanted) <= key.moment.answer.tolerance
  const isNear = isZero || Math.abs(value - wanted) <= slackFor(question, wanted, scope) + 1e-9
  return judged(question, isNear || isAnotherBest(question, value, scope), scope)
}

const readingsFor = ({ ask }: Question, text: string): Readings =>
  readingsOf(
    text,
    leavesOf(ask)
      .flatMap((leaf) => (leaf.kind === 'text' ? leaf.text : []))
      .join(' '),
  )

const inFull = (value: number): string => formatNumber(value, 12)

const doubtBetween = (text: string, values: number[]): string =>
  values.length
    ? `${quoted(text)} could be ${values.map(inFull).join(' or ')}. Write the one that you mean.`
    : `${quoted(text)} is not a number. Write one in a form such as 2.5, 1/3 or sqrt(2).`

/** Why typed text cannot be marked; null if it can. It needs no solver, so a student can be told while typing. */
export function doubtAbout(playing: Playing, question: Question, text: string): string | null {
  if (question.kind === 'derive') {
    const read = derivationIn(playing, question, text)
    return read instanceof ProblemError ? read.message : null
  }
  const { values } = readingsFor(question, text)
  return values.length === 1 ? null : doubtBetween(text, values)
}

/** Tells a student whose comma was taken to separate thousands. */
export function assumptionAbout(question: Question, text: string): string | null {
  const { values, unlikely } = readingsFor(question, text)
  return unlikely && text.includes(',') ? `This is read as ${inFull(values[0])}.` : null
}

function judgeText(question: Question, text: string, key: Shown): Judgement {
  const markOf = (value: number): Mark => judgeValue(question, value, key).mark
  const { values: likely, unlikely = [] } = readingsFor(question, text)
  const isRight = (value: number): boolean => markOf(value) === 'right'
  const values = unlikely.some(isRight) && !likely.some(isRight) ? [...likely, ...unlikely] : likely
  if (values.length === 1) return judgeValue(question, values[0], key)
  const marked = values.map((value) => `${inFull(value)} (${markOf(value)})`)
  const remark = marked.length ? `could be ${marked.join(' or ')}` : 'was not read as a number'
  return objection('unread', question, doubtBetween(text, values), `${quoted(text)} ${remark}.`)
}

function judgeOption(question: Question, option: number, key: Shown): Judgement {
  return question.options[option - 1]
    ? judgeValue(question, option, key)
    : objection('unread', question, `There is no option ${option}.`)
}

/** The right number, or the number of the right option. Undefined if this student's scene gives it no value. */
export function expectedValue({ right }: Question, key: Shown): number | undefined {
  const value = atLine(right.line, () => valueIn(right.text, key))
  if (Number.isNaN(value)) return undefined
  return Math.abs(value) <= key.moment.answer.tolerance ? 0 : value
}

function judgeDerived(playing: Playing, question: Question, text: string): Judgement {
  const { mark, cause = '' } = judgeDerivation(playing, question, text)
  const expected = keyFor(playing, question).text
  if (mark === 'unread') return { ...objection(mark, question, cause, `${quoted(text)}: ${cause}`), expected }
  const { feedback, scope } = judged(question, mark === 'right', askedScope(playing))
  return {
    mark,
    feedback: [{ kind: 'text', text: cause && `${cause} `, line: question.line }, ...feedback],
    scope,
    expected,
  }
}

/** Solves afresh, from the lesson and the answer alone. */
export function judge(playing: Playing, question: Question, answer: GivenAnswer): Judgement {
  const { kind, formerly } = question
  if (kind === 'derive' && typeof answer === 'string') return judgeDerived(playing, question, answer)
  if (formerly && typeof answer === 'object') {
    return judgeScreen(playing, { ...question, right: formerly, correct: [], wrong: [] }, answer)
  }
  if (kind === 'do' && typeof answer === 'object') return judgeScreen(playing, question, answer)
  if (kind !== (typeof answer === 'string' ? 'number' : 'predict') || typeof answer === 'object') {
    return objection('unread', question, 'This answer was given to another kind of question.')
  }
  const key = keyScope(playing, question)
  const judgement = typeof answer === 'string' ? judgeText(question, answer, key) : judgeOption(question, answer, key)
  return { ...ifProved(playing, question, key, judgement), expected: expectedValue(question, key) }
}
