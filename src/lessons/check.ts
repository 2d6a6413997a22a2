import { muRange } from '../solver/model.ts'
import { formatNumber } from '../words/numbers.ts'
import { isMet, liveText, type Scope, texWithNumbers, valueIn } from './conditions.ts'
import { atLine, type Block, type Lesson, LessonError, type Question, type Step, type Variant } from './lesson.ts'
import { leavesOf } from './prose.ts'
import { parseLesson } from './read.ts'
import { momentFor, setupFor } from './staging.ts'
import { typesetUntrusted } from './tex.ts'
import { isVaried, variantFor } from './variants.ts'

const TRIAL_STUDENTS = 6
const TRIAL_DRAWS = 100

function checkProse(blocks: Block[], scope: Scope): void {
  for (const { kind, text, line } of leavesOf(blocks)) {
    if (kind === 'live') atLine(line, () => liveText(text, scope))
    if (kind === 'tex' || kind === 'display') {
      atLine(line, () => typesetUntrusted(texWithNumbers(text, scope), kind === 'display'))
    }
  }
}

function checkQuestion(step: Step, question: Question, own: Scope): void {
  const { kind, right, within, options, then, wrong, line } = question
  checkProse([...question.ask, ...options.flat(), ...question.hint], own)
  const setup = setupFor(then ?? step.staging, own.numbers, '')
  const moment = then ? momentFor(setup) : own.moment
  const scope = { moment, numbers: kind === 'do' ? own.numbers : { ...own.numbers, answer: 1 } }
  checkProse([...question.correct, ...wrong.flatMap(({ say }) => say)], scope)
  for (const { when } of wrong) if (when) isMet(when, scope)
  if (kind === 'do') {
    if (isMet(right, scope)) throw new LessonError(line, 'This task is done already in the step’s own scene.')
    return
  }
  const wanted = atLine(right.line, () => valueIn(right.text, { ...scope, numbers: own.numbers }))
  if (Number.isNaN(wanted)) throw new LessonError(right.line, 'This has no value in the step’s scene.')
  if (kind === 'predict' && !options[wanted - 1]) {
    throw new LessonError(right.line, `This must be the number of an option, from 1 to ${options.length}.`)
  }
  if (within && !(atLine(within.line, () => valueIn(within.text, scope)) >= 0)) {
    throw new LessonError(within.line, 'This must be a number, and not negative.')
  }
}

function checkStep(step: Step, numbers: Variant): void {
  const { staging, holds } = step
  const setup = setupFor(staging, numbers, '')
  const scope = { moment: momentFor(setup), numbers }
  const [least, greatest] = muRange(scope.moment.scene.model)
  if (setup.mu !== null && !(setup.mu > least * (1 - 1e-5) && setup.mu < greatest * (1 + 1e-5))) {
    throw new LessonError(
      staging.lines.mu ?? staging.line,
      `μ must lie between ${formatNumber(least)} and ${formatNumber(greatest)}.`,
    )
  }
  if (holds && !isMet(holds, scope)) throw new LessonError(holds.line, 'This does not hold in the step’s own scene.')
  checkProse(step.text, scope)
  for (const question of step.questions) checkQuestion(step, question, scope)
}

/** Reads a lesson and plays it through, for several students if it varies. Throws a ProblemError, with the line if it has one. */
export function checkLesson(source: string, students = TRIAL_STUDENTS): Lesson {
  const lesson = parseLesson(source)
  if (lesson.keep && !isVaried(lesson)) {
    throw new LessonError(lesson.keep.line, '“keep” chooses among varied numbers, and this lesson has no “vary”.')
  }
  for (let student = 0; student < (isVaried(lesson) ? students : 1); student++) {
    const numbers = variantFor(lesson, `student ${student + 1}`, TRIAL_DRAWS)
    checkProse(lesson.summary, { moment: null, numbers })
    for (const step of lesson.steps) checkStep(step, numbers)
  }
  return lesson
}
