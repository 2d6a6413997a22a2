// How this folder works: a solver's answer, in floating point, is rounded to a Proof in fractions (certifyProblem.ts for the
// paper's solver, certifyProgram.ts for programs). This file writes the Proof as a certificate. checker/ reads one back and
// checks it with no rounding, and verify.ts offers that to the library. worked/ writes the answer out for a reader.
import type Fraction from 'fraction.js'
import { hasFraction, type Problem, ProblemError, refuse } from '../problem/problem.ts'
import { exactly } from '../problem/rational.ts'
import { typedData } from '../problem/typed.ts'
import { type QuadraticProgram, isProgram } from '../program/coefficients.ts'
import { finish } from '../solvers/ellipsoid/solve.ts'
import { type ProgramSolution, solveQuadraticProgram } from '../solvers/quadratic/solve.ts'
import { problemProof } from './certifyProblem.ts'
import { programProof } from './certifyProgram.ts'
import { type Certificate, type ProgramCertificate, readCertificate, type Split } from './checker/certificate.ts'
import { type Bounds, checkProof, NO_BOUNDS } from './checker/check.ts'
import type { Multipliers } from './checker/exact.ts'

/** Past this n the exact arithmetic takes too long for a page to do. */
export const CHECKED_SIZE = 20

export const NO_CERTIFICATE = 'Only quadratic problems and the paper’s have a certificate that can be checked exactly.'

/** `mu` picks one (P_μ) of the paper's problem. A program's `solution` saves solving it again. */
interface Options {
  mu?: number
  solution?: ProgramSolution
}

const textOf = (value: Fraction): string => value.toFraction()

const storedTree = (piece: Split | Multipliers): Certificate['proof'] =>
  'pieces' in piece
    ? { normal: piece.normal.map(textOf), cuts: piece.cuts.map(textOf), pieces: piece.pieces.map(storedTree) }
    : { alpha: textOf(piece.varsigma), sigma: textOf(piece.sigma[0]), tau: piece.tau?.map(textOf) ?? [] }

function* certificateOf(
  given: Problem | QuadraticProgram,
  { mu, solution }: Options,
): Generator<unknown, Certificate | ProgramCertificate> {
  if (isProgram(given)) {
    if (!given.q?.length) refuse(NO_CERTIFICATE)
    if (mu !== undefined) refuse('A program has no fraction, and so no μ.')
    const { x, direction, dual, ray } = programProof(given, solution ?? solveQuadraticProgram(given))
    return {
      version: 2,
      x: x?.map(textOf) ?? null,
      multipliers: dual?.sigma.map(textOf) ?? null,
      ...(dual && given.well && { varsigma: textOf(dual.varsigma) }),
      ...(direction && { direction: direction.map(textOf) }),
      ...(ray && { ray: ray.map(textOf) }),
    }
  }
  const { x, lowerBound, dual } = yield* problemProof(given, mu)
  return {
    version: typedData(given) ? 2 : 1,
    mu: hasFraction(given) && mu === undefined ? null : textOf(exactly(mu ?? 1)),
    x: x.map(textOf),
    lowerBound: textOf(lowerBound),
    proof: storedTree(dual),
  }
}

/** A proof that `verify` can check with no rounding. Throws a ProblemError if there is none to be had. */
export function certify(problem: Problem, options?: { mu?: number }): Certificate
export function certify(program: QuadraticProgram): ProgramCertificate
export function certify(given: Problem | QuadraticProgram, options?: { mu?: number }): Certificate | ProgramCertificate
export function certify(given: Problem | QuadraticProgram, { mu }: Options = {}): Certificate | ProgramCertificate {
  return finish(certificateOf(given, { mu }))
}

/**
 * The bounds that the checker confirms from a fresh certificate. Under `max` they are those of minus the objective. A side
 * that is not proved is infinite. It yields between pieces, so that a caller can abandon it.
 */
export function* checkedBounds(given: Problem | QuadraticProgram, options: Options = {}): Generator<unknown, Bounds> {
  try {
    const { subject, proof } = readCertificate(given, yield* certificateOf(given, options))
    return yield* checkProof(subject, proof)
  } catch (error) {
    if (!(error instanceof ProblemError)) throw error
    return NO_BOUNDS
  }
}
