import type { Frame, Range } from '../../../core/plane/frame.ts'
import type { Section } from '../../geometry/section.ts'

/** The line through the primal space along which the bound is drawn. */
export interface Slice {
  line: Section
  /** The stretch of it that is worth drawing. */
  span: Range
  /** Places on it that a curve must pass through, however narrow its dip there. */
  knots: number[]
  /** A frame for the objective and the bound along it, and one that closes in on a gap. */
  wide: Frame
  close: Frame
}
