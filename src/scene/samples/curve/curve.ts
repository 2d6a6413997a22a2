import type { Frame, Point, Range } from '../../../core/plane/frame.ts'

/** The dual over one multiplier, with the rest at their best. */
export interface DualCurve {
  /** The multiplier's place. */
  at: number
  /** From left to right. */
  points: Point[]
  /** Where it is finite, whatever the multiplier's sign. */
  finite: Range
  /** Where the Lagrangian's stationary value goes on, though it is no bound. */
  beyond: Point[][]
  /** On a discrete set, the (violation, objective) of the points whose lines come nearest. The dual is the least of those. */
  lines?: Point[]
  /** The multipliers that are best, if there are many. */
  best?: Range
  frame: Frame
}

/** Where there is no dual to draw: the Lagrangian on its way down, for a few multipliers. */
export interface Falls {
  falls: { prices: number[]; points: Point[] }[]
}
