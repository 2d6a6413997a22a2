// Turns the solver's floating-point proof into one that the exact checker accepts.
import type Fraction from 'fraction.js'
import { moved } from '../linear/exact.ts'
import { along, clamp, distance, norm } from '../linear/vectors.ts'
import { hasFraction, type Problem, refuse } from '../problem/problem.ts'
import { approximately, exactly, type Row, ZERO } from '../problem/rational.ts'
import { decimalData, stretchOf, typedData } from '../problem/typed.ts'
import type { Ball } from '../solvers/ellipsoid/ball.ts'
import type { Piece } from '../solvers/ellipsoid/branch.ts'
import { type Model, modelOf } from '../solvers/ellipsoid/model.ts'
import { piecesInX } from '../solvers/ellipsoid/pieces.ts'
import { recentred } from '../solvers/ellipsoid/recentred.ts'
import type { Solution } from '../solvers/ellipsoid/solution.ts'
import { run, type Run } from '../solvers/ellipsoid/solve.ts'
import { type ExactAnswer, exactAnswerOfProblem } from './answer.ts'
import type { Certificate, Leaf, Split } from './checker/certificate.ts'
import { endsReached } from './checker/check.ts'
import { leastOf } from './checker/eliminate.ts'
import { type Exact, exactProblem, objectiveExactly, type Strip, underestimate } from './checker/exact.ts'

/** Past this n the exact arithmetic takes too long for a page to do. */
export const CHECKED_SIZE = 20

interface Proved {
  proof: Split | Leaf
  bound: Fraction
}

const textOf = (value: Fraction): string => value.toFraction()

/** An entry that is nothing beside `size` becomes 0, so that a stray 1e-200 does not become a denominator. */
function rationalRow(values: number[], size = Math.max(...values.map(Math.abs))): Row {
  return values.map((value) => (Math.abs(value) < 1e-25 * size ? ZERO : exactly(value)))
}

/** The minimiser, moved inward by as little as makes it feasible exactly. */
function feasiblePoint(exact: Exact, { centre }: Model, x: number[]): Row | null {
  const [start, middle] = [x, centre].map((point) => rationalRow(point, Math.max(norm(x), distance(x, centre))))
  // An answer such as x = −1 should be written so, and not with the solver's last digit.
  const short = start.map((entry) => exactly(Number(entry.valueOf().toPrecision(15))))
  if (short.every((entry) => entry.d <= 1000n) && objectiveExactly(exact, short)) return short
  const least = 1e-17 * clamp(norm(x) / distance(x, centre) || 1, 1e-15, 1)
  for (let share = 0; share <= 1; share = 3 * share || least) {
    const point = start.map((entry, i) =>
      entry.add(exactly(Number((share * middle[i].sub(entry).valueOf()).toPrecision(3)))),
    )
    if (objectiveExactly(exact, point)) return point
  }
  return objectiveExactly(exact, middle) ? middle : null
}

class Prover {
  private readonly pieces: Piece[]

