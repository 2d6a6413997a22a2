// What a student may change in doing a task.
import { type Field, FIELDS, type Problem, rungOf, SYMBOLS } from '../../core/problem/problem.ts'
import { ONE } from '../../core/problem/rational.ts'
import type { QuadraticProgram } from '../../core/program/coefficients.ts'
import { programOfProblem } from '../../core/program/ofProblem.ts'
import type { Subject } from '../../core/program/subject.ts'
import { draftFault, subjectOfDraft } from '../../scene/setup/draft/formula.ts'
import type { Setup } from '../../scene/setup/draft/setup.ts'
import { traitsOf } from '../../scene/setup/traits.ts'
import { wordsIn } from '../format/conditions.ts'
import type { Question } from '../format/lesson.ts'

const PARTS: Record<string, Field[]> = {
  objective: ['Q', 'f', 'r', 'B', 'lambda'],
  constraints: ['H', 'b', 'c', 'delta'],
}

/** A stored screen may have had its formula multiplied out in floating point, and so differ in the last digit. */
function isSameData(one: Problem[Field] = 0, other: Problem[Field] = 0): boolean {
  const [mine, theirs] = [one, other].map((value) => [value].flat(2))
  const size = Math.max(...theirs.map(Math.abs))
  return mine.length === theirs.length && mine.every((entry, i) => Math.abs(entry - theirs[i]) <= 1e-12 * size)
}

const asProgram = ({ paper, quadratic }: Subject): QuadraticProgram =>
  paper ? programOfProblem(paper, ONE) : (quadratic as QuadraticProgram)

const ANOTHER = 'This task is about the problem that it gave.'

function changeOfPaper(mine: Problem, theirs: Problem, edit: string[]): string | null {
  if (rungOf(mine) !== rungOf(theirs) || mine.f.length !== theirs.f.length) return ANOTHER
  const free = edit.flatMap((part) => PARTS[part] ?? part)
  const changed = FIELDS.find((field) => !free.includes(field) && !isSameData(mine[field], theirs[field]))
  return changed ? `This task keeps ${SYMBOLS[changed]} as it was given.` : null
}

function changeOfProgram(mine: QuadraticProgram, theirs: QuadraticProgram, edit: string[]): string | null {
  const differs = (part: (program: QuadraticProgram) => unknown): boolean =>
    JSON.stringify(part(mine)) !== JSON.stringify(part(theirs))
  if (differs(({ sense, variables }) => [sense, variables])) return ANOTHER
  if (!edit.includes('objective') && differs(({ q, well }) => [q, well])) {
    return 'This task keeps the objective as it was given.'
  }
  const isMoved =
    !edit.includes('constraints') &&
    differs(({ constraints }) => constraints.map(({ k, isEquation }) => [k, isEquation]))
  return isMoved ? 'This task keeps the constraints as they were given.' : null
}

/** Why a screen is no answer to the task, whatever it achieves. */
export function faultOf(answer: Setup, given: Setup, { edit }: Question): string | null {
  if (draftFault(answer.draft)) return 'The problem on screen is not valid.'
  const [mine, theirs] = [answer, given].map(({ draft }) => subjectOfDraft(draft) as Subject)
  const changed =
    mine.paper && theirs.paper
      ? changeOfPaper(mine.paper, theirs.paper, edit)
      : changeOfProgram(asProgram(mine), asProgram(theirs), edit)
  if (changed) return changed
  if (answer.primalProbe && answer.primalProbe.length !== traitsOf(mine).variables) {
    return 'The circled point does not belong to this problem.'
  }
  const isAllAtBest = !!answer.dualProbe?.every((price) => price === null)
  // A probe or μ that is handed back to the solver sits on the answer, which is not the student's doing.
  const isHandedBack = (['mu', 'dualProbe', 'primalProbe'] as const).some(
    (key) => given[key] !== null && (answer[key] === null || (key === 'dualProbe' && isAllAtBest)),
  )
  return isHandedBack ? 'That is the solver’s own answer, and the task is to move there yourself.' : null
}

/** Whether a name such as bestSigma3 may have come to mean another constraint. One is known by all but its constant. */
export function isRenumbered(answer: Setup, given: Setup, { right }: Question): boolean {
  if (!wordsIn(right.text).some((word) => /^(?:best)?(?:sigma|violation)\d*$/i.test(word))) return false
  const [mine, theirs] = [answer, given].map(({ draft }) =>
    asProgram(subjectOfDraft(draft) as Subject).constraints.map(({ k }) => String(k.slice(0, -1))),
  )
  return (
    mine.length < theirs.length ||
    theirs.some((shape, at) => mine[at] !== shape && mine.some((other, i) => other === shape && theirs[i] !== shape))
  )
}
