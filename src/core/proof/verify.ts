// The library's way to check a stored certificate.
import type Fraction from 'fraction.js'
import { hasFraction, type Problem, refuse } from '../problem/problem.ts'
import { approximately, exactly } from '../problem/rational.ts'
import { typedData } from '../problem/typed.ts'
import { validate } from '../problem/validate.ts'
import { type QuadraticProgram, isProgram } from '../program/coefficients.ts'
import { finish } from '../solvers/ellipsoid/solve.ts'
import { certify } from './certify.ts'
import { readCertificate } from './checker/certificate.ts'
import { type Bound, type Bounds, checkProof } from './checker/check.ts'

/** Version 1 is about the rounded numbers. Its bounds hold for the typed ones as far as a fresh proof confirms them. */
function carriedOver(problem: Problem, stored: Bounds, mu: Fraction | null): Bounds {
  const { subject, proof } = readCertificate(problem, certify(problem, { mu: mu ? approximately(mu) : undefined }))
  // The paper's certificates always have both bounds.
  const [old, fresh] = [stored, finish(checkProof(subject, proof))] as Record<keyof Bounds, Fraction>[]
  const slack = 1e-7 * (1 + Math.abs(approximately(fresh.upper)))
  if (approximately(old.lower.sub(fresh.upper)) > slack || approximately(fresh.lower.sub(old.upper)) > slack) {
    refuse(
      'This certificate is about the problem with its numbers rounded, and is false of it as typed. Certify it again.',
    )
  }
  return {
    lower: (old.lower.lt(fresh.lower) ? old : fresh).lower,
    upper: (old.upper.gt(fresh.upper) ? old : fresh).upper,
  }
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
  given: Problem | QuadraticProgram,
  certificate: unknown,
  options: { mu?: number | null } = {},
): Verified {
  if (!isProgram(given)) validate(given)
  else if (typeof options.mu === 'number') refuse('A program has no fraction, and so no μ.')
  const read = readCertificate(given, certificate)
  const checked = finish(checkProof(read.subject, read.proof))
  const isAboutDecimals = !isProgram(given) && Object(certificate).version === 1 && typedData(given)
  const { lower, upper } = isAboutDecimals ? carriedOver(given, checked, read.mu) : checked
  const hasMu = !isProgram(given) && hasFraction(given)
  const mu = hasMu ? read.mu : null
  const nameOf = (one: Fraction | null): string => (one ? `(P_μ) at μ = ${one.toFraction()}` : 'the whole problem')
  const wanted =
    options.mu === undefined ? mu : options.mu === null || (!hasMu && options.mu === 1) ? null : exactly(options.mu)
  // A third and its decimal are the same μ to a caller, who can give only the decimal.
  if ((mu && approximately(mu)) !== (wanted && approximately(wanted))) {
    refuse(`The certificate is about ${nameOf(mu)}, and not ${nameOf(wanted)}.`)
  }
  const [lowerBound, upperBound] =
    isProgram(given) && given.sense === 'max' ? [textOf(upper, -1), textOf(lower, -1)] : [textOf(lower), textOf(upper)]
  return { lowerBound, upperBound, mu: mu && textOf(mu), ...(given.isRounded && { isRounded: true }) }
}
