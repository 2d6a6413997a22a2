// How this folder works: key.ts turns a question's `right` into what the answer must equal, read.ts reads the answer,
// expressions.ts and problems.ts compare the two, and judge.ts gives the mark.
import { cached } from '../../../core/cached.ts'
import { PLAIN_TEXT, printExpression } from '../../../core/expression/print.ts'
import { type Expression, namesIn, productNode, spanOf } from '../../../core/expression/tree.ts'
import { scaled } from '../../../core/linear/vectors.ts'
import { refuse } from '../../../core/problem/problem.ts'
import type { Row } from '../../../core/problem/rational.ts'
import { exactProgram, signOf } from '../../../core/program/coefficients.ts'
import { printConstraint } from '../../../core/program/print.ts'
import { isSignConstraint, type Program } from '../../../core/program/program.ts'
import { quadraticIn } from '../../../core/program/recognise/quadratic.ts'
import type { Subject } from '../../../core/program/subject.ts'
import { dualLpOf, isLp } from '../../../core/sensitivity/dualLp.ts'
import { finish } from '../../../core/solvers/ellipsoid/solve.ts'
import { namesOf } from '../../../core/words/names.ts'
import { generalParts } from '../../../scene/oracle/generalParts.ts'
import { traitsIn } from '../../../scene/oracle/solved.ts'
import { subjectOfDraft } from '../../../scene/setup/draft/formula.ts'
import type { Setup } from '../../../scene/setup/draft/setup.ts'
import { traitsOf } from '../../../scene/setup/traits.ts'
import { atLine, type Playing, type Question, type Variant } from '../../format/lesson.ts'
import { momentFor, provedDualAt } from '../../format/solving.ts'
import { setupFor, typedFormula } from '../../format/staging.ts'
import { expressionsOf } from '../changes.ts'
import { differenceOf, isClose, type Point, pointOf, valueAt } from '../values.ts'
import { trialPoints } from './points.ts'
import { namesGoal, readExpression, readProblem } from './read.ts'

export interface Multiplier {
  name: string
  /** That of an equation, to which textbooks give either sign. */
  isFree: boolean
}

export interface ExpressionKey {
  kind: 'expression'
  /** For the lecturer. */
  text: string
  /** The names that an answer must use as they are. */
  variables: string[]
  /** Whether its value depends on them. A dual function's does not. */
  usesVariables: boolean
  multipliers: Multiplier[]
  /** Whether the lesson wrote it out, and so fixed the order and the signs of its multipliers. */
  isWritten?: boolean
  /** Its value at each point where it has one. Only this may need a solver. */
  samples: () => { point: Point; value: number }[]
  /** For an answer that keeps bounds such as x ≥ 0, and so gives them no multipliers. */
  withSignsKept?: ExpressionKey
}

export type Key = ExpressionKey | { kind: 'problem'; text: string; program: Program }

const [POINTS, DUAL_POINTS] = [60, 30]

const plain = (node: Expression): string => printExpression(node, PLAIN_TEXT)

const problemText = ({ sense, objective, constraints }: Program): string =>
  `${sense} ${plain(objective)}${constraints.map((one, i) => `${i ? ',' : ' s.t.'} ${printConstraint(one, PLAIN_TEXT)}`).join('')}`

function once<Result>(work: () => Result): () => Result {
  let result: Result | undefined
  return () => (result ??= work())
}

/** The multipliers come first, so that `centre` can be the best ones. */
function samplesOf(
  { variables, multipliers }: Pick<ExpressionKey, 'variables' | 'multipliers'>,
  valueOf: (point: Point) => number,
  count = POINTS,
  centre?: number[],
): ReturnType<ExpressionKey['samples']> {
  const names = [...multipliers.map(({ name }) => name), ...variables]
  return trialPoints(names.length, count, centre && names.map((_, i) => centre[i] ?? 1))
    .map((values) => values.map((value, i) => (multipliers[i]?.isFree === false ? Math.abs(value) : value)))
    .map((values) => pointOf(names, values))
    .map((point) => ({ point, value: valueOf(point) }))
    .filter(({ value }) => Number.isFinite(value))
}

function keyOfExpression(node: Expression, variables: string[], multipliers: Multiplier[]): ExpressionKey {
  const samples = once(() => samplesOf({ variables, multipliers }, (point) => valueAt(node, point)))
  const usesVariables = namesIn(node).some(({ name }) => variables.includes(name))
  return { kind: 'expression', text: plain(node), variables, usesVariables, multipliers, samples }
}

function lagrangianKey(program: Program, multipliers: Multiplier[]): ExpressionKey {
  const { objective, constraints, variables } = program
  const span = spanOf(objective)
  const priced = constraints.map((one, i) => ({
    sign: signOf(program),
    term: productNode(
      { kind: 'name', name: multipliers[i].name, ...span },
      { kind: 'group', inner: differenceOf(one), ...span },
      span,
    ),
  }))
  return keyOfExpression(
    { kind: 'sum', terms: [{ sign: 1, term: objective }, ...priced], ...span },
    variables,
    multipliers,
  )
}

