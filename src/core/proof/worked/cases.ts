// The KKT conditions of a program, solved for each choice of active inequalities.
import { programKktList, type ProgramKktPoint } from '../../kkt/ofProgram.ts'
import { subsetsOf } from '../../kkt/nearby.ts'
import { echelon, nullSpace, solutionNear } from '../../linear/exact.ts'
import { distance, norm } from '../../linear/vectors.ts'
import { approximately, ONE, type Row, ZERO } from '../../problem/rational.ts'
import { type ExactProgram, isLinear } from '../../program/coefficients.ts'
import { solveLp } from '../../solvers/quadratic/lp.ts'
import { constraintStatesAt, formsOf, heightOf } from '../../solvers/quadratic/forms.ts'
import { type ExactAnswer, exactKktPoint } from '../answer.ts'
import { valueOfQuadric } from '../checker/exact.ts'
import { solvable } from './exercise.ts'

/** A solution of a case's equations. It is a KKT point if it violates nothing and no multiplier is negative. */
export interface CasePoint {
  x: number[]
  multipliers: number[]
  value: number
  exact: ExactAnswer
  /** Whether it stands for infinitely many solutions. */
  isOneOfMany: boolean
  /** The inequalities that it violates, and those whose multipliers are negative. */
  violated: number[]
  negative: number[]
}

export interface Case {
  /** The inequalities that are held as equations. The multipliers of the others are 0. */
  active: number[]
  points: CasePoint[]
  /** Whether the equations are linear, so that `points` settles the case even if it has infinitely many solutions. */
  isLinear: boolean
  /** If not, the points are what a search found. */
  isComplete: boolean
}

export const holds = ({ violated, negative }: CasePoint): boolean => !violated.length && !negative.length

function judged(
  program: ExactProgram,
  x: number[],
  multipliers: number[],
  exact: ExactAnswer,
  isOneOfMany: boolean,
): CasePoint {
  const forms = formsOf(program)
  const states = constraintStatesAt(forms, x, 1e-9, 1e-6)
  const those = (test: (i: number) => boolean): number[] =>
    program.constraints.flatMap(({ isEquation }, i) => (!isEquation && test(i) ? i : []))
  const violated = those((i) => (exact.x ? valueOfQuadric(program.constraints[i].k, exact.x).gt(0) : !states[i].holds))
  const negative = those((i) => exact.multipliers?.[i].lt(0) ?? multipliers[i] < -1e-9 * norm(multipliers))
  return { x, multipliers, value: heightOf(forms, x), exact, isOneOfMany, violated, negative }
}

/** The unknowns are x and then the multipliers. Among infinitely many solutions, an LP looks for one that is a KKT point. */
function linearCase(program: ExactProgram, held: number[]): CasePoint[] {
  const { n, q, constraints } = program
  const none = constraints.map(() => ZERO)
  const lineOf = (i: number): Row => [...constraints[i].k[n].slice(0, n), ...none, constraints[i].k[n][n].div(2)]
  const signOf = (i: number): Row => [...q.slice(1).map(() => ZERO), ...none.with(i, ONE.neg()), ZERO]
  const equations = [
    ...q.slice(0, n).map((row, j) => [...row.slice(0, n), ...constraints.map(({ k }) => k[n][j]), row[n]]),
    ...constraints.map((_, i) => (held.includes(i) ? lineOf(i) : signOf(i))),
  ]
  const zeros = equations.map(() => ZERO)
  const any = solutionNear(equations, zeros)
  if (!any) return []
  const isOneOfMany =
    nullSpace(
      equations.map((row) => row.slice(0, -1)),
      zeros.length,
    ).length > 0
  const inequalities = constraints.flatMap(({ k, isEquation }, i) =>
    isEquation || !isLinear(k) ? [] : [lineOf(i), signOf(i)],
  )
  const best =
    isOneOfMany &&
    solveLp(
      [...zeros, ZERO],
      [...equations, ...inequalities].map((row, at) => ({ row, isEquation: at < equations.length })),
    )
  const solution = best && best.status === 'optimal' ? best.x : any
  const [x, multipliers] = [solution.slice(0, n), solution.slice(n)]
  return [
    judged(
      program,
      x.map(approximately),
      multipliers.map(approximately),
      { x, multipliers, value: valueOfQuadric(q, x) },
      isOneOfMany,
    ),
  ]
}

