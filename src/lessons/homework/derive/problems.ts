// Whether a typed problem is the right one: the same feasible set and the same objective, once its variables are renamed.
import { type Expression, namesIn, numberNode, productNode, substituted } from '../../../core/expression/tree.ts'
import { signOf } from '../../../core/program/coefficients.ts'
import type { Constraint, Program } from '../../../core/program/program.ts'
import { counted, formatNumber } from '../../../core/words/numbers.ts'
import { differenceOf, isClose, type Point, pointOf, valueAt } from '../values.ts'
import { pointText, trialPoints } from './points.ts'
import { type Outcome, type Renaming, renamingsOf } from './renaming.ts'
import { allows, corners, hasLinearConstraints, linearSolutionOf, witnesses } from './witnesses.ts'

const SPAN = { from: 0, to: 0 }
const LEAST_FEASIBLE = 6
/** With more variables there are too many orders and signs to try them all. */
const MOST_UNGUIDED = 4

const times = (factor: number, node: Expression): Expression => productNode(numberNode(factor, SPAN), node, SPAN)

function withPutIn(program: Program, values: Map<string, Expression>, variables: string[]): Program {
  const put = (node: Expression): Expression => substituted(node, values)
  const constraints = program.constraints.map((one) => ({ ...one, left: put(one.left), right: put(one.right) }))
  return { ...program, variables, objective: put(program.objective), constraints }
}

/** The key in the answer's variables. */
function renamed(key: Program, renaming: Renaming): Program {
  const values = [...renaming].map(([own, { name, factor }]): [string, Expression] => [
    name,
    times(factor, { kind: 'name', name: own, ...SPAN }),
  ])
  return withPutIn(key, new Map(values), [...renaming.keys()])
}

/** The coefficient of a variable in an expression. NaN unless it is the same everywhere. */
function slopeOf(node: Expression, name: string, variables: string[]): number {
  const slopes = trialPoints(variables.length, 0).map((values) => {
    const point = pointOf(variables, values)
    return valueAt(node, { ...point, [name]: point[name] + 1 }) - valueAt(node, point)
  })
  return slopes.every((slope) => isClose(slope, slopes[0])) ? slopes[0] : NaN
}

/** Takes out slack variables, until only `count` variables are left. A slack is in one equation and its own bounds. */
function withoutSlacks(program: Program, count: number): Program {
  const { variables, objective, constraints } = program
  const namesOf = (one: Constraint): string[] => namesIn(differenceOf(one)).map(({ name }) => name)
  for (const name of variables.length > count ? variables.toReversed() : []) {
    const [row, another] = constraints.filter((one) => namesOf(one).includes(name) && new Set(namesOf(one)).size > 1)
    if (row?.sign !== '=' || another || slopeOf(objective, name, variables) !== 0) continue
    const slope = slopeOf(differenceOf(row), name, variables)
    if (!slope) continue
    const rest = substituted(differenceOf(row), new Map([[name, numberNode(0, SPAN)]]))
    const value = productNode({ kind: 'group', inner: rest, ...SPAN }, numberNode(-slope, SPAN), SPAN, true)
    const others = { ...program, constraints: constraints.filter((one) => one !== row) }
    return withoutSlacks(
      withPutIn(
        others,
        new Map([[name, value]]),
        variables.filter((one) => one !== name),
      ),
      count,
    )
  }
  return program
}

/** Why a point tells the problems apart; null if it does not. */
function differenceAt(answer: Program, key: Program, point: Point, share: number): string | null {
  const [isOwn, isTheirs] = [allows(answer, point), allows(key, point)]
  if (isOwn && !allows(key, point, share)) return `Your constraints allow ${pointText(point)}, but they should not.`
  if (isTheirs && !allows(answer, point, share)) {
    return `Your constraints rule out ${pointText(point)}, but should allow it.`
  }
  if (!isOwn || !isTheirs) return null
  const [value, wanted] = [
    valueAt(answer.objective, point),
    signOf(answer) * signOf(key) * valueAt(key.objective, point),
  ]
  const size = Math.max(...Object.values(point).map(Math.abs))
  if (Number.isNaN(wanted) || isClose(value, wanted, share, size)) return null
  if (Number.isNaN(value)) return `At ${pointText(point)}, your objective has no value, but it should have one.`
  return `At ${pointText(point)}, your objective is ${formatNumber(value, 6, 1e-12)}, which is too ${value > wanted ? 'high' : 'low'}.`
}

/** Whether each constraint of one is a positive multiple of one of the other's, or for an equation any multiple. */
function hasRowsOf(one: Program, other: Program): boolean {
  const points = trialPoints(one.variables.length, 40).map((values) => pointOf(one.variables, values))
  const rowsOf = ({ constraints }: Program): { isEquation: boolean; values: number[] }[] =>
    constraints.map((row) => {
      const values = points.map((point) => valueAt(differenceOf(row), point) || 0)
      const largest = values.reduce((a, b) => (Math.abs(b) > Math.abs(a) * (1 + 1e-9) ? b : a))
      const isEquation = row.sign === '='
      return { isEquation, values: values.map((value) => value / ((isEquation ? largest : Math.abs(largest)) || 1)) }
    })
  const theirs = rowsOf(other)
  return rowsOf(one).every(({ isEquation, values }) =>
    theirs.some((row) => row.isEquation === isEquation && row.values.every((v, i) => isClose(v, values[i], 1e-10, 1))),
  )
}

