import { readCells } from '../draft/draft.ts'
import { formulaFault } from '../draft/formula.ts'
import type { Setup } from '../draft/setup.ts'
import { quoted } from '../problem/characters.ts'
import { tryNumber } from '../problem/number.ts'
import { FIELDS, rungOf, SYMBOLS } from '../problem/problem.ts'
import { isMet, type Scope, valueIn } from './conditions.ts'
import { atLine, type Block, type Question, type Step, type Variant } from './lesson.ts'
import { momentFor, setupFor } from './staging.ts'

/** The text of a number, the number of an option from 1, or the screen on which something was done. */
export type Answer = string | number | Setup

export interface Judgement {
  isRight: boolean
  feedback: Block[]
  /** What the feedback's live numbers are read from. */
  scope: Scope
}

const DEFAULT_SHARE = 0.01

/** A probe or μ that is handed back to the solver sits on the answer, which is not the student's doing. */
function objectionTo(answer: Setup, given: Setup, { edit }: Question): string | null {
  const [mine, theirs] = [answer, given].map(({ draft }) => readCells(draft.cells).problem)
  if (!mine || !theirs || formulaFault(answer.draft)) return 'The problem on screen is not valid.'
  if (rungOf(mine) !== rungOf(theirs) || mine.f.length !== theirs.f.length) {
    return 'This task is about the problem that it gave. Reset the step and try again.'
  }
  const changed = FIELDS.find(
    (field) => !edit.includes(field) && JSON.stringify(mine[field]) !== JSON.stringify(theirs[field]),
  )
  if (changed) return `This task keeps ${SYMBOLS[changed]} as it was given. Reset the step and try again.`
  const isHandedBack = (['mu', 'dualProbe', 'primalProbe'] as const).some(
    (key) => given[key] !== null && answer[key] === null,
  )
  return isHandedBack ? 'That is the solver’s own answer. Move it there yourself.' : null
}

/** Solves afresh, from the lesson and the answer alone. */
export function judge(step: Step, question: Question, answer: Answer, variant: Variant): Judgement {
  const { kind, right, within, then, line } = question
  const given = setupFor(then ?? step.staging, variant, '')
  const objection = (text: string): Judgement => ({
    isRight: false,
    feedback: [{ kind: 'text', text, line }],
    scope: { moment: null, numbers: variant },
  })
  if (typeof answer !== { do: 'object', predict: 'number', number: 'string' }[kind]) {
    return objection('This answer is to another kind of question.')
  }

  let scope: Scope
  let isRight: boolean
  if (typeof answer === 'object') {
    const cause = objectionTo(answer, given, question)
    if (cause) return objection(cause)
    scope = {
      moment: momentFor({ ...answer, objective: given.objective, showsGradients: given.showsGradients }),
      numbers: variant,
    }
    isRight = isMet(right, scope)
  } else {
    const value = typeof answer === 'number' ? answer : tryNumber(answer)
    if (value === null) {
      return objection(`${quoted(String(answer))} is not a number. Forms such as 2.5, 1/3 and sqrt(2) will do.`)
    }
    scope = { moment: momentFor(given), numbers: { ...variant, answer: value } }
    const wanted = atLine(right.line, () => valueIn(right.text, scope))
    const slack = within
      ? atLine(within.line, () => valueIn(within.text, scope))
      : kind === 'number'
        ? DEFAULT_SHARE * Math.abs(wanted)
        : 0
    isRight = Math.abs(value - wanted) <= slack + 1e-9
  }
  const feedback = isRight
    ? question.correct
    : (question.wrong.find(({ when }) => !when || isMet(when, scope))?.say ?? [])
  return { isRight, feedback, scope }
}
