// Finds which parts of an answer are fractions. The solver's digits suggest a fraction, and it is accepted only if it meets
// the optimality conditions exactly.
import type Fraction from 'fraction.js'
import { combined, echelon, innerProduct, isZero, near, nullSpace } from '../linear/exact.ts'
import { hasFraction, type Problem } from '../problem/problem.ts'
import { approximately, exactly, ONE, type Quadric, type Row, ZERO } from '../problem/rational.ts'
import { exactData, stretchOf } from '../problem/typed.ts'
import { isConvexQp, solveConvexQp } from '../solvers/quadratic/convex.ts'
import { interiorPointOf, lifted } from '../solvers/quadratic/dual/face.ts'
import { frozenAt } from '../program/ofProblem.ts'
import { type ExactProgram, isLinear } from '../program/coefficients.ts'
import type { Solution } from '../solvers/ellipsoid/solution.ts'
import { eliminate } from './checker/eliminate.ts'
import { boundExactly, lagrangianExactly, objectiveExactly, valueOfQuadric } from './checker/exact.ts'

/** Of the program as one to minimise. What is irrational, or could not be confirmed, is left out. */
export interface ExactAnswer {
  x?: Row
  value?: Fraction
  dualValue?: Fraction
  multipliers?: Row
  varsigma?: Fraction
  /** The smallest whole multipliers in the direction of a ray that proves infeasibility. */
  ray?: Row
}

/** What a solver has found in floating point. */
export interface Approximate {
  x: number[] | null
  multipliers: number[] | null
  varsigma: number
  hasGap: boolean
}

/** The simplest fractions within each of a few tolerances, unless their denominators are so large that they may fit by chance. */
function guessesAt(values: number[], shares: number[]): Row[] {
  const size = Math.max(0, ...values.map(Math.abs))
  const guesses = shares.flatMap((share) => {
    const row = values.map((value) => near(value, share * (Math.abs(value) + Math.min(1, size))))
    return row.every(({ d }) => Number(d) ** 2 * share < 0.01 / Math.min(1, size)) ? [row] : []
  })
  return guesses.filter((row, i) => !i || String(row) !== String(guesses[i - 1]))
}

const gradientExactly = (form: Quadric, x: Row): Row => x.map((_, i) => innerProduct(form[i], [...x, ONE]))

function slopeExactly({ q, well }: ExactProgram, x: Row): Row {
  const own = gradientExactly(q, x)
  return well
    ? combined([ONE, well.weight.mul(2).mul(valueOfQuadric(well.xi, x))], [own, gradientExactly(well.xi, x)])
    : own
}

/** Whether the gradients of the objective and of the active constraints are dependent, as they are at every minimiser. */
function isCritical(program: ExactProgram, x: Row, extra: Row = x.map(() => ZERO)): boolean {
  const { constraints } = program
  const slope = combined([ONE, ONE], [slopeExactly(program, x), extra])
  const normals = constraints.flatMap(({ k }) => (isZero(valueOfQuadric(k, x)) ? [gradientExactly(k, x)] : []))
  const rank = echelon(normals).pivots.length
  return (
    echelon([...normals, slope]).pivots.length === rank ||
    (rank < normals.length && rank < x.length && !constraints.every(({ k }) => isLinear(k)))
  )
}

/**
 * Whether no multipliers do better. They do not if some mixture of the Lagrangian's minimisers meets the constraints on
 * average, the priced ones exactly: no multipliers can give a bound above that mixture's mean objective.
 */
function isDualMaximum(program: ExactProgram, sigma: Row, varsigma: Fraction, bound: Fraction): boolean {
  const plain = lifted(program)
  const prices = program.well ? [...sigma, varsigma] : sigma
  const form = lagrangianExactly(plain, { sigma: prices, varsigma: ZERO }) as Quadric
  const last = plain.n
  const kernel = nullSpace(form.with(last, form[last].with(last, form[last][last].sub(bound.mul(2)))), last + 1)
  const size = kernel.length
  const pairs = kernel.flatMap((_, i) => kernel.slice(i).map((__, k) => [i, i + k]))
  const averageOf = (form: Quadric): Row =>
    pairs.map(([i, j]) =>
      innerProduct(
        kernel[i],
        form.map((row) => innerProduct(row, kernel[j])),
      ).mul(i === j ? 1 : 2),
    )
  const isPriced = ({ isEquation }: { isEquation: boolean }, i: number): boolean => isEquation || !isZero(prices[i])
  const mass = pairs.map(([i, j]) => kernel[i][last].mul(kernel[j][last]).mul(i === j ? 1 : 2))
  const margins = plain.constraints
    .filter((one, i) => !isPriced(one, i))
    .map(({ k }) => averageOf(k).map((entry) => entry.neg()))
  const basis = nullSpace(
    plain.constraints.filter(isPriced).map(({ k }) => averageOf(k)),
    pairs.length,
  )
  const matrixOf = (entries: Row): Row[] =>
    kernel.map((_, i) =>
      kernel.map((__, j) => entries[pairs.findIndex(([a, b]) => a === Math.min(i, j) && b === Math.max(i, j))]),
    )
  const slacks = basis.map((entries) =>
    [...matrixOf(entries).flat(), ...[mass, ...margins].map((row) => innerProduct(row, entries))].map(approximately),
  )
  const inside = basis.length > 1 && interiorPointOf(slacks, size)
  const mixtures = inside
    ? [combined(inside.map(exactly), basis)]
    : basis.flatMap((entries) => [entries, entries.map((entry) => entry.neg())])
  return mixtures.some(
    (entries) =>
      innerProduct(mass, entries).gt(0) &&
      margins.every((row) => innerProduct(row, entries).gte(0)) &&
      eliminate(matrixOf(entries), size),
  )
}

