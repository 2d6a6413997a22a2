// How this folder works: an LP is solved in fractions. Each price and each range is then the least or the greatest value of
// one more small LP, so a degenerate vertex needs no special care. dualLp.ts writes the dual, and tables.ts puts it all in words.
import type Fraction from 'fraction.js'
import { innerProduct, isZero, nullSpace, smallestWhole } from '../linear/exact.ts'
import { transposed } from '../linear/vectors.ts'
import { refuse } from '../problem/problem.ts'
import { approximately, linearPartOf, ONE, type Row, ZERO } from '../problem/rational.ts'
import type { QuadraticProgram } from '../program/coefficients.ts'
import { solveConvexQp } from '../solvers/quadratic/convex.ts'
import { solveLp } from '../solvers/quadratic/lp.ts'
import { priceSignOf, type Stated, statedOf } from '../words/stated.ts'
import { type DualLp, dualLpOf, isLp } from './dualLp.ts'

/** Null stands for an end at infinity. */
export type Interval = [low: Fraction | null, high: Fraction | null]

/** The right-hand side of the constraint, as typed, is raised by t. */
interface ConstraintAnalysis {
  slack: Fraction
  /** The solver's multiplier, and all the values that it takes among the best ones. */
  multiplier: Fraction
  multiplierRange: Interval
  /** The slope of the optimum in t, just below and just above 0. Null where nothing is feasible. */
  prices: [Fraction | null, Fraction | null]
  /** The t at which each of those slopes ends. */
  range: Interval
}

interface VariableAnalysis {
  cost: Fraction
  /** The cost less what the variable is worth at the solver's multipliers. */
  reducedCost: Fraction
  /** The costs for which x stays optimal. */
  costRange: Interval
}

/** All values are those of the LP as typed, also under `max`. */
export type LpAnalysis = { dual: DualLp; isDualFeasible: boolean } & (
  | {
      status: 'optimal'
      x: Row
      value: Fraction
      dualSolution: Row
      constraints: ConstraintAnalysis[]
      variables: VariableAnalysis[]
    }
  | { status: 'unbounded'; x: Row; direction: Row }
  /** The constraints, times these smallest whole numbers, add up to `excess` ≤ 0, although `excess` is positive. */
  | { status: 'infeasible'; contradiction: Row; excess: Fraction }
)

/** The least of goal·(y, 1) over the rows, or with `way` −1 the greatest; null if it is infinite. Some y must be feasible. */
function extreme(goal: Row, rows: { row: Row; isEquation: boolean }[], way: 1 | -1): Fraction | null {
  if (goal.slice(0, -1).every(isZero)) return goal[goal.length - 1]
  const answer = solveLp(
    goal.map((entry) => entry.mul(way)),
    rows,
  )
  return answer.status === 'optimal' ? answer.value.mul(way) : null
}

/** The range of each weight, over the weights with Σ weight·column as at `start`, and with none negative that `isSigned`. */
function rangesOf(columns: Row[], start: Row, isSigned: boolean[]): (at: number) => Interval {
  const basis = columns.length ? nullSpace(transposed(columns), columns.length) : []
  const weights = start.map((entry, i) => [...basis.map((vector) => vector[i]), entry])
  const rows = weights.flatMap((row, i) =>
    isSigned[i] ? { row: row.map((entry) => entry.neg()), isEquation: false } : [],
  )
  return (at) => [extreme(weights[at], rows, 1), extreme(weights[at], rows, -1)]
}

const times = ([low, high]: Interval, sign: number): Interval =>
  sign > 0 ? [low, high] : [high && high.neg(), low && low.neg()]