/** `setup` is given if the program is the scene's own, whose solver may be quicker than the general one. */
function dualFunctionKey(program: Program, multipliers: Multiplier[], setup?: Setup): ExpressionKey {
  const names = { variables: program.variables, multipliers }
  function samples(): ReturnType<ExpressionKey['samples']> {
    const solved = setup && momentFor({ ...setup, dualProbe: null }).solved
    function dualAt(prices: number[]): number {
      const { value, isProved } = solved
        ? provedDualAt(solved, prices)
        : finish(generalParts().leastLagrangian(program, prices))
      return isProved && value !== null ? value * (solved ? signOf(program) : 1) : NaN
    }
    function valueOf(point: Point): number {
      const prices = multipliers.map(({ name }) => point[name])
      const value = dualAt(prices)
      // On a pole, rounding can leave a quadratic's dual huge but finite.
      const isSteady =
        !solved || !traitsIn(solved).hasHessian || isClose(value, dualAt(scaled(1 + 1e-9, prices)), 1e-6, 1)
      return isSteady ? value : NaN
    }
    return samplesOf(names, valueOf, DUAL_POINTS, solved?.answer.dual.prices?.slice(0, -1))
  }
  const text = `the ${program.sense === 'max' ? 'greatest' : 'least'} value of ${lagrangianKey(program, multipliers).text}`
  return { kind: 'expression', text, ...names, usesVariables: false, samples: once(samples) }
}

function dualLpText(program: Program, letter: string): string {
  const quadratic = quadraticIn({ ...program, constraints: [...program.constraints, ...program.kept], kept: [] })
  if (!quadratic || !isLp(exactProgram(quadratic))) {
    refuse('“dualLp” needs a linear program. Write this dual out instead.')
  }
  const { variables, objective, rows } = dualLpOf({ exact: exactProgram(quadratic), sign: signOf(program) })
  if (!variables.length) refuse('This program has no constraint that would give its dual a variable.')
  const names = variables.map((_, i) => `${letter}${i + 1}`)
  const sum = (row: Row): string =>
    row
      .flatMap((entry, i) => (names[i] || entry.n ? `${entry.toFraction()} ${names[i] ?? ''}` : []))
      .join(' + ')
      .replaceAll('+ -', '- ')
  const constraints = [
    ...rows.map(({ coefficients, relation, right }) => `${sum(coefficients)} ${relation} ${right.toFraction()}`),
    ...names.flatMap((name, i) => (variables[i].isFree ? [] : `${name} ≥ 0`)),
  ]
  return `${program.sense === 'max' ? 'min' : 'max'} ${sum(objective)}\ns.t. ${constraints.join('\n')}\nvariables ${names.join(', ')}`
}

function keyOfProblem(text: string): Key {
  const { program } = readProblem(text)
  return { kind: 'problem', text: problemText(program), program }
}

function keyIn(setup: Setup, right: string): Key {
  const subject = subjectOfDraft(setup.draft) as Subject
  const program = expressionsOf(subject)
  const { variables, constraints } = program
  const letter = namesOf(program, setup.letters === 'paper' ? 'paper' : 'textbook').multiplier
  const multipliers = constraints.map(({ sign }, i) => ({
    name: letter + (constraints.length > 1 ? i + 1 : ''),
    isFree: sign === '=',
  }))
  if (right === 'dualLp') return keyOfProblem(dualLpText(program, letter))
  if (right === 'lagrangian' || right === 'dualFunction') {
    if (traitsOf(subject).hasMu) {
      refuse(`“${right}” is not defined for the paper’s fraction. Write the formula out instead.`)
    }
    if (!constraints.length) refuse(`“${right}” needs a problem with a constraint that has a multiplier.`)
    const keyOf = right === 'lagrangian' ? lagrangianKey : dualFunctionKey
    const [signs, others] = [true, false].map((is) => constraints.filter((one) => isSignConstraint(one) === is))
    const kept = { ...program, constraints: others, kept: [...program.kept, ...signs] }
    const left = multipliers.filter((_, i) => others.includes(constraints[i]))
    return {
      ...keyOf(program, multipliers, setup),
      ...(signs.length && left.length && { withSignsKept: keyOf(kept, left) }),
    }
  }
  if (namesGoal(right)) return keyOfProblem(right)
  const { objective } = readExpression(right, [...variables, ...multipliers.map(({ name }) => name)]).program
  const names = new Set(namesIn(objective).map(({ name }) => name))
  const own = multipliers.filter(({ name }) => names.has(name))
  const rest = [...new Set([...variables, ...names])].filter((one) => !own.some(({ name }) => name === one))
  return { ...keyOfExpression(objective, rest, own), isWritten: true }
}

const keysOf = cached<Question, WeakMap<Variant, Key>>(() => new WeakMap())

/** Throws a LessonError if the question's `right` does not fit this scene. */
export function keyFor({ step, variant }: Playing, question: Question): Key {
  const { text, line } = question.right
  const keys = keysOf(question)
  const key =
    keys.get(variant) ?? atLine(line, () => keyIn(setupFor(step.staging, variant, ''), typedFormula(text, variant)))
  keys.set(variant, key)
  return key
}