/** The minimum in `found` must have been proved. */
export function exactAnswerOf(program: ExactProgram, found: Approximate): ExactAnswer {
  if (isConvexQp(program)) {
    const answer = solveConvexQp(program)
    return answer.status === 'optimal'
      ? { x: answer.x, value: answer.value, dualValue: answer.value, multipliers: answer.sigma }
      : {}
  }
  const x = found.x
    ? guessesAt(found.x, [1e-9, 1e-13]).find((point) => objectiveExactly(program, point) && isCritical(program, point))
    : undefined
  const value = (x && objectiveExactly(program, x)) ?? undefined
  for (const prices of found.multipliers
    ? guessesAt([...found.multipliers, found.varsigma], [1e-5, 1e-9, 1e-13])
    : []) {
    const [multipliers, varsigma] = [prices.slice(0, -1), prices[prices.length - 1]]
    const dualValue = boundExactly(program, { sigma: multipliers, varsigma })
    if (dualValue && (value?.equals(dualValue) || isDualMaximum(program, multipliers, varsigma, dualValue))) {
      return { x, value: value ?? (found.hasGap ? undefined : dualValue), dualValue, multipliers, varsigma }
    }
  }
  return { x, value, dualValue: found.hasGap ? undefined : value }
}

/** A KKT point in fractions, if it meets all the conditions exactly. */
export function exactKktPoint(program: ExactProgram, found: number[], prices: number[]): ExactAnswer {
  const { constraints } = program
  const balances = (x: Row, sigma: Row): boolean =>
    constraints.every(
      ({ k, isEquation }, i) => isEquation || isZero(sigma[i]) || (sigma[i].gt(0) && isZero(valueOfQuadric(k, x))),
    ) &&
    combined([ONE, ...sigma], [slopeExactly(program, x), ...constraints.map(({ k }) => gradientExactly(k, x))]).every(
      isZero,
    )
  for (const x of guessesAt(found, [1e-9, 1e-13])) {
    const value = objectiveExactly(program, x)
    const multipliers = value && guessesAt(prices, [1e-5, 1e-9, 1e-13]).find((sigma) => balances(x, sigma))
    if (multipliers) return { x, value, multipliers }
  }
  return {}
}

/** Of the paper's problem: of (P_μ) if `mu` is given. Its ς is that of the typed square. */
export function exactAnswerOfProblem(problem: Problem, { x, dual, hasGap }: Solution, mu?: number): ExactAnswer {
  const data = exactData(problem)
  const multipliers = dual.sigma === null ? null : [dual.sigma]
  const found = { x, multipliers, varsigma: dual.mu * (dual.varsigma ?? 0) * stretchOf(data), hasGap }
  if (mu !== undefined || !hasFraction(problem)) return exactAnswerOf(frozenAt(problem, data, near(mu ?? 1, 0)), found)
  // P₀'s gradient is that of P_μ at μ = 1/h, less μ²g times that of h.
  for (const point of guessesAt(x, [1e-9, 1e-13])) {
    const [h, g] = [valueOfQuadric(data.h, point), data.weight.mul(valueOfQuadric(data.xi, point).pow(2))]
    if (h.lt(data.delta)) continue
    const frozen = frozenAt(problem, data, h.inverse())
    const extra = gradientExactly(data.h, point).map((entry) => entry.mul(g).div(h).div(h).neg())
    const value = objectiveExactly(frozen, point) as Fraction
    if (isCritical({ ...frozen, constraints: h.equals(data.delta) ? frozen.constraints : [] }, point, extra)) {
      return hasGap ? { x: point, value } : { ...exactAnswerOf(frozen, found), x: point, value, dualValue: value }
    }
  }
  return {}
}