/** Throws a ProblemError unless the program is linear. */
export function analyseLp(stated: Stated): LpAnalysis {
  const { exact, sign } = stated
  if (!isLp(exact)) refuse('Sensitivity analysis is for linear programs, and this has a term that is not linear.')
  const { n, q } = exact
  const lines = exact.constraints.map(({ k, isEquation }) => ({ row: linearPartOf(k), isEquation }))
  const [dual, answer] = [dualLpOf(stated), solveConvexQp(exact)]
  if (answer.status === 'unbounded') {
    return { ...answer, direction: smallestWhole(answer.direction), dual, isDualFeasible: false }
  }
  if (answer.status === 'infeasible') {
    const contradiction = smallestWhole(answer.ray)
    const excess = innerProduct(
      contradiction,
      lines.map(({ row }) => row[n]),
    )
    return { status: 'infeasible', contradiction, excess, dual, isDualFeasible: answer.hasBound }
  }

  const { x, sigma, value } = answer
  const costs = q[n].slice(0, n)
  const slacks = lines.map(({ row }) => innerProduct(row, [...x, ONE]).neg())
  const active = slacks.flatMap((slack, i) => (isZero(slack) ? i : []))
  const normals = active.map((i) => lines[i].row.slice(0, n))
  const [own, isSigned] = [active.map((i) => sigma[i]), active.map((i) => !lines[i].isEquation)]
  const multiplierRangeAt = rangesOf(normals, own, isSigned)

  /** How far constraint i can be loosened to k ≤ u, or tightened, while the least value falls by `price` for each unit of u. */
  function endOf(i: number, price: Fraction | null, way: 1 | -1): Fraction | null {
    if (!price) return ZERO
    // The variables are the step from x, and u.
    const rows = lines.map(({ row, isEquation }, j) => ({
      row: [...row.slice(0, n), j === i ? ONE.neg() : ZERO, slacks[j].neg()],
      isEquation,
    }))
    return extreme(
      [...x.map(() => ZERO), ONE, ZERO],
      [...rows, { row: [...costs, price, ZERO], isEquation: false }],
      way,
    )
  }
  const constraints = lines.map((_, i): ConstraintAnalysis => {
    const multiplierRange: Interval = active.includes(i) ? multiplierRangeAt(active.indexOf(i)) : [ZERO, ZERO]
    const [least, greatest] = multiplierRange
    // Tightening costs the greatest multiplier, and loosening gains only the least.
    const way = stated.constraints[i].isAtLeast ? -1 : 1
    const [below, above] = (way > 0 ? [greatest, least] : [least, greatest]).map(
      (price) => price && price.mul(priceSignOf(stated, i)),
    )
    const range = times(
      [endOf(i, greatest, 1), least && isZero(least) && !lines[i].isEquation ? null : endOf(i, least, -1)],
      way,
    )
    return { slack: slacks[i], multiplier: sigma[i], multiplierRange, prices: [below, above], range }
  })
  const dualSolution = dual.variables.map(({ constraint }) => sigma[constraint])
  const variables = dual.rows.map(({ coefficients, right }, j) => {
    const axis = x.map((_, i) => (i === j ? ONE : ZERO))
    const costRange = times(rangesOf([axis, ...normals], [costs[j], ...own], [false, ...isSigned])(0), sign)
    return { cost: right, reducedCost: right.sub(innerProduct(coefficients, dualSolution)), costRange }
  })
  return {
    status: 'optimal',
    x,
    value: value.mul(sign),
    dual,
    isDualFeasible: true,
    dualSolution,
    constraints,
    variables,
  }
}

export interface Sensitivity {
  /** The right-hand side of each constraint, as typed, is raised by t. */
  constraints: {
    slack: number
    /** The optimum's slope in t just below and just above 0; null where nothing is feasible. */
    rates: [number | null, number | null]
    /** The t at which each of those slopes ends; 0 beside a null, and ±Infinity if it never does. */
    range: [number, number]
  }[]
  /** For each variable, the objective coefficients for which x stays optimal. */
  costs: [number, number][]
}

/** Throws a ProblemError unless the program is linear and has an optimum. */
export function sensitivity(program: QuadraticProgram): Sensitivity {
  const analysis = analyseLp(statedOf(program))
  if (analysis.status !== 'optimal') {
    refuse(`This linear program is ${analysis.status}, so it has no optimum to analyse.`)
  }
  const numbersOf = ([low, high]: Interval): [number, number] => [
    low ? approximately(low) : -Infinity,
    high ? approximately(high) : Infinity,
  ]
  return {
    constraints: analysis.constraints.map(({ slack, prices: [below, above], range }) => ({
      slack: approximately(slack),
      rates: [below && approximately(below), above && approximately(above)],
      range: numbersOf(range),
    })),
    costs: analysis.variables.map(({ costRange }) => numbersOf(costRange)),
  }
}
