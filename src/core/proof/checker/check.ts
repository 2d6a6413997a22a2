// Checks a proof in exact arithmetic. A feasible point gives an upper bound on the minimum. Multipliers give a lower one:
// their Lagrangian is a quadratic, so one elimination finds its least value. A split must cover the feasible set.
import type Fraction from 'fraction.js'
import { refuse } from '../../problem/problem.ts'
import { type Row, ZERO } from '../../problem/rational.ts'
import { type Proof, PROOF_LIMITS, type Split } from './certificate.ts'
import { eliminate, leastOf } from './eliminate.ts'
import {
  boundExactly,
  coefficientsAlong,
  lagrangianExactly,
  type Multipliers,
  objectiveExactly,
  type Slab,
  type ProofSubject,
} from './exact.ts'

/** A fraction, or ±Infinity. */
export type Bound = Fraction | number

/** The least value lies between these. Both are Infinity if nothing is feasible, and −Infinity if it is unbounded. */
export interface Bounds {
  lower: Bound
  upper: Bound
}

/** Whether the ellipsoid of the first constraint lies above a slab's lower end, and whether it lies below its upper end. */
export function endsReached(
  { n, constraints: [{ k }] }: ProofSubject,
  { normal, low, high }: Slab,
  spend?: (cost: number) => void,
): boolean[] {
  // Eliminating x from [k, normal] leaves twice the least k, normalᵀcentre and −normalᵀ(∇²k)⁻¹normal.
  const reduced = eliminate([...k.map((row, i) => [...row, normal[i] ?? ZERO]), [...normal, ZERO, ZERO]], n, spend)
  if (!reduced?.isDefinite) refuse('H is not negative definite.')
  const [[depth, middle], [, spread]] = reduced.rest
  return [middle.sub(low), high.sub(middle)].map(
    (distance) => distance.gte(0) && distance.pow(2).gte(depth.mul(spread)),
  )
}

/** Whether Σσk is positive everywhere, so that nothing is feasible. */
export function provesInfeasible({ n, q, constraints }: ProofSubject, sigma: Row): boolean {
  const withoutObjective = { n, q: q.map((row) => row.map(() => ZERO)), well: null, constraints }
  return !!boundExactly(withoutObjective, { sigma, varsigma: ZERO })?.gt(0)
}

/** Whether x + t·direction is feasible for all t ≥ 0, and the objective falls without limit. x must be feasible. */
export function provesUnbounded({ q, well, constraints }: ProofSubject, x: Row, direction: Row): boolean {
  const staysFeasible = constraints.every(({ k, isEquation }) => {
    const [c, b, a] = coefficientsAlong(k, x, direction)
    return isEquation ? a.equals(0) && b.equals(0) : a.lte(0) && (b.lte(0) || b.mul(b).lte(a.mul(c).mul(4)))
  })
  // The square either is constant or has an even degree. Only with degree 2 can the quadratic outweigh it.
  const [, slope, bend] = coefficientsAlong(q, x, direction)
  const [c, b, a] = well ? coefficientsAlong(well.xi, x, direction) : [ZERO, ZERO, ZERO]
  const weight = well?.weight ?? ZERO
  const [linear, square] = [slope.add(weight.mul(b).mul(c).mul(2)), bend.add(weight.mul(b).mul(b))]
  return staysFeasible && a.equals(0) && (square.equals(0) ? linear : square).lt(0)
}

/** Yields after each piece. Throws a ProblemError that says what is wrong, and where. */
export function* checkProof(
  subject: ProofSubject,
  { x, direction, dual, lowerBound, ray }: Proof,
): Generator<unknown, Bounds> {
  let work = 0
  function spend(cost: number): void {
    if ((work += cost) > PROOF_LIMITS.work) {
      refuse('The certificate is past the limit on the arithmetic that it may ask for.')
    }
  }

  function* boundOn(piece: Split | Multipliers, slabs: Slab[], where: string): Generator<unknown, Fraction> {
    yield spend(1000 * slabs.length * subject.n ** 2)
    if (!('pieces' in piece)) {
      const form = lagrangianExactly(subject, piece, slabs) ?? refuse(`In ${where}, a multiplier is too small.`)
      const least = leastOf(form, spend) ?? refuse(`In ${where}, the multipliers give no bound.`)
      if (lowerBound?.gt(least)) refuse(`In ${where}, the multipliers do not prove the lower bound.`)
      return least
    }
    const { normal, cuts, pieces } = piece
    if (cuts.some((cut, i) => i > 0 && cut.lte(cuts[i - 1]))) refuse(`In ${where}, the cuts do not rise.`)
    const [low, high] = [cuts[0], cuts[cuts.length - 1]]
    const parallel = slabs.filter((slab) => slab.normal.every((entry, i) => entry.equals(normal[i])))
    const enclosed = [parallel.some((slab) => low.lte(slab.low)), parallel.some((slab) => high.gte(slab.high))]
    // This only saves time where both ends are enclosed.
    const reached = enclosed.includes(false) ? endsReached(subject, { normal, low, high }, spend) : enclosed
    const isCovered = reached.every((isReached, end) => isReached || enclosed[end])
    if (!isCovered) refuse(`In ${where}, the cuts leave out part of the feasible set.`)
    const bounds: Row = []
    for (const [i, part] of pieces.entries()) {
      bounds.push(
        yield* boundOn(part, [...slabs, { normal, low: cuts[i], high: cuts[i + 1] }], `${where}.pieces[${i}]`),
      )
    }
    return lowestOf(bounds)
  }

  if (ray) {
    if (!provesInfeasible(subject, ray)) refuse('The ray does not show a contradiction.')
    return { lower: Infinity, upper: Infinity }
  }
  const upper = x ? (objectiveExactly(subject, x) ?? refuse('x is not feasible.')) : Infinity
  if (direction) {
    if (!x || !provesUnbounded(subject, x, direction)) {
      refuse('The direction does not show that the problem is unbounded.')
    }
    return { lower: -Infinity, upper: -Infinity }
  }
  const proved = dual ? yield* boundOn(dual, [], 'proof') : -Infinity
  return { lower: lowerBound ?? proved, upper }
}

export const lowestOf = (values: Row): Fraction => values.reduce((least, value) => (value.lt(least) ? value : least))

export const NO_BOUNDS: Bounds = { lower: -Infinity, upper: Infinity }
