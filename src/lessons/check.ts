// Plays a lesson through as students would see it, and lists all that is wrong.
import { quoted } from '../core/problem/characters.ts'
import { muRange } from '../core/solvers/ellipsoid/model.ts'
import { formatNumber } from '../core/words/numbers.ts'
import { remarksOn } from '../scene/setup/draft/formula.ts'
import { isMet, liveText, type Scope, valueIn } from './format/conditions.ts'
import { type Finding, Findings, throwFirstError } from './format/findings.ts'
import {
  atLine,
  type Block,
  type Leaf,
  type Lesson,
  LESSON_LIMITS,
  LessonError,
  PLACEHOLDER,
  type Playing,
  type Question,
} from './format/lesson.ts'
import { leavesOf } from './format/markdown/blocks.ts'
import { notTypeset } from './format/markdown/equations.ts'
import { typesetUntrusted } from './format/markdown/typeset.ts'
import { readLesson } from './format/read.ts'
import { READ_AS_TYPED } from './format/released.ts'
import { texWithNumbers } from './format/splice.ts'
import { setupFor } from './format/staging.ts'
import { hasProblem } from './format/step.ts'
import { checkDerivationKey } from './homework/derive/judge.ts'
import { askedScope, keyScope, slackFor } from './homework/judge.ts'
import { drawFor, isVaried, keepsOf, variantFor } from './homework/variants.ts'
import { warningsAbout } from './questionWarnings.ts'

const TRIAL_STUDENTS = 6
const TRIAL_DRAWS = 100

class Checker {
  private readonly typeset = new Set<Leaf>()
  private html = 0

  constructor(private readonly findings: Findings) {}

  /** Without a scope, the scene has failed and only the TeX can be tried. */
  prose(blocks: Block[], scope: Scope | null): void {
    for (const leaf of leavesOf(blocks)) {
      const { kind, text, line } = leaf
      if (kind === 'live' && scope) this.findings.attempt(line, () => liveText(text, scope))
      if ((kind !== 'tex' && kind !== 'display') || this.typeset.has(leaf) || this.html > LESSON_LIMITS.html) continue
      this.typeset.add(leaf)
      const tex = scope && this.findings.attempt(line, () => texWithNumbers(text, scope))
      const { html, fault } = typesetUntrusted(tex ?? text.replace(PLACEHOLDER, '{1}'), kind === 'display')
      if (fault) this.findings.warn(line, html ? `In ${quoted(text.trim())}: ${fault}.` : notTypeset(text, fault))
      if ((this.html += html?.length ?? 0) > LESSON_LIMITS.html) {
        this.findings.fail(line, `By here the formulas are typeset to more than ${LESSON_LIMITS.html / 1e6} MB.`)
      }
    }
  }

  /** Hiding an answer moves the probes. A test that fails only for that reason is a warning, so that older lessons still open. */
  private holds(playing: Playing, line: number, test: (playing: Playing) => void): void {
    const { lesson, step } = playing
    const own = new Findings()
    own.attempt(line, () => test(playing))
    const unhidden = { ...playing, lesson: { ...lesson, hide: [] }, step: { ...step, hide: [] } }
    for (const found of own.all) {
      if (own.attempt(line, () => test(unhidden)) === null) this.findings.fail(found.line, found.message)
      else {
        this.findings.warn(
          found.line,
          `${found.message} While an answer is hidden, a probe that the scene does not place starts away from the answer.`,
        )
      }
    }
  }

  private question(playing: Playing, question: Question, own: Scope | null): void {
    const { kind, options, wrong, line } = question
    this.prose([...question.ask, ...options.flat(), ...question.hint], own)
    const key = own && (question.then ? this.findings.attempt(line, () => keyScope(playing, question)) : own)
    const scope =
      key && (kind === 'number' || kind === 'predict') ? { ...key, numbers: { ...key.numbers, answer: 1 } } : key
    this.prose([...question.correct, ...wrong.flatMap(({ say }) => say)], scope)
    if (!scope) return
    for (const when of [question.formerly, ...wrong.map((one) => one.when)]) {
      if (when) this.findings.attempt(line, () => isMet(when, scope))
    }
    if (kind === 'derive') return void this.findings.attempt(line, () => checkDerivationKey(playing, question))
    for (const warning of scope.moment ? warningsAbout(question, scope.moment, playing.variant) : []) {
      this.findings.warn(question.right.line, warning)
    }
    this.holds(playing, line, (one) => checkKey(question, one === playing ? (key as Scope) : keyScope(one, question)))
  }

