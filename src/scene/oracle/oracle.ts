// Everything above the solvers sees a solved problem through its oracle, and never asks which solver it had.
// solve.ts chooses the solver, and oracleOf.ts gives its oracle. The folders beside them adapt one solver each.
// Every oracle is about a problem that is minimised. A maximum is turned round, and `sign` turns it back.
import { difference } from '../../core/linear/vectors.ts'
import type { Place, Solution } from '../../core/solvers/ellipsoid/solution.ts'
import { type Form, type Forms, valueOf } from '../../core/solvers/quadratic/forms.ts'
import type { ProgramSolution } from '../../core/solvers/quadratic/solve.ts'
import type { Limit, Restriction, Section } from '../geometry/section.ts'

/** One σ for each constraint, and last ς, which is 0 without a well. */
export type Prices = number[]

/** A null stays at its best, given the others. */
export type PartialMultipliers = (number | null)[]

/** The sizes against which a problem's numbers are large or small. */
interface Measures {
  /** −1 if a maximum was typed. Whatever is shown is turned back by it. */
  sign: 1 | -1
  /** ς is multiplied by this in Ξ. */
  mu: number
  /** A length that is large for this problem, and one for each variable. */
  size: number
  lengths: number[]
  /** For each constraint, a value of k that is large, and a miss that is only rounding. */
  scales: number[]
  slacks: number[]
  /** The least that each price may be. */
  least: Prices
}

/** A problem's quadratics in floating point. They measure x from `origin`. */
interface QuadraticPart {
  forms: Forms
  origin: number[]
  /** P₀'s well is divided by this. */
  over?: Form
}

export type Quadratics = Measures & QuadraticPart

/** A priced or kept constraint, or the edge of a function's domain. Its function has that relation to 0 where it holds. */
export interface Condition extends Pick<Limit, 'relation' | 'role' | 'isLinear'> {
  valueAt: (x: number[]) => number
  gradientAt: (x: number[]) => number[]
  isActiveAt: (x: number[]) => boolean
}

export interface Oracle extends Measures, Partial<QuadraticPart> {
  /** NaN outside the functions' domains. */
  objectiveAt: (x: number[]) => number
  /** Its gradient, with the length below which that is only rounding. Null at a kink, and on the edge of a domain. */
  slopeAt: (x: number[]) => { slope: number[]; noise: number } | null
  /** Each priced constraint's k. */
  violationsAt: (x: number[]) => number[]
  /** The priced constraints come first, in their order, and then the kept ones. */
  conditions: Condition[]
  /** The problem on a line or a plane. With `isWhole`, and a fraction, its objective is P₀. */
  restrictedTo: (section: Section, isWhole?: boolean) => Restriction
  /** The least Lagrangian at some multipliers. */
  dualAt: (given: PartialMultipliers) => DualReading
  /** The points that minimise the Lagrangian, for a reading whose ς is at its best. */
  minimisersAt: (reading: DualReading) => number[][]
  /** For multipliers that give no bound, a direction in which the Lagrangian falls without limit. */
  fallAt: (prices: Prices) => number[] | null
  /** With a fraction, P₀ itself. */
  wholeObjectiveAt?: (x: number[]) => number
  /** A point near x where the primal probe may be: in the kept set, or with a fraction inside the picture. */
  confined?: (x: number[]) => number[]
}

export interface Answer
  extends
    Pick<
      ProgramSolution,
      | 'status'
      | 'value'
      | 'x'
      | 'minimisers'
      | 'hasGap'
      | 'certified'
      | 'proof'
      | 'tolerance'
      | 'escape'
      | 'ray'
      | 'local'
      | 'opposite'
    >,
    Pick<Solution, 'multiplicity'> {
  /** The dual is finite `nowhere`, or is `endless` and rises without limit, or has its supremum in some place. */
  dual: { value: number; prices: Prices | null; place: Place | 'nowhere' | 'endless' }
  /** Where no multipliers are best for the dual, those of Lagrange's equation at x, if it has any. */
  lagrange?: number[]
  /** On a gap, the most and the least feasible of the points that minimise the best Lagrangian. */
  touches: number[][]
  /** Set if the minimiser is on a kink, or where a function's domain ends. The KKT conditions need not hold there. */
  irregularity?: 'kink' | 'edge'
  /** Whether only one point is feasible. */
  isSinglePoint?: boolean
  /** Where the probes start when they cannot start on the answer. */
  plain: { x: number[]; prices: PartialMultipliers }
}

/** Inside the domain, on its singular boundary, or the condition that fails. A `tilted` Ξ slopes where it does not bend. */
export type DualStatus =
  'inside' | 'singular' | 'negative-sigma' | 'indefinite' | 'tilted' | 'unbounded' | 'low-varsigma'

export interface DualReading {
  prices: Prices
  status: DualStatus
  /** The bound; null outside the domain. */
  value: number | null
  /** Set if a search found the value, and may have missed a lower one. Then it is not known to be a bound. */
  isEstimate?: boolean
  /** x̂; null outside the domain and where G is singular. */
  minimiser: number[] | null
  isFeasible: boolean
}

export const localOf = ({ origin }: Quadratics, x: number[]): number[] => difference(x, origin)

export const xiIn = ({ forms, origin }: Oracle, x: number[]): number =>
  forms?.well && origin ? valueOf(forms.well.xi, difference(x, origin)) : 0

export const isEquation = ({ least }: Oracle, at: number): boolean => least[at] < 0

export const isFeasibleFor = (oracle: Oracle, x: number[]): boolean =>
  oracle.violationsAt(x).every((u, i) => (isEquation(oracle, i) ? Math.abs(u) : u) <= oracle.slacks[i])

/** For each priced constraint. */
export const activeAt = ({ conditions, scales }: Oracle, x: number[]): boolean[] =>
  scales.map((_, at) => conditions[at].isActiveAt(x))

/** ς is this many times the ξ at which its tangent touches the well. In the paper it is ξ itself. */
export const steepnessOf = ({ forms, mu }: Pick<Oracle, 'forms' | 'mu'>): number =>
  (2 * (forms?.well?.weight ?? 0)) / mu || 1

export const varsigmaOf = (prices: Prices): number => prices[prices.length - 1]
