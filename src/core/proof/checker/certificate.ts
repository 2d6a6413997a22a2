// A proof, and the two JSON layouts in which one is stored as a certificate. docs/proofs.md says what they claim.
// A certificate is trusted in nothing, and this is the only place where one is read.
import Fraction from 'fraction.js'
import { hasFraction, type Problem, refuse } from '../../problem/problem.ts'
import type { Row } from '../../problem/rational.ts'
import { decimalData, exactData } from '../../problem/typed.ts'
import { type QuadraticProgram, exactProgram, isProgram } from '../../program/coefficients.ts'
import { type Multipliers, type ProofSubject, proofSubjectOf } from './exact.ts'

/** Slabs between rising values of normalᵀx, with a piece of the proof for each. */
export interface Split<Value = Fraction, Leaf = Multipliers> {
  normal: Value[]
  cuts: Value[]
  pieces: (Split<Value, Leaf> | Leaf)[]
}

/** A part that is missing proves nothing. */
export interface Proof {
  /** A feasible point, and a direction in which it stays feasible while the objective falls without limit. */
  x?: Row
  direction?: Row
  /** Multipliers that bound the objective below, on the whole feasible set or slab by slab, and the bound claimed. */
  dual?: Split | Multipliers
  lowerBound?: Fraction
  /** Multipliers with which the constraints add up to something that is positive everywhere. */
  ray?: Row
}

/** `alpha` is μς, for the ξ of the certificate's version. */
type StoredLeaf = { alpha: string; sigma: string; tau: string[] }

/** The layout for the paper's problem. Every number is a string: an integer, or a fraction such as "-7/3". */
export interface Certificate {
  /** 1 is about the problem's numbers as decimals, and 2 about its data as typed. */
  version: 1 | 2
  /** Null for the whole problem. Without a fraction it is "1". */
  mu: string | null
  x: string[]
  lowerBound: string
  proof: Split<string, StoredLeaf> | StoredLeaf
}

/** The layout for a program. */
export interface ProgramCertificate {
  version: 2
  x: string[] | null
  direction?: string[]
  multipliers: string[] | null
  varsigma?: string
  ray?: string[]
}

export const PROOF_LIMITS = { digits: 120, depth: 200, pieces: 20_000, work: 3e11 }

function numberIn(text: unknown, where: string): Fraction {
  const [, top, bottom = '1'] = (typeof text === 'string' && /^(-?\d+)(?:\/(\d+))?$/.exec(text)) || []
  if (!top || /^0+$/.test(bottom)) refuse(`${where} must be an integer or a fraction, in quotes.`)
  if (Math.max(top.length, bottom.length) > PROOF_LIMITS.digits) {
    refuse(`${where} is past the limit of ${PROOF_LIMITS.digits} digits.`)
  }
  return new Fraction(BigInt(top), BigInt(bottom))
}

function rowIn(texts: unknown, length: number, where: string): Row {
  if (!Array.isArray(texts) || texts.length !== length) refuse(`${where} must be a list of ${length} numbers.`)
  return texts.map((text) => numberIn(text, where))
}

function treeIn(root: unknown, n: number): Split | Multipliers {
  let count = 0
  function pieceIn(data: unknown, depth: number, where: string): Split | Multipliers {
    const piece = Object(data)
    if (++count > PROOF_LIMITS.pieces) refuse(`The certificate is past the limit of ${PROOF_LIMITS.pieces} pieces.`)
    if (depth > PROOF_LIMITS.depth) refuse(`The certificate is past the limit of ${PROOF_LIMITS.depth} levels.`)
    if (!('pieces' in piece)) {
      const [varsigma, sigma] = ['alpha', 'sigma'].map((key) => numberIn(piece[key], `${where}.${key}`))
      return { sigma: [sigma], varsigma, tau: rowIn(piece.tau, depth, `${where}.tau`) }
    }
    if (!Array.isArray(piece.pieces) || !piece.pieces.length) refuse(`${where}.pieces must be a list of pieces.`)
    return {
      normal: rowIn(piece.normal, n, `${where}.normal`),
      cuts: rowIn(piece.cuts, piece.pieces.length + 1, `${where}.cuts`),
      pieces: piece.pieces.map((part: unknown, i: number) => pieceIn(part, depth + 1, `${where}.pieces[${i}]`)),
    }
  }
  return pieceIn(root, 0, 'proof')
}

/** The proof in a certificate of any version, what it is about, and the μ of that (P_μ), if any. Throws a ProblemError. */
export function readCertificate(
  given: Problem | QuadraticProgram,
  certificate: unknown,
): { subject: ProofSubject; proof: Proof; mu: Fraction | null } {
  const { version, x, direction, multipliers, varsigma = '0', ray, ...stored } = Object(certificate)
  if (isProgram(given)) {
    const subject = exactProgram(given)
    const [n, m] = [subject.n, subject.constraints.length]
    if (version !== 2 || !(x || multipliers || ray)) refuse('This is not a program’s certificate of version 2.')
    const proof = {
      x: x && rowIn(x, n, 'x'),
      direction: direction && rowIn(direction, n, 'direction'),
      dual: multipliers && { sigma: rowIn(multipliers, m, 'multipliers'), varsigma: numberIn(varsigma, 'varsigma') },
      ray: ray && rowIn(ray, m, 'ray'),
    }
    return { subject, proof, mu: null }
  }
  if (version !== 1 && version !== 2) refuse('This is not a certificate of version 1 or 2.')
  const mu = stored.mu === null ? null : numberIn(stored.mu, 'mu')
  if (!hasFraction(given) && !mu?.equals(1)) refuse('A problem without a fraction needs "mu": "1".')
  if (mu ? mu.lte(0) : !(given.delta > 0)) refuse('μ and δ must be positive.')
  const subject = proofSubjectOf(given, version === 1 ? decimalData(given) : exactData(given), mu)
  const lowerBound = numberIn(stored.lowerBound, 'lowerBound')
  return { subject, proof: { x: rowIn(x, subject.n, 'x'), lowerBound, dual: treeIn(stored.proof, subject.n) }, mu }
}
