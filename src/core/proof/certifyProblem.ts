// Rounds the ellipsoid solver's branch and bound to a proof in fractions.
import { moved } from '../linear/exact.ts'
import { along, clamp, distance, norm } from '../linear/vectors.ts'
import { hasFraction, type Problem, refuse } from '../problem/problem.ts'
import { approximately, exactly, type Row, ZERO } from '../problem/rational.ts'
import { exactData, stretchOf } from '../problem/typed.ts'
import type { Ball } from '../solvers/ellipsoid/ball.ts'
import type { Piece } from '../solvers/ellipsoid/branch.ts'
import { type Model, modelOf } from '../solvers/ellipsoid/model.ts'
import { piecesInX } from '../solvers/ellipsoid/pieces.ts'
import { recentred } from '../solvers/ellipsoid/recentred.ts'
import { run, type Run } from '../solvers/ellipsoid/solve.ts'
import { exactAnswerOfProblem } from './answer.ts'
import type { Proof } from './checker/certificate.ts'
import { endsReached, lowestOf } from './checker/check.ts'
import { boundExactly, objectiveExactly, type Slab, type ProofSubject, proofSubjectOf } from './checker/exact.ts'

type LowerBound = Required<Pick<Proof, 'dual' | 'lowerBound'>>

/** An entry that is negligible beside `size` becomes 0, so that a 1e-200 left by rounding does not become a denominator. */
function rationalRow(values: number[], size = Math.max(...values.map(Math.abs))): Row {
  return values.map((value) => (Math.abs(value) < 1e-25 * size ? ZERO : exactly(value)))
}

/** The minimiser, moved inward by as little as makes it feasible exactly. */
function feasiblePoint(subject: ProofSubject, { centre }: Model, x: number[]): Row | null {
  const [start, middle] = [x, centre].map((point) => rationalRow(point, Math.max(norm(x), distance(x, centre))))
  // An answer such as x = −1 should be written so, and not with the solver's last digit.
  const short = start.map((entry) => exactly(Number(entry.valueOf().toPrecision(15))))
  if (short.every((entry) => entry.d <= 1000n) && objectiveExactly(subject, short)) return short
  const least = 1e-17 * clamp(norm(x) / distance(x, centre) || 1, 1e-15, 1)
  for (let share = 0; share <= 1; share = 3 * share || least) {
    const point = start.map((entry, i) =>
      entry.add(exactly(Number((share * middle[i].sub(entry).valueOf()).toPrecision(3)))),
    )
    if (objectiveExactly(subject, point)) return point
  }
  return objectiveExactly(subject, middle) ? middle : null
}

class Prover {
  private readonly pieces: Piece[]

  constructor(
    private readonly subject: ProofSubject,
    private readonly run: Run & { ball: Ball },
    /** A leaf whose bound is this high needs no further care. */
    private readonly enough: number,
    /** The solver's ξ is this many times the typed one. */
    private readonly stretch: number,
  ) {
    this.pieces = piecesInX(run)
  }

  get whole(): Piece {
    return this.pieces[0]
  }

  /** `enclosing` has one entry for each split above the piece, and `slots` says which of them are the solver's slabs now. */
  *prove(
    piece: Piece,
    enclosing: Slab[] = [],
    slots: number[] = [],
    inherited: number[][] = [],
  ): Generator<unknown, LowerBound> {
    const own = [
      piece.point[0],
      piece.point[1],
      ...enclosing.map((_, k) => piece.point[2 + slots.indexOf(k)] * Number(slots.includes(k))),
    ]
    const points = [own, ...inherited.map((point) => [...point, 0])]
    const parts = this.pieces.filter(({ born }) => born === piece.split)
    yield
    if (!parts.length) return this.leaf(enclosing, points)

    const slot = parts[0].slabs.findIndex((slab, i) => slab.high !== parts[1].slabs[i].high)
    const whole =
      enclosing[slots[slot]] ??
      this.across(parts[0].slabs[slot].normal, parts[0].slabs[slot].low, parts[parts.length - 1].slabs[slot].high)
    const size = whole.high.sub(whole.low).valueOf()
    const cuts = [
      whole.low,
      ...rationalRow(
        parts.slice(1).map(({ slabs }) => slabs[slot].low),
        size,
      ),
      whole.high,
    ]
    const proved: LowerBound[] = []
    for (const [i, part] of parts.entries()) {
      const slab = { normal: whole.normal, low: cuts[i], high: cuts[i + 1] }
      proved.push(yield* this.prove(part, [...enclosing, slab], slots.toSpliced(slot, 1, enclosing.length), points))
    }
    return {
      dual: { normal: whole.normal, cuts, pieces: proved.map(({ dual }) => dual) },
      lowerBound: lowestOf(proved.map(({ lowerBound }) => lowerBound)),
    }
  }

