// The dual at a probe.
import { smallSpectrum } from '../../core/linear/spectrum.ts'
import { lagrangianForm } from '../../core/solvers/quadratic/forms.ts'
import {
  type DualReading,
  isFeasibleFor,
  type Oracle,
  type PartialMultipliers,
  type Prices,
  steepnessOf,
  varsigmaOf,
  xiIn,
} from '../oracle/oracle.ts'
import { oracleOf } from '../oracle/oracleOf.ts'
import type { Solved } from '../oracle/solved.ts'

/** The maximiser as a reading, with the solver's own numbers. Null if there is none. */
export function readMaximiser(solved: Solved): DualReading | null {
  const { dual, x, value: minimum, tolerance, touches } = solved.answer
  const { prices, place } = dual
  if (!prices) return null
  const value = minimum - dual.value > tolerance ? dual.value : minimum
  // Across a gap, the Lagrangian is least somewhere else than at the optimum.
  const minimiser = place === 'singular' ? null : (touches[0] ?? x)
  const isEstimate = solved.solution?.dual.isProved === false
  return {
    prices,
    value,
    isEstimate,
    status: place === 'singular' ? 'singular' : 'inside',
    minimiser,
    isFeasible: !!minimiser && (minimiser === x || isFeasibleFor(oracleOf(solved), minimiser)),
  }
}

/** These multipliers as given, and the rest at their best. */
export function multipliersWith({ least }: Oracle, given: Record<number, number>): PartialMultipliers {
  return least.map((_, at) => given[at] ?? null)
}

/** The objective less the bound, split as in the identity. */
export interface Terms {
  total: number
  well: number
  constraints: number[]
  quadratic: number
}

export function termsAt(oracle: Oracle, x: number[], prices: Prices, value: number): Terms {
  const total = oracle.objectiveAt(x) - value
  const well = (oracle.forms?.well?.weight ?? 0) * (xiIn(oracle, x) - varsigmaOf(prices) / steepnessOf(oracle)) ** 2
  const constraints = oracle.violationsAt(x).map((u, i) => -prices[i] * u)
  // The remainder is ½(x − x̂)ᵀG(x − x̂), and holds on the singular boundary too, where x̂ is not unique.
  return { total, well, constraints, quadratic: constraints.reduce((rest, term) => rest - term, total - well) }
}

/** G's least eigenvalue, or under max its greatest. */
export function softestBendOf({ forms, mu, sign }: Oracle, prices: Prices): number {
  return forms ? sign * smallSpectrum(forms.n, lagrangianForm(forms, prices, mu * varsigmaOf(prices))).values[0] : NaN
}
