// The dual at a probe, whichever solver's problem it is.
import { cached } from '../core/cached.ts'
import { smallSpectrum } from '../core/linear/spectrum.ts'
import { lagrangianForm } from '../core/solvers/quadratic/forms.ts'
import { posePaper } from './paper/pose.ts'
import { paperTouches, readPaperDual, softestWay } from './paper/probe.ts'
import {
  type DualReading,
  heightIn,
  type Posed,
  type Prices,
  steepnessOf,
  varsigmaOf,
  violationsIn,
  type PartialMultipliers,
  xiIn,
} from './posed.ts'
import { poseProgram } from './program/pose.ts'
import { programTouches, programWayDown, readProgramDual } from './program/probe.ts'
import { isPaper, muIn, type Solved } from './solved.ts'

export const posedIn = cached((solved: Solved): Posed =>
  isPaper(solved) ? posePaper(solved.model, muIn(solved)) : poseProgram(solved.program),
)

export const readDual = (solved: Solved, wanted: PartialMultipliers): DualReading =>
  isPaper(solved) ? readPaperDual(solved, wanted) : readProgramDual(solved, wanted)

/** The maximiser as a reading, with the solver's own numbers. Null if there is none. */
export function readMaximiser(solved: Solved): DualReading | null {
  const { dual, x, value: minimum, tolerance } = solved.answer
  const { prices, place } = dual
  if (!prices) return null
  const value = minimum - dual.value > tolerance ? dual.value : minimum
  const minimiser = place === 'singular' ? null : x
  return { prices, value, standing: place === 'singular' ? 'singular' : 'inside', minimiser, isFeasible: !!minimiser }
}

/** These multipliers as given, and the rest at their best. */
export function multipliersWith({ least }: Posed, given: Record<number, number>): PartialMultipliers {
  return least.map((_, at) => given[at] ?? null)
}

/** The same for the dual probe. The paper's keeps the ς that it had when it was placed. */
export function probeWith(solved: Solved, given: Record<number, number>): PartialMultipliers {
  const wanted = multipliersWith(posedIn(solved), given)
  return isPaper(solved) ? readDual(solved, wanted).prices : wanted
}

/** The points that minimise the Lagrangian, for a reading whose ς is at its best. */
export const touchesOf = (solved: Solved, reading: DualReading): number[][] =>
  isPaper(solved) ? paperTouches(solved, reading) : programTouches(solved.program, reading.prices)

/** For multipliers that give no bound, a direction in which Ξ falls without limit. */
export const wayDownOf = (solved: Solved, prices: Prices): number[] | null =>
  isPaper(solved) ? softestWay(solved.model, muIn(solved), varsigmaOf(prices)) : programWayDown(solved.program, prices)

/** The objective less the bound, split as in the identity. */
export interface Terms {
  total: number
  well: number
  constraints: number[]
  bowl: number
}

export function termsAt(posed: Posed, x: number[], prices: Prices, value: number): Terms {
  const total = heightIn(posed, x) - value
  const well = (posed.forms.well?.weight ?? 0) * (xiIn(posed, x) - varsigmaOf(prices) / steepnessOf(posed)) ** 2
  const constraints = violationsIn(posed, x).map((u, i) => -prices[i] * u)
  // The remainder is ½(x − x̂)ᵀG(x − x̂), and holds on the singular boundary too, where x̂ is not unique.
  return { total, well, constraints, bowl: constraints.reduce((rest, term) => rest - term, total - well) }
}

/** G's least eigenvalue, or under max its greatest. */
export function softestBendOf({ forms, mu, sign }: Posed, prices: Prices): number {
  return sign * smallSpectrum(forms.n, lagrangianForm(forms, prices, mu * varsigmaOf(prices))).values[0]
}
