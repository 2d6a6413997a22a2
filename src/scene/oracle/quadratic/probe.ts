import { quadraticRoots } from '../../../core/linear/roots.ts'
import { along, unit } from '../../../core/linear/vectors.ts'
import { bodyOf, completed } from '../../../core/solvers/quadratic/dual/body.ts'
import {
  bestTangency,
  type LeastLagrangian,
  leastLagrangianAt,
  hasRightSigns,
} from '../../../core/solvers/quadratic/dual/value.ts'
import { isFeasibleIn, valueOf } from '../../../core/solvers/quadratic/forms.ts'
import {
  type Framed,
  framedProgram,
  heightOutOfFrame,
  outOfFrame,
  pricesIntoFrame,
  pricesOutOfFrame,
} from '../../../core/solvers/quadratic/frame.ts'
import type { QuadraticProgram } from '../../../core/program/coefficients.ts'
import { type DualReading, type Prices, varsigmaOf, type PartialMultipliers } from '../oracle.ts'
import type { SolvedProgram } from '../solved.ts'

/** A price that is 1 in the program's frame. */
export const priceUnitOf = ({ unit, units }: Framed, at: number): number => unit / (units[at] ?? unit)

/** From the frame's list, which has a ς only if there is a well. */
export function pricesOutside(framed: Framed, inside: number[]): Prices {
  const prices = pricesOutOfFrame(framed, inside)
  return framed.forms.well ? prices : [...prices, 0]
}

function bottomOf(framed: Framed, prices: Prices): LeastLagrangian {
  const inside = prices.map((price, at) => price / priceUnitOf(framed, at))
  return leastLagrangianAt(framed.forms, inside.slice(0, -1), varsigmaOf(inside))
}

function pricesFor({ program, answer }: SolvedProgram, wanted: PartialMultipliers): Prices {
  const framed = framedProgram(program)
  const inside = wanted.map((price, at) => price && price / priceUnitOf(framed, at))
  const sigma = inside.slice(0, -1)
  const body = sigma.includes(null) && bodyOf(framed)
  const found = body
    ? completed(body, framed.forms.well ? inside : sigma)
    : sigma.map((price, at) => price ?? (answer.plain.prices[at] ?? 0) / priceUnitOf(framed, at))
  const varsigma = inside.at(-1) ?? bestTangency(framed.forms, found.slice(0, sigma.length))
  // The barrier leaves a best multiplier a hair above 0.
  const tidy = sigma.map((given, at) => (Math.abs(found[at]) < (given === null ? 1e-7 : 1e-9) ? 0 : found[at]))
  return pricesOutside(framed, framed.forms.well ? [...tidy, varsigma] : tidy)
}

export function readProgramDual(solved: SolvedProgram, wanted: PartialMultipliers): DualReading {
  const framed = framedProgram(solved.program)
  const prices = pricesFor(solved, wanted)
  const { value, x, flat, leastEigenvalue } = bottomOf(framed, prices)
  const none = { prices, value: null, minimiser: null, isFeasible: false }
  if (!hasRightSigns(framed.forms, pricesIntoFrame(framed, prices.slice(0, -1)))) {
    return { ...none, status: 'negative-sigma' }
  }
  if (value === -Infinity) return { ...none, status: leastEigenvalue < 0 ? 'indefinite' : 'tilted' }
  const bound = { ...none, value: heightOutOfFrame(framed, value) }
  if (flat.length) return { ...bound, status: 'singular' }
  return {
    ...bound,
    status: 'inside',
    minimiser: outOfFrame(framed, x),
    isFeasible: isFeasibleIn(framed.forms, x, 1e-7, 1),
  }
}

const wayOutside = ({ scales }: Framed, way: number[]): number[] => unit(way.map((entry, i) => entry * scales[i]))

/** A direction in which Ξ falls without limit, or else one in which it is flat. */
export function programWayDown(program: QuadraticProgram, prices: Prices): number[] | null {
  const framed = framedProgram(program)
  const { fall, flat } = bottomOf(framed, prices)
  const way = fall ?? flat[0]
  return way ? wayOutside(framed, way) : null
}

/** The points that minimise the Lagrangian, if they are one or two: in a trough, those where the tangent touches the well. */
export function programTouches(program: QuadraticProgram, prices: Prices): number[][] {
  const framed = framedProgram(program)
  const { well, constraints } = framed.forms
  const { x, flat, fall } = bottomOf(framed, prices)
  if (fall || flat.length > Number(!!well)) return []
  if (!well || !flat.length) return [outOfFrame(framed, x)]
  const wanted = varsigmaOf(prices) / priceUnitOf(framed, constraints.length) / (2 * well.weight)
  const [before, here, after] = [-1, 0, 1].map((t) => valueOf(well.xi, along(x, t, flat[0])))
  const missOf = (z: number[]): number => Math.max(...constraints.map(({ k }) => valueOf(k, z)), -1e9)
  return quadraticRoots((before + after) / 2 - here, (after - before) / 2, here - wanted)
    .map((t) => along(x, t, flat[0]))
    .filter((z) => z.every(Number.isFinite))
    .sort((one, other) => missOf(one) - missOf(other))
    .map((z) => outOfFrame(framed, z))
}
