// What a student may change in doing a task.
import { PLAIN_TEXT, printExpression } from '../../core/expression/print.ts'
import type { Expression } from '../../core/expression/tree.ts'
import { formatFormula } from '../../core/problem/print.ts'
import { type Field, FIELDS, type Problem, rungOf, SYMBOLS } from '../../core/problem/problem.ts'
import { ONE } from '../../core/problem/rational.ts'
import type { QuadraticProgram } from '../../core/program/coefficients.ts'
import { programOfProblem } from '../../core/program/ofProblem.ts'
import { printDiscrete } from '../../core/program/print.ts'
import { type Constraint, type Program, withValuesPutIn } from '../../core/program/program.ts'
import type { Subject } from '../../core/program/subject.ts'
import { readProgram } from '../../core/reader/read.ts'
import { draftFault, subjectOfDraft } from '../../scene/setup/draft/formula.ts'
import type { Setup } from '../../scene/setup/draft/setup.ts'
import { traitsOf } from '../../scene/setup/traits.ts'
import { namesIn } from '../format/conditions.ts'
import type { Playing, Question, Variant } from '../format/lesson.ts'
import { isReleasedKind } from '../format/released.ts'
import { differenceOf, isClose, isSameFunction, type Point, pointOf, spreadPoints, valueAt } from './values.ts'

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

export const expressionsOf = ({ program, paper }: Subject): Program =>
  withValuesPutIn(program ?? readProgram(formatFormula(paper as Problem)).program)

const ANOTHER = 'This is not the problem that the task gave.'
const OBJECTIVE_CHANGED = 'This task does not let you change the objective.'
const CONSTRAINTS_CHANGED = 'This task does not let you change the constraints.'

function changeOfPaper(mine: Problem, theirs: Problem, edit: string[]): string | null {
  if (rungOf(mine) !== rungOf(theirs) || mine.f.length !== theirs.f.length) return ANOTHER
  const free = edit.flatMap((part) => PARTS[part] ?? part)
  const changed = FIELDS.find((field) => !free.includes(field) && !isSameData(mine[field], theirs[field]))
  return changed ? `This task does not let you change ${SYMBOLS[changed]}.` : null
}

function changeOfProgram(mine: QuadraticProgram, theirs: QuadraticProgram, edit: string[]): string | null {
  const differs = (part: (program: QuadraticProgram) => unknown): boolean =>
    JSON.stringify(part(mine)) !== JSON.stringify(part(theirs))
  if (differs(({ sense, variables }) => [sense, variables])) return ANOTHER
  if (!edit.includes('objective') && differs(({ q, well }) => [q, well])) {
    return OBJECTIVE_CHANGED
  }
  const isMoved =
    !edit.includes('constraints') &&
    differs(({ constraints }) => constraints.map(({ k, isEquation }) => [k, isEquation]))
  return isMoved ? CONSTRAINTS_CHANGED : null
}

const pointsFor = ({ variables }: Program): Point[] =>
  spreadPoints(variables.length, 40).map((values) => pointOf(variables, values))

/** Without coefficients to compare, two expressions are the same if their values are. */
function changeOfExpressions(mine: Program, theirs: Program, edit: string[]): string | null {
  if (mine.sense !== theirs.sense || mine.variables.join() !== theirs.variables.join()) return ANOTHER
  const points = pointsFor(theirs)
  const isSame = (one: Expression, other: Expression): boolean =>
    printExpression(one, PLAIN_TEXT) === printExpression(other, PLAIN_TEXT) || isSameFunction(one, other, points)
  if (!edit.includes('objective') && !isSame(mine.objective, theirs.objective)) return OBJECTIVE_CHANGED
  if (edit.includes('constraints')) return null
  const kindOf = ({ sign }: Constraint): string => sign.replace('≥', '≤').replace('>', '<')
  const matches = (one: Constraint, other: Constraint): boolean =>
    kindOf(one) === kindOf(other) && isSame(differenceOf(one), differenceOf(other))
  const isSameSet = (some: Constraint[], others: Constraint[]): boolean =>
    some.every((one) => others.some((other) => matches(one, other))) &&
    others.every((other) => some.some((one) => matches(one, other)))
  const setsOf = ({ discrete }: Program): string => String(discrete.map((set) => printDiscrete(set, PLAIN_TEXT)).sort())
  const [own, given] = [mine, theirs].map(({ constraints, kept }) => [...constraints, ...kept])
  if (!isSameSet(own, given) || setsOf(mine) !== setsOf(theirs)) return CONSTRAINTS_CHANGED
  const isPricedAlike =
    mine.constraints.length === theirs.constraints.length &&
    mine.constraints.every((one, at) => matches(one, theirs.constraints[at])) &&
    isSameSet(mine.kept, theirs.kept)
  return isPricedAlike || edit.includes('keeping')
    ? null
    : 'This task does not let you reorder the constraints, or change which of them are kept.'
}

