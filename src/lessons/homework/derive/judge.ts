import { attempt, ProblemError } from '../../../core/problem/problem.ts'
import type { Program } from '../../../core/program/program.ts'
import { LessonError, type Playing, type Question } from '../../format/lesson.ts'
import { compareExpression, LEAST_SAMPLES, multipliersIn } from './expressions.ts'
import { type Key, keyFor } from './key.ts'
import { compareProblem } from './problems.ts'
import { type Derived, readExpression, readProblem } from './read.ts'
import type { Outcome } from './renaming.ts'

/** The solver's own error is well within the first, and a decimal such as 0.33 for 1/3 is within the second. */
const [EXACT, ROUNDED] = [1e-6, 0.02]
/** Variables and constraints together. */
const MOST_PARTS = 60

function read(text: string, key: Key): Derived | ProblemError {
  return attempt(() => {
    if (key.kind === 'problem') {
      const derived = readProblem(text)
      const isLarge = derived.program.variables.length + derived.program.constraints.length > MOST_PARTS
      return isLarge ? new ProblemError('This problem is too large to be compared.') : derived
    }
    const derived = readExpression(text, [...key.variables, ...key.multipliers.map(({ name }) => name)])
    multipliersIn(derived.program, key)
    return derived
  })
}

/** The answer as it is understood, or why it is not. It needs no solver, so a student can be shown it while typing. */
export function derivationIn(playing: Playing, question: Question, text: string): Program | ProblemError {
  const derived = read(text, keyFor(playing, question))
  return derived instanceof ProblemError ? derived : derived.program
}

const compare = (answer: Program, key: Key, share: number): Outcome =>
  key.kind === 'problem' ? compareProblem(answer, key.program, share) : compareExpression(answer, key, share)

export function judgeDerivation(playing: Playing, question: Question, text: string): Outcome {
  const key = keyFor(playing, question)
  const derived = read(text, key)
  if (derived instanceof ProblemError) return { mark: 'unread', cause: derived.message }
  const outcome = compare(derived.program, key, EXACT)
  if (outcome.mark !== 'wrong') return outcome
  const isRight = (rival: Derived | ProblemError): boolean =>
    !(rival instanceof ProblemError) && compare(rival.program, key, EXACT).mark === 'right'
  if (derived.rivals.some((rival) => isRight(read(rival, key)))) {
    return { mark: 'unread', cause: 'This can be read in two ways. Add brackets, and check how it is read.' }
  }
  return /\.\d\d/.test(text) && compare(derived.program, key, ROUNDED).mark === 'right'
    ? { mark: 'unread', cause: 'This is close, but not exact. If you rounded a decimal, write it as a fraction.' }
    : outcome
}

/** Throws a LessonError if no answer could be marked right. */
export function checkDerivationKey(playing: Playing, question: Question): void {
  const key = keyFor(playing, question)
  if (key.kind === 'expression' && key.samples().length < LEAST_SAMPLES) {
    throw new LessonError(
      question.right.line,
      'This has a known, finite value at too few points to test an answer. Write the formula out, or ask for the dual as a problem.',
    )
  }
}