/** Whether they match constraint for constraint, and have the same objective everywhere. It needs no solver. */
function isSameAsWritten(answer: Program, key: Program, share: number): boolean {
  const [own, theirs] = [answer, key].map((one) => ({ ...one, constraints: [] }))
  return (
    trialPoints(own.variables.length, 40).every((x) => !differenceAt(own, theirs, pointOf(own.variables, x), share)) &&
    hasRowsOf(answer, key) &&
    hasRowsOf(key, answer)
  )
}

/** The two have the same variables. */
function compared(answer: Program, key: Program, share: number): Outcome {
  if (isSameAsWritten(answer, key, share)) return { mark: 'right' }
  let feasible = 0
  for (const values of witnesses(answer, key)) {
    const point = pointOf(answer.variables, values)
    const cause = differenceAt(answer, key, point, share)
    if (cause) return { mark: 'wrong', cause }
    feasible += Number(allows(key, point))
  }
  const canBeSampled = (one: Program): boolean =>
    one.constraints.every(({ sign }) => sign !== '=') || hasLinearConstraints(one)
  return feasible >= LEAST_FEASIBLE && [answer, key].every(canBeSampled)
    ? { mark: 'right' }
    : { mark: 'unread', cause: 'There are too few feasible points at which to test this.' }
}

function comparedInAnyOrder(answer: Program, key: Program, share: number): Outcome {
  const [own, theirs] = [answer, key].map(
    (one) => new Map(one.variables.map((name) => [name, signOf(one) * slopeOf(one.objective, name, one.variables)])),
  )
  const ratioOf = (mine: string, name: string): number => (own.get(mine) as number) / (theirs.get(name) as number)
  // A variable keeps its coefficient in the objective, up to its sign, unless an equation was used to rewrite that.
  const mayBeRewritten = own.size <= MOST_UNGUIDED && key.constraints.some(({ sign }) => sign === '=')
  const { list, isAll } = renamingsOf(answer.variables, key.variables, (mine, name) =>
    [1, -1].filter(
      (factor) => mayBeRewritten || Number.isNaN(ratioOf(mine, name)) || isClose(ratioOf(mine, name), factor, share),
    ),
  )
  const inOrder = (factorOf: typeof ratioOf): Renaming =>
    new Map(
      answer.variables.map((mine, i) => [mine, { name: key.variables[i], factor: factorOf(mine, key.variables[i]) }]),
    )
  const points = [...trialPoints(own.size, 20), ...(list.length > 1 ? corners(answer, answer, 1e4) : [])].map(
    (values) => pointOf(answer.variables, values),
  )
  const ranked = [inOrder(() => 1), ...list]
    .map((renaming) => renamed(key, renaming))
    .map((one) => ({ one, misses: points.filter((point) => differenceAt(answer, one, point, share)).length }))
    .sort((a, b) => a.misses - b.misses)
  const outcomes: Outcome[] = []
  for (const { one } of ranked.filter(({ misses }, i) => !i || !misses)) {
    const outcome = compared(answer, one, share)
    if (outcome.mark === 'right') return outcome
    outcomes.push(outcome)
  }
  const rescaled = renamed(
    key,
    inOrder((mine, name) => Number(ratioOf(mine, name).toPrecision(12)) || 1),
  )
  if (isSameAsWritten(answer, rescaled, share)) {
    return { mark: 'unread', cause: 'This is the right problem only if its variables are rescaled.' }
  }
  const [closest] = outcomes
  return isAll ? closest : { mark: 'unread', cause: `${closest.cause} Your variables may be in another order.` }
}

/** Values are equal if they are within `share` of each other. */
export function compareProblem(given: Program, whole: Program, share: number): Outcome {
  const [answer, key] = [withoutSlacks(given, whole.variables.length), withoutSlacks(whole, given.variables.length)]
  const count = `Your problem has ${counted(given.variables.length, 'variable')}, and the expected one has ${whole.variables.length}.`
  const outcome: Outcome =
    answer.variables.length === key.variables.length
      ? comparedInAnyOrder(answer, key, share)
      : { mark: 'wrong', cause: count }
  if (outcome.mark === 'right') {
    const isStrict = ({ constraints }: Program): boolean => constraints.some(({ sign }) => /[<>]/.test(sign))
    return isStrict(given) && !isStrict(whole) && linearSolutionOf(whole)
      ? { mark: 'unread', cause: 'This is right only if each strict inequality is meant to allow equality.' }
      : outcome
  }
  if (given.variables.length === whole.variables.length) {
    const turned = { ...given, sense: given.sense === 'max' ? 'min' : 'max' } as const
    return outcome.mark === 'wrong' && comparedInAnyOrder(turned, whole, share).mark === 'right'
      ? { mark: 'wrong', cause: `The objective and the constraints are right, but “${given.sense}” is not.` }
      : outcome
  }
  // Other variables may still describe the same problem, unless its optimal value shows otherwise.
  const [value, wanted] = [given, whole].map((one) => signOf(one) * (linearSolutionOf(one)?.value ?? NaN))
  return [value, wanted].some(Number.isNaN) ||
    value === wanted ||
    (Number.isFinite(value - wanted) && isClose(value, wanted, share))
    ? { mark: 'unread', cause: `${count} They could not be matched.` }
    : outcome
}
