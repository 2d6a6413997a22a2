import type { Frame } from '../../core/plane/frame.ts'
import type { Section } from './section.ts'

/** What the landscape is drawn on. */
export interface LandscapeFrame {
  /** The whole space, or for n > 2 a plane or a line through the minimiser. */
  section: Section
  /** What matters of it. For a line its height is the objective's. */
  window: Frame
  /** The local minima, lowest first. */
  minima: { x: number[]; value: number }[]
}
