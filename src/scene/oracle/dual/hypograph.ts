// The dual is concave, so the pairs (multipliers, height) that lie under it form a convex set: its hypograph. Holding some
// multipliers at their best projects that set onto the others, and every picture of the dual is such a projection.
import type { Frame, Point, Range } from '../../../core/plane/frame.ts'
import type { Steps } from '../analysis.ts'

/** How closely an outline is traced: within `tolerance` of the truth, as a share of the frame's sides. */
export interface Precision {
  frame: Frame
  tolerance: number
  /** Whether values that only a local search found should be checked by a global one. */
  isFinal?: boolean
}

/** Multipliers are named by their places, and all that are not named are at their best. An outline is anticlockwise, and may be empty. */
export interface Hypograph {
  /** An ordinary size for each multiplier, and for the dual's value. */
  priceUnits: number[]
  heightUnit: number
  /** The part of `span` on which the dual is finite; null if there is none. */
  extentOf: (at: number, span: Range) => Steps<Range | null>
  /** The outline of the pairs (multiplier, height) in `box` that lie under the dual. */
  under: (at: number, box: Frame, precision: Precision) => Steps<Point[]>
  /** The outline of the pairs of multipliers in `box` at which the dual is at least `level`. At −∞ that is its domain. */
  above: (pair: [number, number], level: number, box: Frame, precision: Precision) => Steps<Point[]>
  /** The best multipliers within some ranges, and last the dual's value there; null if it is nowhere finite in them. */
  maximumIn: (places: number[], ranges: Range[]) => Steps<number[] | null>
  valueAt: (places: number[], prices: number[]) => Steps<number>
}