  step(playing: Playing): void {
    const { staging, holds, heading, text, questions } = playing.step
    const scope = hasProblem(staging) ? this.findings.attempt(staging.line, () => checkedScope(playing)) : null
    if (scope) {
      for (const warning of warningsOf(playing)) this.findings.warn(staging.lines.formula ?? staging.line, warning)
    }
    if (holds && scope) {
      this.holds(playing, holds.line, (one) => {
        if (!isMet(holds, askedScope(one))) {
          throw new LessonError(holds.line, 'This condition does not hold in the step’s own scene.')
        }
      })
    }
    this.prose([...heading, ...text], scope)
    for (const question of questions) this.question(playing, question, scope)
  }
}

function checkKey(question: Question, key: Scope): void {
  const { kind, right, within, options, line } = question
  if (kind === 'do') {
    if (isMet(right, key)) throw new LessonError(line, 'This task is done already in the step’s own scene.')
    return
  }
  const wanted = atLine(right.line, () => valueIn(right.text, key))
  if (Number.isNaN(wanted)) throw new LessonError(right.line, 'This expression has no value in the step’s scene.')
  if (kind === 'predict' && !options[wanted - 1]) {
    throw new LessonError(right.line, `This must be the number of an option, from 1 to ${options.length}.`)
  }
  if (within && !(slackFor(question, wanted || 1, { ...key, numbers: { ...key.numbers, answer: 1 } }) >= 0)) {
    throw new LessonError(within.line, 'This must be a number or a percentage, and not negative.')
  }
}

function warningsOf({ step, variant }: Playing): string[] {
  if (!step.staging.keys.formula) return []
  const { draft } = setupFor(step.staging, variant, '')
  const advice = draft.isRecast ? [READ_AS_TYPED] : []
  return [...remarksOn(draft).map(({ message }) => message), ...advice]
}

function checkedScope(playing: Playing): Scope {
  const { staging } = playing.step
  const { mu } = setupFor(staging, playing.variant, '')
  const scope = askedScope(playing)
  const { solved } = scope.moment
  const [least, greatest] = solved.model ? muRange(solved.model) : [1, 1]
  if (mu !== null && !(mu > least * (1 - 1e-5) && mu < greatest * (1 + 1e-5))) {
    throw new LessonError(
      staging.lines.mu ?? staging.line,
      `μ must lie between ${formatNumber(least)} and ${formatNumber(greatest)}.`,
    )
  }
  return scope
}

export interface Review {
  /** Null if there is an error. */
  lesson: Lesson | null
  findings: Finding[]
}

export const withFindings = ({ lesson, findings }: Review, more: Finding[]): Review => ({
  lesson,
  findings: [...findings, ...more].sort((a, b) => a.line - b.line),
})

/** Reads a lesson and plays it through, for several students if it varies. */
export function reviewLesson(source: string, students = TRIAL_STUDENTS): Review {
  const findings = new Findings()
  const hasError = (): boolean => findings.all.some(({ isError }) => isError)
  const lesson = findings.attempt(1, () => readLesson(source, findings))
  if (!lesson) return { lesson, findings: findings.all }
  for (const { keep } of isVaried(lesson) ? [] : keepsOf(lesson)) {
    findings.fail(keep.line, '“keep” chooses among varied numbers, and this lesson has no “vary”.')
  }
  const checker = new Checker(findings)
  const canDraw = lesson.steps.every(({ staging }) => hasProblem(staging))
  for (let count = 0; count < (isVaried(lesson) ? students : 1) && !(count && hasError()); count++) {
    const student = `student ${count + 1}`
    const kept = canDraw ? findings.attempt(lesson.line, () => variantFor(lesson, student, TRIAL_DRAWS)) : null
    const variant = kept ?? drawFor(lesson, student, TRIAL_DRAWS - 1)
    checker.prose([...lesson.heading, ...lesson.summary], { moment: null, numbers: variant })
    for (const step of lesson.steps.slice(0, LESSON_LIMITS.steps)) checker.step({ lesson, step, variant })
  }
  return { lesson: hasError() ? null : lesson, findings: findings.all }
}

/** Throws a LessonError for the first error. */
export function checkLesson(source: string, students = TRIAL_STUDENTS): Lesson {
  const { lesson, findings } = reviewLesson(source, students)
  throwFirstError(findings)
  return lesson as Lesson
}
