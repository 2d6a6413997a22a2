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
  frame: Frame
}

/** Where there is no dual to draw: Ξ on its way down, for a few multipliers. */
export interface Falls {
  falls: { prices: number[]; points: Point[] }[]
}
