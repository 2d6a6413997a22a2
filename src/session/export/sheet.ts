// The sizes at which a view is exported.
import { refuse } from '../../core/problem/problem.ts'
import { type Size, TYPE_SIZE } from '../../ui/plots/geometry.ts'

/** Its width and height are in the picture's own units. */
export interface Sheet extends Size {
  /** The room left of the plot, right of it and under it, and the room above it. */
  margin: number
  top: number
  typeScale: number
  /** A bitmap's pixels to one unit. */
  zoom: number
  /** For a figure in a paper, which has no drag handles. */
  millimetres?: Size
}

/** As a bitmap it is 1920×1080. */
export const SLIDE: Sheet = { width: 1280, height: 720, margin: 20, top: 64, typeScale: 2, zoom: 1.5 }

const [MM_PER_INCH, POINTS_PER_INCH, DOTS_PER_INCH] = [25.4, 72, 600]
const LIMITS = { millimetres: [30, 300], points: [5, 24] }
/** In ems. The axes' labels leave no room for a plot in less. */
const LEAST = { width: 15, height: 11 }

function checkWithin(what: string, value: number, unit: keyof typeof LIMITS): void {
  const [least, most] = LIMITS[unit]
  if (!(value >= least && value <= most)) refuse(`The ${what} must be from ${least} to ${most} ${unit}.`)
}

/** Throws a ProblemError if no figure can be made at these sizes. */
export function figureSheet(millimetres: Size, points: number): Sheet {
  checkWithin('width', millimetres.width, 'millimetres')
  checkWithin('height', millimetres.height, 'millimetres')
  checkWithin('text size', points, 'points')
  const em = (points * MM_PER_INCH) / POINTS_PER_INCH
  if (millimetres.width < LEAST.width * em || millimetres.height < LEAST.height * em) {
    refuse(
      `Text of ${points} points needs a figure of at least ${Math.ceil(LEAST.width * em)} by ${Math.ceil(LEAST.height * em)} millimetres.`,
    )
  }
  const [width, height] = [millimetres.width, millimetres.height].map((length) => Math.round((TYPE_SIZE * length) / em))
  const zoom = (DOTS_PER_INCH * millimetres.width) / MM_PER_INCH / width
  return { width, height, margin: 2, top: 2, typeScale: 1, zoom, millimetres }
}
