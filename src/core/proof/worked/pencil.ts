// A problem in the small numbers in which it was typed, and a proof for it in small numbers too.
import Fraction from 'fraction.js'
import { near } from '../../linear/exact.ts'
import { tabulate } from '../../linear/vectors.ts'
import { quadricOf } from '../../program/recognise/exact.ts'
import { neatestSquare, polynomialsOf } from '../../problem/print.ts'
import type { Problem } from '../../problem/problem.ts'
import { approximately, exactly, type Quadric, type Row, ZERO } from '../../problem/rational.ts'
import { decimalData, stretchOf, typedData } from '../../problem/typed.ts'
import { leastOf } from '../checker/eliminate.ts'
import { lagrangianExactly, objectiveExactly, type Slab, type ProofSubject, proofSubjectOf } from '../checker/exact.ts'

export interface Pencil extends ProofSubject {
  /** This ξ is the app's divided by `stretch`, which keeps square roots out of a well such as x⁴. */
  stretch: number
}

/** A well that was not typed as a square is written as the neatest one, with the plainest fractions that round to it. */
export function pencilOf(problem: Problem, mu: number | undefined): Pencil {
  const { weight, base } = neatestSquare(polynomialsOf(problem).xi)
  const plain = (value: number): Fraction => near(value, 0)
  const xi = quadricOf(new Map([...base].map(([key, value]) => [key, plain(value)])), problem.f.length)
  const data = typedData(problem) ?? { ...decimalData(problem), xi, weight: plain(weight) }
  return { ...proofSubjectOf(problem, data, mu === undefined ? null : plain(mu)), stretch: stretchOf(data) }
}

/** One denominator for a whole point keeps the sums that follow short. */
const DENOMINATORS = [
  1,
  2,
  3,
  4,
  5,
  6,
  8,
  10,
  12,
  15,
  16,
  20,
  24,
  25,
  30,
  40,
  50,
  60,
  80,
  ...tabulate(90, (i) => [1, 2, 5][i % 3] * 10 ** (2 + Math.floor(i / 3))),
]

function choices(options: Row[]): Row[] {
  return options.reduce<Row[]>((rows, entries) => rows.flatMap((row) => entries.map((entry) => [...row, entry])), [[]])
}

/**
 * The point in small fractions, near the given one, whose score reaches `enough`, or else the best that was tried.
 * The given point itself is taken if it is simple already.
 */
function simplest<Step>(
  point: number[],
  stepAt: (row: Row) => Step | null,
  scoreOf: (step: Step) => number,
  enough: number,
): Step | null {
  const size = Math.max(...point.map(Math.abs))
  const own = point.map((value) => near(value, 1e-6 * size))
  const simple = own.every(({ n, d }) => d <= 60n && n <= 5000n) ? stepAt(own) : null
  if (simple && scoreOf(simple) >= enough) return simple
  let best: Step | null = null
  for (const denominator of DENOMINATORS.filter((one) => one * size < 1e10 || one === 1)) {
    const offsets = point.length > 3 ? [0, 1] : [-1, 0, 1, 2]
    const nearby = point.map((value) =>
      offsets.map((offset) => exactly(Math.floor(value * denominator) + offset).div(exactly(denominator))),
    )
    for (const row of choices(nearby)) {
      const step = stepAt(row)
      if (step && (!best || scoreOf(step) > scoreOf(best))) best = step
    }
    if (best && scoreOf(best) >= enough) break
  }
  return best
}

export interface DualStep {
  strip: Slab | null
  alpha: Fraction
  sigma: Fraction
  tau: Fraction
  /** The quadratic that lies under the objective, and its least value. */
  form: Quadric
  bound: Fraction
}

export function roundedDual(
  pencil: Pencil,
  strip: Slab | null,
  [first, second, third]: number[],
  enough: number,
): DualStep | null {
  const hasWell = pencil.well?.xi.flat().some((entry) => !entry.equals(0))
  function stepAt(row: Row): DualStep | null {
    const [sigma, alpha, tau = ZERO] = hasWell ? row : [row[0], ZERO]
    const form = lagrangianExactly(pencil, { sigma: [sigma], varsigma: alpha, tau: [tau] }, strip ? [strip] : [])
    const bound = form && leastOf(form)
    return form && bound && { strip, alpha, sigma, tau, form, bound }
  }
  const point = [second, ...(hasWell ? [first * pencil.stretch] : []), ...(strip ? [third] : [])]
  return simplest(point, stepAt, ({ bound }) => approximately(bound), enough)
}

export interface PrimalStep {
  x: Row
  value: Fraction
}

export function roundedPrimal(pencil: Pencil, point: number[], enough: number): PrimalStep | null {
  function stepAt(x: Row): PrimalStep | null {
    const value = objectiveExactly(pencil, x)
    return value && { x, value }
  }
  return simplest(point, stepAt, ({ value }) => -approximately(value), -enough)
}
