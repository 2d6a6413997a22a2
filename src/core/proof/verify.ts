// Making and checking certificates, for the paper's problem and for programs.
import type Fraction from 'fraction.js'
import { hasFraction, type Problem, refuse } from '../problem/problem.ts'
import { approximately, exactly } from '../problem/rational.ts'
import { typedData } from '../problem/typed.ts'
import { validate } from '../problem/validate.ts'
import { exactProgram, isProgram, type CoefficientProgram } from '../program/coefficients.ts'
import { solveProgram } from '../solvers/quadratic/solve.ts'
import { finish } from '../solvers/ellipsoid/solve.ts'
import { certificateFor } from './certify.ts'
import { programCertificate } from './certifyProgram.ts'
import type { Certificate, ProgramCertificate } from './checker/certificate.ts'
import { type Bracket, checkCertificate } from './checker/check.ts'
import { type Bound, checkProgramCertificate } from './checker/program.ts'

const noMu = (): never => refuse('A program has no fraction, and so no μ.')

/** A proof that `verify` can check with no rounding. Throws a ProblemError if there is none to be had. */
export function certify(problem: Problem, options?: { mu?: number }): Certificate
export function certify(program: CoefficientProgram): ProgramCertificate
export function certify(
  given: Problem | CoefficientProgram,
  options?: { mu?: number },
): Certificate | ProgramCertificate
export function certify(
  given: Problem | CoefficientProgram,
  { mu }: { mu?: number } = {},
): Certificate | ProgramCertificate {
  if (!isProgram(given)) return finish(certificateFor(given, mu))
  return mu === undefined ? programCertificate(given, solveProgram(given)) : noMu()
}

/** Version 1 is about the rounded numbers. Its bounds hold for the typed ones as far as a fresh proof bears them out. */
function carriedOver(problem: Problem, { lower, upper, mu }: Bracket): Bracket {
  const fresh = finish(checkCertificate(problem, certify(problem, { mu: mu ? approximately(mu) : undefined })))
  const slack = 1e-7 * (1 + Math.abs(approximately(fresh.upper)))
  if (approximately(lower.sub(fresh.upper)) > slack || approximately(fresh.lower.sub(upper)) > slack) {
    refuse(
      'This certificate is about the problem with its numbers rounded, and is false of it as typed. Certify it again.',
    )
  }
  return { lower: lower.lt(fresh.lower) ? lower : fresh.lower, upper: upper.gt(fresh.upper) ? upper : fresh.upper, mu }
}

/** Bounds are integers or fractions. For a program they may be "Infinity" or "-Infinity". */
export interface Verified {
  lowerBound: string
  upperBound: string
  /** That of the (P_μ) whose minimum they bound, or null if they are about the whole problem. */
  mu: string | null
  /** Set if the problem had numbers such as √2, so that the proof is about rounded ones. */
  isRounded?: true
}

const textOf = (bound: Bound, sign = 1): string =>
  typeof bound === 'number' ? String(sign * bound) : bound.mul(sign).toFraction()

/**
 * The exact bounds that a certificate proves. Throws a ProblemError if it proves nothing, or with `options.mu` if it is
 * about another μ. There, null insists on the whole problem.
 */
export function verify(
  given: Problem | CoefficientProgram,
  certificate: unknown,
  options: { mu?: number | null } = {},
): Verified {
  const rounding = given.isRounded && { isRounded: true as const }
  if (isProgram(given)) {
    if (typeof options.mu === 'number') noMu()
    const { lower, upper } = checkProgramCertificate(exactProgram(given), certificate)
    const [lowerBound, upperBound] =
      given.sense === 'max' ? [textOf(upper, -1), textOf(lower, -1)] : [textOf(lower), textOf(upper)]
    return { lowerBound, upperBound, mu: null, ...rounding }
  }
  validate(given)
  const checked = finish(checkCertificate(given, certificate))
  const { lower, upper } = Object(certificate).version === 1 && typedData(given) ? carriedOver(given, checked) : checked
  const mu = hasFraction(given) ? checked.mu : null
  const nameOf = (one: Fraction | null): string => (one ? `(P_μ) at μ = ${one.toFraction()}` : 'the whole problem')
  const wanted =
    options.mu === undefined
      ? mu
      : options.mu === null || (!hasFraction(given) && options.mu === 1)
        ? null
        : exactly(options.mu)
  // A third and its decimal are the same μ to a caller, who can give only the decimal.
  if ((mu && approximately(mu)) !== (wanted && approximately(wanted))) {
    refuse(`The certificate is about ${nameOf(mu)}, and not ${nameOf(wanted)}.`)
  }
  return { lowerBound: textOf(lower), upperBound: textOf(upper), mu: mu && textOf(mu), ...rounding }
}
