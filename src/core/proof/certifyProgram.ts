// A program's answer as a certificate.
import Fraction from 'fraction.js'
import { combined, near, powerOfTwo } from '../linear/exact.ts'
import { refuse } from '../problem/problem.ts'
import { approximately, type Row, ZERO } from '../problem/rational.ts'
import { isConvexQp, solveConvexQp } from '../solvers/quadratic/convex.ts'
import { type Face, faceOf } from '../solvers/quadratic/dual/face.ts'
import { dualMaximumOf } from '../solvers/quadratic/dual/maximum.ts'
import { type Framed, framedProgram } from '../solvers/quadratic/frame.ts'
import { type CoefficientProgram, signOf } from '../program/coefficients.ts'
import { type ProgramSolution, rayOf } from '../solvers/quadratic/solve.ts'
import { type ExactAnswer, exactAnswerOf } from './answer.ts'
import type { ProgramCertificate } from './checker/certificate.ts'
import { boundExactly, fallsForEver, isRay } from './checker/program.ts'
import { rationalPointNear } from './rationalPoint.ts'

const textOf = (row: Row): string[] => row.map((entry) => entry.toFraction())

/** From the plainest to the nearest. */
const roundingsOf = (values: number[], shares: number[]): Row[] =>
  shares.map((share) => values.map((value) => near(value, share * Math.max(...values.map(Math.abs)))))

/** σ and then ς. Rounding a combination of the face's generators keeps to the domain's equations. */
function pricesOn({ unit, units }: Framed, { generators }: Face, factors: number[]): Row[] {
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
  program: CoefficientProgram,
  { x, dual, hasGap, certified }: ProgramSolution,
): ExactAnswer {
  const found = { x: certified ? x : null, multipliers: dual.multipliers, varsigma: dual.varsigma ?? 0, hasGap }
  return exactAnswerOf(framedProgram(program).given, found)
}

/** The first of several roundings whose bound is about as high as the dual's, or else the highest. */
function bestPrices(framed: Framed, { dual, tolerance }: ProgramSolution, sign: number): Row | undefined {
  const { given, exact } = framed
  const m = given.constraints.length
  const heightOf = (prices: Row): number => {
    const bound = boundExactly(given, prices.slice(0, m), prices[m] ?? ZERO)
    return bound ? approximately(bound) : -Infinity
  }
  const isEnough = (prices: Row): boolean => heightOf(prices) >= sign * dual.value - 10 * tolerance
  const own =
    dual.multipliers && roundingsOf([...dual.multipliers, dual.varsigma ?? 0], [1e-6, 1e-10, 0]).find(isEnough)
  const face = own ? null : faceOf(exact)
  if (!face || face === 'unsettled') return own ?? undefined
  const tried = pricesOn(framed, face, dualMaximumOf(face).factors).filter((prices) => heightOf(prices) > -Infinity)
  return tried.find(isEnough) ?? tried.sort((one, other) => heightOf(other) - heightOf(one))[0]
}

function rayFor(framed: Framed, ray: number[]): Row | undefined {
  const found = rayOf(framed)
  const onFace = found ? pricesOn(framed, found.face, found.factors) : []
  return [...roundingsOf(ray, [0.3, 0.1, 0.01, 1e-4]), ...onFace].find((one) => isRay(framed.given, one))
}

/** Throws a ProblemError if no part of the answer has a proof in fractions. */
export function programCertificate(program: CoefficientProgram, solution: ProgramSolution): ProgramCertificate {
  const framed = framedProgram(program)
  const { given } = framed
  const none = { version: 2, x: null, multipliers: null } as const
  const convex = isConvexQp(given) && solveConvexQp(given)
  if (convex) {
    if (convex.status === 'infeasible') return { ...none, ray: textOf(convex.ray) }
    const x = textOf(convex.x)
    return convex.status === 'optimal'
      ? { ...none, x, multipliers: textOf(convex.sigma) }
      : { ...none, x, direction: textOf(convex.direction) }
  }
  const ray = solution.ray && rayFor(framed, solution.ray)
  if (ray) return { ...none, ray: textOf(ray) }
  const answer = exactAnswerOfProgram(program, solution)
  const { escape, dual } = solution
  const point = solution.x ?? escape?.points.at(-1)
  const x = answer.x ?? (point && rationalPointNear(framed, point))
  const direction =
    x && escape?.direction && roundingsOf(escape.direction, [1e-9, 0]).find((one) => fallsForEver(given, x, one))
  if (x && direction) return { ...none, x: textOf(x), direction: textOf(direction) }
  const prices = answer.multipliers
    ? [...answer.multipliers, answer.varsigma ?? ZERO]
    : Number.isFinite(dual.value) && bestPrices(framed, solution, signOf(program))
  if (!x && !prices) {
    refuse('There is no certificate: no multipliers give a bound, and no rational point is known to be feasible.')
  }
  const m = given.constraints.length
  return {
    ...none,
    x: x ? textOf(x) : null,
    multipliers: prices ? textOf(prices.slice(0, m)) : null,
    ...(prices && given.well && { varsigma: prices[m].toFraction() }),
  }
}