const haveCoefficients = (...subjects: Subject[]): boolean => subjects.every((one) => traitsOf(one).hasHessian)

function changeOf(mine: Subject, theirs: Subject, edit: string[]): string | null {
  if (haveCoefficients(mine, theirs) && !edit.includes('keeping')) {
    return mine.paper && theirs.paper
      ? changeOfPaper(mine.paper, theirs.paper, edit)
      : changeOfProgram(asProgram(mine), asProgram(theirs), edit)
  }
  return changeOfExpressions(expressionsOf(mine), expressionsOf(theirs), edit)
}

/** Why a screen is no answer to the task, whatever it achieves. */
export function faultOf(answer: Setup, given: Setup, { edit }: Question, { lesson }: Playing): string | null {
  if (draftFault(answer.draft)) return 'The problem on screen is not valid.'
  if (lesson.version < 3 && !isReleasedKind(answer.draft)) {
    return 'This lesson takes only problems that are quadratic, and that keep no constraint.'
  }
  const [mine, theirs] = [answer, given].map(({ draft }) => subjectOfDraft(draft) as Subject)
  const changed = changeOf(mine, theirs, edit)
  if (changed) return changed
  if (answer.primalProbe && answer.primalProbe.length !== traitsOf(mine).variables) {
    return 'The circled point does not belong to this problem.'
  }
  const isAllAtBest = !!answer.dualProbe?.every((price) => price === null)
  // A probe or μ that is handed back to the solver sits on the answer, which is not the student's doing.
  const isHandedBack = (['mu', 'dualProbe', 'primalProbe'] as const).some(
    (key) => given[key] !== null && (answer[key] === null || (key === 'dualProbe' && isAllAtBest)),
  )
  return isHandedBack ? 'That is the solver’s own answer. You must move the point there yourself.' : null
}

/** A label for each constraint of both problems. Two constraints share one if they differ only in their constants. */
function shapesOf(mine: Subject, theirs: Subject): string[][] {
  if (haveCoefficients(mine, theirs)) {
    return [mine, theirs].map((subject) => asProgram(subject).constraints.map(({ k }) => String(k.slice(0, -1))))
  }
  const [own, given] = [mine, theirs].map((subject) => expressionsOf(subject).constraints.map(differenceOf))
  const points = pointsFor(expressionsOf(theirs))
  function isShifted(one: Expression, other: Expression): boolean {
    const shifts = points.map((point) => valueAt(one, point) - valueAt(other, point)).filter(Number.isFinite)
    return shifts.length > 0 && shifts.every((shift) => isClose(shift, shifts[0], 1e-6, 1))
  }
  return [own, given].map((some) => some.map((one) => String(given.findIndex((other) => isShifted(one, other)))))
}

/** Whether a name such as bestSigma3 may have come to mean another constraint. */
export function isRenumbered(answer: Setup, given: Setup, { right }: Question, variant: Variant): boolean {
  if (!namesIn(right.text, variant).some((word) => /^(?:best)?(?:sigma|violation)\d*$/i.test(word))) return false
  const [mine, theirs] = shapesOf(subjectOfDraft(answer.draft) as Subject, subjectOfDraft(given.draft) as Subject)
  return (
    mine.length < theirs.length ||
    theirs.some((shape, at) => mine[at] !== shape && mine.some((other, i) => other === shape && theirs[i] !== shape))
  )
}
