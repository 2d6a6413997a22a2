// A program in floating point, to be minimised, and its answer. The paper's (P_μ) is one, and every view draws these.
import { difference } from '../core/linear/vectors.ts'
import { type Form, type Forms, heightOf, valueOf } from '../core/solvers/quadratic/forms.ts'
import type { ProgramSolution } from '../core/solvers/quadratic/solve.ts'
import type { Place, Solution } from '../core/solvers/ellipsoid/solution.ts'

/** One σ for each constraint, and last ς, which is 0 without a well. */
export type Prices = number[]

/** A null stays at its best, given the others. */
export type PartialMultipliers = (number | null)[]

export interface Posed {
  /** They measure x from `origin`. */
  forms: Forms
  origin: number[]
  /** −1 if a maximum was typed. Whatever is shown is turned back by it. */
  sign: 1 | -1
  /** P₀'s well is divided by this. */
  over?: Form
  /** ς is multiplied by this in Ξ. */
  mu: number
  /** A length that is large for this problem. */
  size: number
  /** For each constraint, a value of k that is large, and a miss that is only rounding. */
  scales: number[]
  slacks: number[]
  /** The least that each price may be. */
  least: Prices
}

export interface PosedAnswer
  extends
    Pick<
      ProgramSolution,
      'status' | 'value' | 'x' | 'minimisers' | 'hasGap' | 'certified' | 'tolerance' | 'escape' | 'ray'
    >,
    Pick<Solution, 'multiplicity'> {
  /** The dual is finite `nowhere`, or is `endless` and rises without limit, or has its supremum in some place. */
  dual: { value: number; prices: Prices | null; place: Place | 'nowhere' | 'endless' }
  /** Where no multipliers are best for the dual, those of Lagrange's equation at x, if it has any. */
  lagrange?: number[]
  /** On a gap, the most and the least feasible of the points that minimise the best Lagrangian. */
  touches: number[][]
  /** Where the probes start when they cannot start on the answer. */
  plain: { x: number[]; prices: PartialMultipliers }
}

/** Inside the domain, on its singular boundary, or the condition that fails. A `tilted` Ξ slopes where it does not bend. */
export type DualStatus = 'inside' | 'singular' | 'negative-sigma' | 'indefinite' | 'tilted' | 'low-varsigma'

export interface DualReading {
  prices: Prices
  standing: DualStatus
  /** The bound; null outside the domain. */
  value: number | null
  /** x̂; null outside the domain and where G is singular. */
  minimiser: number[] | null
  isFeasible: boolean
}

export const localOf = ({ origin }: Posed, x: number[]): number[] => difference(x, origin)

export const heightIn = (posed: Posed, x: number[]): number => heightOf(posed.forms, localOf(posed, x))

export const xiIn = (posed: Posed, x: number[]): number =>
  posed.forms.well ? valueOf(posed.forms.well.xi, localOf(posed, x)) : 0

export const violationsIn = (posed: Posed, x: number[]): number[] =>
  posed.forms.constraints.map(({ k }) => valueOf(k, localOf(posed, x)))

export const isFeasibleFor = (posed: Posed, x: number[]): boolean =>
  violationsIn(posed, x).every((u, i) => (posed.forms.constraints[i].isEquation ? Math.abs(u) : u) <= posed.slacks[i])

export const activeAt = (posed: Posed, x: number[]): boolean[] =>
  violationsIn(posed, x).map((u, i) => Math.abs(u) <= 1e-7 * posed.scales[i])

/** ς is this many times the ξ at which its tangent touches the well. In the paper it is ξ itself. */
export const steepnessOf = ({ forms, mu }: Posed): number => (2 * (forms.well?.weight ?? 0)) / mu || 1

export const varsigmaOf = (prices: Prices): number => prices[prices.length - 1]
