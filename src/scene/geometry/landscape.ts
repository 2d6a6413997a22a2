import type { Frame, Point } from '../../core/plane/frame.ts'
import type { Section } from './section.ts'

/** What the landscape is drawn on. */
export interface LandscapeFrame {
  /** The whole space, or for n > 2 a plane through the minimiser. */
  section: Section
  /** What matters of it. For n = 1 its height is the objective's. */
  window: Frame
  /** The local minima, lowest first. */
  minima: { x: number[]; value: number }[]
  /** The feasible set, if it is only a few points. */
  dots: Point[]
}