/** With only the `held` constraints, and those as equations. */
export const heldProgram = (program: ExactProgram, held: number[]): ExactProgram => ({
  ...program,
  constraints: held.map((i) => ({ k: program.constraints[i].k, isEquation: true })),
})

function curvedCase(
  program: ExactProgram,
  held: number[],
  known: ProgramKktPoint[],
): Pick<Case, 'points' | 'isComplete'> {
  const own = heldProgram(program, held)
  const { points, isComplete } = programKktList(solvable(own))
  const spread = <Value>(values: Value[], zero: Value): Value[] =>
    program.constraints.map((_, i) => values[held.indexOf(i)] ?? zero)
  const found = points.map(({ x, multipliers, family, isOneOfMany }) => {
    const exact = exactKktPoint(own, x, multipliers)
    const all = exact.multipliers && spread(exact.multipliers, ZERO)
    return judged(program, x, spread(multipliers, 0), { ...exact, multipliers: all }, !!family || !!isOneOfMany)
  })
  // A search may miss a KKT point, and the one sample of a curve of solutions may fail where others hold.
  const missed = known
    .filter(({ x, multipliers }) => {
      const states = constraintStatesAt(formsOf(program), x, 1e-9, 1e-6)
      return multipliers.every((price, i) => (held.includes(i) ? states[i].isActive : !price))
    })
    .map(({ x, multipliers }) => judged(program, x, multipliers, exactKktPoint(program, x, multipliers), false))
  const isSame = (one: CasePoint, other: CasePoint): boolean =>
    distance(one.x, other.x) <= 1e-6 * (1 + norm(one.x)) ||
    (one.isOneOfMany && Math.abs(one.value - other.value) <= 1e-9 * (1 + Math.abs(one.value)))
  const mended = found.map((point) => {
    const better = !holds(point) && missed.find((other) => isSame(point, other))
    return better ? { ...better, isOneOfMany: point.isOneOfMany } : point
  })
  return { points: [...mended, ...missed.filter((other) => !found.some((point) => isSame(point, other)))], isComplete }
}

export const heldIn = ({ constraints }: ExactProgram, active: number[]): number[] =>
  constraints.flatMap(({ isEquation }, i) => (isEquation || active.includes(i) ? i : []))

/**
 * `most` is the largest number of active inequalities that is tried. More are never needed, since multipliers can always be
 * chosen so that the constraints that have them have independent gradients. Null if there are too many cases to write out.
 */
export function casesOf(program: ExactProgram, known: ProgramKktPoint[]): { cases: Case[]; most: number } | null {
  const { n, well, constraints } = program
  const inequalities = constraints.flatMap(({ isEquation }, i) => (isEquation ? [] : i))
  const most =
    n -
    echelon(constraints.flatMap(({ k, isEquation }) => (isEquation && isLinear(k) ? [k[n].slice(0, n)] : []))).pivots
      .length
  const isAllLinear = !well && constraints.every(({ k }) => isLinear(k))
  const limit = isAllLinear || n <= 2 ? 64 : n <= 4 ? 8 : 1
  const sets = subsetsOf(inequalities, most, limit + 1)
  if (sets.length > limit) return null
  const cases = sets.map((active): Case => {
    const held = heldIn(program, active)
    if (!well && held.every((i) => isLinear(constraints[i].k))) {
      const points = linearCase(program, held)
      if (isAllLinear || !points[0]?.isOneOfMany) return { active, points, isLinear: true, isComplete: true }
    }
    return { active, ...curvedCase(program, held, known), isLinear: false }
  })
  return { cases, most }
}
