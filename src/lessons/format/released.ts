// How lessons of versions 1 and 2 read a formula. A draw whose formula is refused is passed over, so students' numbers
// depend on these rules, and none of them may change.
import { evaluate } from '../../core/expression/evaluate.ts'
import { PLAIN_TEXT, printExpression } from '../../core/expression/print.ts'
import { namesIn } from '../../core/expression/tree.ts'
import { formatFormula } from '../../core/problem/print.ts'
import { ProblemError, refuse } from '../../core/problem/problem.ts'
import { parseFormula } from '../../core/program/parseFormula.ts'
import { formatProgram } from '../../core/program/print.ts'
import { paperFormIn } from '../../core/program/subject.ts'
import { isLaterNotation } from '../../core/released/notation.ts'
import { BLANK_DRAFT, type Draft } from '../../scene/setup/draft/draft.ts'
import { readingOfFormula, subjectOfDraft, withFormula } from '../../scene/setup/draft/formula.ts'
import '../../scene/setup/draft/installReader.ts'
import { traitsOf } from '../../scene/setup/traits.ts'

export const READ_AS_TYPED = 'To read it as typed, put “version: 3” at the top.'

/** Whether it is one of the paper's problems, or a quadratic program. Versions 1 and 2 know no others. */
export function isReleasedKind(draft: Draft): boolean {
  const subject = subjectOfDraft(draft)
  return !!subject && traitsOf(subject).hasHessian
}

export const checkReleased = (draft: Draft): Draft =>
  isReleasedKind(draft)
    ? draft
    : refuse(
        'This problem is not quadratic, or has constraints that are kept. To use it, put “version: 3” at the top of the lesson.',
      )

/** These versions read |x| ≤ 0 as two bounds, like any other bound on |x|. Today's reader leaves it whole. */
function withBarsOpened(typed: string): string {
  const reading = readingOfFormula(typed)
  if (reading instanceof ProblemError) return typed
  const changed = reading.program.constraints.flatMap(({ left, sign, right }, at) => {
    const [small, large] = sign === '≥' ? [right, left] : [left, right]
    if (sign === '=' || small.kind !== 'call' || small.name !== 'abs' || namesIn(large).length) return []
    return evaluate(large, typed) ? [] : [[at, `0 <= ${printExpression(small.argument, PLAIN_TEXT)} <= 0`]]
  })
  return changed.length ? formatProgram(reading.program, Object.fromEntries(changed)) : typed
}

/** Version 1 reads a formula in the paper's form if it has one, and a varied formula must have one. */
export function releasedDraft(given: string, name: string, version: number, isVaried: boolean): Draft {
  const typed = withBarsOpened(given)
  const blank = { ...BLANK_DRAFT, name }
  const reading = readingOfFormula(typed)
  const isLater = (): boolean => isLaterNotation(typed) || /[\u{1d400}-\u{1d7ff}ℎˆ]/u.test(typed)
  if (reading instanceof ProblemError && version > 1) throw reading
  if (
    version > 1 ||
    (!isVaried && !(reading instanceof ProblemError) && (!paperFormIn(reading.program) || isLater()))
  ) {
    return checkReleased(withFormula(blank, typed))
  }
  try {
    const read = parseFormula(typed)
    // Signs that a varied number has doubled up are tidier when written afresh.
    return withFormula(blank, isVaried && /\(-[\d.]+\)/.test(typed) ? formatFormula(read) : typed, true)
  } catch (error) {
    if (error instanceof ProblemError && !(reading instanceof ProblemError)) refuse(`${error.message} ${READ_AS_TYPED}`)
    throw error
  }
}
