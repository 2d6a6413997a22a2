// The slow part of an oracle, which only the worker asks.
import type { KktPoint } from '../../core/kkt/ofProblem.ts'
import type { Frame, Range } from '../../core/plane/frame.ts'
import type { ExactProgram } from '../../core/program/coefficients.ts'
import type { Bounds } from '../../core/proof/checker/check.ts'
import type { Fractions } from '../../core/words/fractions.ts'
import type { LandscapeFrame } from '../geometry/landscape.ts'
import type { DualCurve, Falls } from '../samples/curve/curve.ts'
import type { Patch, Surface } from '../samples/mesh/surface.ts'
import type { Detail } from '../samples/sampler.ts'
import type { Slice } from '../samples/slice/slice.ts'
import type { Edge, ValueSet } from '../samples/values/set.ts'
import type { Objective } from '../setup/setting.ts'
import type { Prices } from './oracle.ts'

export type Steps<Result> = Generator<unknown, Result>

/** A KKT point of the program as one to minimise. */
export interface ListedPoint extends Pick<KktPoint, 'x' | 'value' | 'kind' | 'signs' | 'family'> {
  prices: Prices
  /** Whether other multipliers are known to do as well. */
  isOneOfMany?: boolean
}

const TURNED = { minimum: 'maximum', saddle: 'saddle', maximum: 'minimum' } as const

/** A point of the problem as it was typed, where `sign` is −1 under `max`. */
export const listedPoint = (point: Omit<ListedPoint, 'prices'>, sign: number, prices: Prices): ListedPoint => ({
  ...point,
  value: sign * point.value,
  kind: sign < 0 ? TURNED[point.kind] : point.kind,
  prices,
})

/** One constraint of a solved problem, to be shifted. */
export interface Perturbation {
  /** The optimum with k ≤ u, or for an equation with k = u. */
  optimumAt: (u: number) => Steps<number>
  /** The least and the greatest objective with k = u, where a solver can tell. */
  edgeAt?: (u: number) => Steps<Edge>
  /** How many places to start from, and how often to halve the steps between them. */
  count: number
  rounds: number
}

/** What the samplers ask of a solver. Where a picture needs it, a null says that a multiplier is left over from another problem. */
export interface Analysis {
  /** The dual over one multiplier, and over two, with the rest at their best. */
  dualCurve: (at: number, zoom: Frame | null, detail: Detail) => Steps<DualCurve | Falls | null>
  dualSurface: (pair: [number, number], detail: Detail) => Steps<Surface | null>
  dualPatch: (pair: [number, number], zoom: Frame, detail: Detail) => Steps<Patch | null>
  /** The optimum with one constraint moved by u, for many u. */
  valueSet: (at: number, zoom: Frame | null, detail: Detail) => Steps<ValueSet | null>
  slice: () => Slice
  /** `minima` saves finding them again. */
  landscape: (isWhole: boolean, minima?: LandscapeFrame['minima']) => LandscapeFrame
  kktPoints: () => ListedPoint[]
  /** The program in fractions, if its data is rational and it has no μ. */
  exact: () => ExactProgram | null
  /** The parts of an answer that are exactly small fractions. */
  fractions: (objective: Objective) => Fractions
  /** What the exact checker proves of the minimum. */
  checkedBounds: (objective: Objective) => Steps<Bounds>
  /** How far the bound falls while the probe stays in the dual's picture. */
  dualDepth: () => number
  /** The values of a multiplier that are worth sweeping. */
  multiplierRange: (at: number) => Range
}
