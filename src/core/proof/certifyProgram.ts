// Rounds a program's answer to a proof in fractions.
import Fraction from 'fraction.js'
import { combined, near, powerOfTwo, smallestWhole } from '../linear/exact.ts'
import { refuse } from '../problem/problem.ts'
import { approximately, type Row, ZERO } from '../problem/rational.ts'
import { isConvexQp, solveConvexQp } from '../solvers/quadratic/convex.ts'
import { type Face, faceOf } from '../solvers/quadratic/dual/face.ts'
import { dualMaximumOf } from '../solvers/quadratic/dual/maximum.ts'
import { type Framed, framedProgram } from '../solvers/quadratic/frame.ts'
import { type QuadraticProgram, signOf } from '../program/coefficients.ts'
import { type ProgramSolution, rayOf } from '../solvers/quadratic/solve.ts'
import { type ExactAnswer, exactAnswerOf } from './answer.ts'
import type { Proof } from './checker/certificate.ts'
import { provesInfeasible, provesUnbounded } from './checker/check.ts'
import { boundExactly, type Multipliers } from './checker/exact.ts'
import { rationalPointNear } from './rationalPoint.ts'

/** Fractions near the values, from the simplest to the most accurate. */
const roundingsOf = (values: number[], shares: number[]): Row[] =>
  shares.map((share) => values.map((value) => near(value, share * Math.max(...values.map(Math.abs)))))

/** σ and then ς. Rounding the factors of the face's generators, and not σ itself, keeps the equations of the dual's domain true. */
function multipliersOn({ unit, units }: Framed, { generators }: Face, factors: number[]): Row[] {
  const twos = (value: number): Fraction => powerOfTwo(Math.round(Math.log2(value)))
  return roundingsOf(factors, [1e-10, 1e-13, 0]).flatMap((rounded) => {
    const [share, ...prices] = combined(
      rounded,
      generators.map(({ weights }) => weights),
    )
    return share.n ? [prices.map((price, i) => price.div(share).mul(twos(unit / units[i])))] : []
  })
}

export function exactAnswerOfProgram(
  program: QuadraticProgram,
  { x, dual, hasGap, certified, ray }: ProgramSolution,
): ExactAnswer {
  const exactRay = ray && rayFor(framedProgram(program), ray)
  if (exactRay) return { ray: smallestWhole(exactRay) }
  const found = { x: certified ? x : null, multipliers: dual.multipliers, varsigma: dual.varsigma ?? 0, hasGap }
  return exactAnswerOf(framedProgram(program).given, found)
}

/** The first of several roundings whose bound is about as high as the dual's, or else the highest. */
function bestMultipliers(framed: Framed, { dual, tolerance }: ProgramSolution, sign: number): Multipliers | undefined {
  const { given, exact } = framed
  const m = given.constraints.length
  const split = (row: Row): Multipliers => ({ sigma: row.slice(0, m), varsigma: row[m] ?? ZERO })
  const boundAt = (multipliers: Multipliers): number => {
    const bound = boundExactly(given, multipliers)
    return bound ? approximately(bound) : -Infinity
  }
  const isEnough = (multipliers: Multipliers): boolean => boundAt(multipliers) >= sign * dual.value - 10 * tolerance
  const rounded = dual.multipliers ? roundingsOf([...dual.multipliers, dual.varsigma ?? 0], [1e-6, 1e-10, 0]) : []
  const own = rounded.map(split).find(isEnough)
  const face = own ? null : faceOf(exact)
  if (!face || face === 'unsettled') return own
  const tried = multipliersOn(framed, face, dualMaximumOf(face).factors)
    .map(split)
    .filter((one) => boundAt(one) > -Infinity)
  return tried.find(isEnough) ?? tried.sort((one, other) => boundAt(other) - boundAt(one))[0]
}

function rayFor(framed: Framed, ray: number[]): Row | undefined {
  const convex = isConvexQp(framed.given) && solveConvexQp(framed.given)
  if (convex && convex.status === 'infeasible') return convex.ray
  const found = rayOf(framed)
  const onFace = found ? multipliersOn(framed, found.face, found.factors) : []
  return [...roundingsOf(ray, [0.3, 0.1, 0.01, 1e-4]), ...onFace].find((one) => provesInfeasible(framed.given, one))
}

/** Throws a ProblemError if no part of the answer has a proof in fractions. */
export function programProof(program: QuadraticProgram, solution: ProgramSolution): Proof & { dual?: Multipliers } {
  const framed = framedProgram(program)
  const { given } = framed
  if (isConvexQp(given)) {
    const answer = solveConvexQp(given)
    return answer.status === 'optimal' ? { x: answer.x, dual: { sigma: answer.sigma, varsigma: ZERO } } : answer
  }
  const answer = exactAnswerOfProgram(program, solution)
  if (answer.ray) return answer
  const { escape } = solution
  const point = solution.x ?? escape?.points.at(-1)
  const x = answer.x ?? (point && rationalPointNear(framed, point))
  const direction =
    x && escape?.direction && roundingsOf(escape.direction, [1e-9, 0]).find((one) => provesUnbounded(given, x, one))
  if (direction) return { x, direction }
  const dual = answer.multipliers
    ? { sigma: answer.multipliers, varsigma: answer.varsigma ?? ZERO }
    : Number.isFinite(solution.dual.value)
      ? bestMultipliers(framed, solution, signOf(program))
      : undefined
  if (!x && !dual) {
    refuse('There is no certificate: no multipliers give a bound, and no rational point is known to be feasible.')
  }
  return { x, dual }
}