  /** A slab that holds the whole ellipsoid, exactly. */
  private across(normal: number[], low: number, high: number): Slab {
    for (let margin = 1e-16 * Math.max(-low, high); margin < high - low; margin *= 4) {
      const slab = { normal: rationalRow(normal), low: exactly(low - margin), high: exactly(high + margin) }
      if (!endsReached(this.subject, slab).includes(false)) return slab
    }
    refuse('No certificate was found: the ellipsoid is too thin for its rounding.')
  }

  /** The solver's multipliers lie just inside the dual's domain, where rounding can push them out. A larger σ brings them back. */
  private leaf(enclosing: Slab[], points: number[][]): LowerBound {
    const { subject, run, enough } = this
    const { ball, solution } = run
    const step = solution.tolerance / ball.radius ** 2
    let best: LowerBound | undefined
    for (const lift of [0, 1e-6, 1e-4, 1e-2, 0.1, 1, 4, 16, 1e3, 1e6, 1e9]) {
      for (const [first, second, ...rest] of points) {
        const [varsigma] = rationalRow([first * this.stretch], Math.sqrt(solution.tolerance / ball.levelUnit))
        const { well, delta } = subject
        const least = well && delta ? varsigma.pow(2).div(well.weight).div(4).div(delta) : ZERO
        const [given, added] = rationalRow([second, lift * step], step)
        const sigma = [(given.lt(least) ? least : given).add(added)]
        const dual = { sigma, varsigma, tau: rationalRow(rest, solution.tolerance) }
        const lowerBound = boundExactly(subject, dual, enclosing)
        if (lowerBound && !best?.lowerBound.gte(lowerBound)) best = { dual, lowerBound }
        if (best?.lowerBound.gte(exactly(enough))) return best
      }
    }
    return best ?? refuse('No certificate was found: rounding has spoilt the solver’s multipliers.')
  }
}

/** A proof about the problem as it was typed. Yields between pieces. */
export function* problemProof(given: Problem, mu?: number): Generator<unknown, LowerBound & { x: Row }> {
  const shifted = recentred(given)
  const model = modelOf(shifted?.problem ?? given)
  const result = yield* run(model, { mu })
  const { ball, solution } = result
  if (!ball) {
    refuse(
      'Only one point is feasible, so no multipliers prove its value: Slater’s condition fails. There is no certificate.',
    )
  }
  const exactMu = hasFraction(given) && mu === undefined ? null : exactly(mu ?? 1)
  const data = exactData(given)
  const origin = shifted?.origin ?? given.f.map(() => ZERO)

  // Where the answer is in small fractions, they prove it to the last digit.
  const found = { ...solution, x: along(solution.x, 1, origin.map(approximately)) }
  const answer = solution.hasGap || model.n > 10 ? {} : exactAnswerOfProblem(given, found, mu)
  if (answer.x && answer.multipliers) {
    const [typed, dual] = [
      proofSubjectOf(given, data, exactMu),
      { sigma: answer.multipliers, varsigma: answer.varsigma ?? ZERO },
    ]
    const lowerBound = boundExactly(typed, dual)
    if (lowerBound && objectiveExactly(typed, answer.x)?.equals(lowerBound)) return { x: answer.x, lowerBound, dual }
  }

  const subject = proofSubjectOf(given, { ...data, q: moved(data.q, origin), h: moved(data.h, origin) }, exactMu)
  const x =
    feasiblePoint(subject, model, solution.x) ?? refuse('No certificate was found: no rational point is feasible.')
  const prover = new Prover(subject, { ...result, ball }, solution.lowerBound - solution.tolerance, stretchOf(data))
  const { dual, lowerBound } = yield* prover.prove(prover.whole)
  const place = exactly(Number(`1e${Math.max(-100, Math.floor(Math.log10(solution.tolerance)) - 1)}`))
  return { x: x.map((entry, i) => entry.add(origin[i])), lowerBound: lowerBound.div(place).floor().mul(place), dual }
}