  constructor(
    private readonly exact: Exact,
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

  /** `strips` has one entry for each split above the piece, and `slots` says which of them are the solver's slabs now. */
  *prove(
    piece: Piece,
    strips: Strip[] = [],
    slots: number[] = [],
    inherited: number[][] = [],
  ): Generator<unknown, Proved> {
    const own = [
      piece.point[0],
      piece.point[1],
      ...strips.map((_, k) => piece.point[2 + slots.indexOf(k)] * Number(slots.includes(k))),
    ]
    const points = [own, ...inherited.map((point) => [...point, 0])]
    const parts = this.pieces.filter(({ born }) => born === piece.split)
    yield
    if (!parts.length) return this.leaf(strips, points)

    const slot = parts[0].slabs.findIndex((slab, i) => slab.high !== parts[1].slabs[i].high)
    const whole =
      strips[slots[slot]] ??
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
    const proved: Proved[] = []
    for (const [i, part] of parts.entries()) {
      const strip = { normal: whole.normal, low: cuts[i], high: cuts[i + 1] }
      proved.push(yield* this.prove(part, [...strips, strip], slots.toSpliced(slot, 1, strips.length), points))
    }
    const proof = { normal: whole.normal.map(textOf), cuts: cuts.map(textOf), pieces: proved.map((one) => one.proof) }
    return {
      proof,
      bound: proved.map(({ bound }) => bound).reduce((least, bound) => (bound.lt(least) ? bound : least)),
    }
  }

  /** A strip that holds the whole ellipsoid, exactly. */
  private across(normal: number[], low: number, high: number): Strip {
    for (let margin = 1e-16 * Math.max(-low, high); margin < high - low; margin *= 4) {
      const strip = { normal: rationalRow(normal), low: exactly(low - margin), high: exactly(high + margin) }
      if (!endsReached(this.exact, strip).includes(false)) return strip
    }
    refuse('No certificate was found: the ellipsoid is too thin for its rounding.')
  }

  /** The solver's multipliers sit a hair inside the boundary, where rounding can push them out. A larger σ brings them back. */
  private leaf(strips: Strip[], points: number[][]): Proved {
    const { exact, run, enough } = this
    const { ball, solution } = run
    const step = solution.tolerance / ball.radius ** 2
    let best: Proved | undefined
    for (const lift of [0, 1e-6, 1e-4, 1e-2, 0.1, 1, 4, 16, 1e3, 1e6, 1e9]) {
      for (const [first, second, ...rest] of points) {
        const [alpha] = rationalRow([first * this.stretch], Math.sqrt(solution.tolerance / ball.levelUnit))
        const least = exact.isWhole ? exact.s.mul(alpha).mul(alpha).div(2).div(exact.level) : ZERO
        const [given, added] = rationalRow([second, lift * step], step)
        const [sigma, tau] = [(given.lt(least) ? least : given).add(added), rationalRow(rest, solution.tolerance)]
        const form = underestimate(exact, strips, alpha, sigma, tau)
        const bound = form && leastOf(form)
        if (bound && !best?.bound.gte(bound)) {
          best = { bound, proof: { alpha: textOf(alpha), sigma: textOf(sigma), tau: tau.map(textOf) } }
        }
        if (best?.bound.gte(exactly(enough))) return best
      }
    }
    return best ?? refuse('No certificate was found: rounding has spoilt the solver’s multipliers.')
  }
}

/** Where the answer is in small fractions, they prove it to the last digit. */
function plainCertificate(
  given: Problem,
  solution: Solution,
  exact: Exact,
  mu?: number,
): Pick<Certificate, 'x' | 'lowerBound' | 'proof'> | null {
  const {
    x,
    multipliers,
    varsigma = ZERO,
  } = solution.hasGap || given.f.length > 10 ? ({} as ExactAnswer) : exactAnswerOfProblem(given, solution, mu)
  const form = x && multipliers && underestimate(exact, [], varsigma, multipliers[0], [])
  const bound = form && leastOf(form)
  if (!x || !multipliers || !bound || !objectiveExactly(exact, x)?.equals(bound)) return null
  return {
    x: x.map(textOf),
    lowerBound: textOf(bound),
    proof: { alpha: textOf(varsigma), sigma: textOf(multipliers[0]), tau: [] },
  }
}

/** A proof about the problem as it was typed. Yields between pieces, so that a caller can abandon it. */
export function* certificateFor(given: Problem, mu?: number): Generator<unknown, Certificate> {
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
  const typed = typedData(given)
  const data = typed ?? decimalData(given)
  const head = { version: typed ? 2 : 1, mu: exactMu && textOf(exactMu) } as const
  const origin = shifted?.origin ?? given.f.map(() => ZERO)
  const found = { ...solution, x: along(solution.x, 1, origin.map(approximately)) }
  const plain = plainCertificate(given, found, exactProblem(given, data, exactMu), mu)
  if (plain) return { ...head, ...plain }

  const exact = exactProblem(given, { ...data, q: moved(data.q, origin), h: moved(data.h, origin) }, exactMu)
  const x =
    feasiblePoint(exact, model, solution.x) ?? refuse('No certificate was found: no rational point is feasible.')
  const prover = new Prover(exact, { ...result, ball }, solution.lowerBound - solution.tolerance, stretchOf(data))
  const { proof, bound } = yield* prover.prove(prover.whole)
  const place = exactly(Number(`1e${Math.max(-100, Math.floor(Math.log10(solution.tolerance)) - 1)}`))
  return {
    ...head,
    x: x.map((entry, i) => textOf(entry.add(origin[i]))),
    lowerBound: textOf(bound.div(place).floor().mul(place)),
    proof,
  }
}
