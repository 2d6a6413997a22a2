import { linspace } from '../../core/linear/vectors.ts'
import { extent, type Frame, padded, type Point } from '../../core/plane/frame.ts'
import { lift, project } from '../../scene/geometry/section.ts'
import { turnedSlice } from '../../scene/moment/turnedSlice.ts'
import { shows } from '../../scene/setup/secrets.ts'
import { labelAlong, type Marks, segment } from '../../ui/plots/figure.ts'
import type { Palette } from '../../ui/plots/palette.ts'
import { constraintMarks } from './constraints.ts'
import { ellipseMarks } from './ellipses.ts'
import { gradientMarks, hasGradients } from './gradients.ts'
import { optimumMarks } from './optimum.ts'
import { graphIn, isCurve, type LandscapeMoment, placeOf, touchingOn } from './plane.ts'
import { pointSpots } from './points.ts'
import { slabMarks } from './slabs.ts'
import { sectionEquations } from './words.ts'

/** What the variables that are not on an axis are, if that is short. */
function sectionNote(moment: LandscapeMoment): string | undefined {
  const { names, landscape, answer } = moment
  const equations = sectionEquations(names, landscape.section).join(', ')
  if (!equations) return undefined
  if (equations.length <= 48 && shows(moment, 'minimum')) return `where ${equations}`
  return `a ${isCurve(moment) ? 'line' : 'plane'}${answer.x ? ` through ${names.star}` : ''} in ${names.variables.length} variables`
}

function sliceMarks(moment: LandscapeMoment, palette: Palette): Marks {
  if (isCurve(moment) || !moment.slice) return { strokes: [], spots: [] }
  const { line, span } = turnedSlice(moment.slice, moment)
  const ends = extent([...padded(span, 0.04), ...touchingOn(moment).map((x) => project(line, x)[0])])
  const slice = linspace(...ends, 21).map((s) => placeOf(moment, lift(line, [s, 0])))
  return {
    strokes: [{ paths: segment(slice[0], slice[20]), colour: palette.ink, width: 1.3, dash: 'dot' }],
    spots: labelAlong(slice, 'slice', palette.ink, [0.45, 0.3, 0.6]).map((spot) => ({ ...spot, isMinor: true })),
  }
}

/** `shape` is the problem's own handles, while those can be dragged. */
export function landscapeMarks(moment: LandscapeMoment, shape: Marks | null, palette: Palette, frame: Frame): Marks {
  const { trail, traits, kktPoints } = moment
  const listed = shows(moment, 'minimum') && traits.variables === 2 ? (kktPoints ?? []) : []
  const families = listed.flatMap(({ family }) => (family ? [family.points as Point[]] : []))
  const bounds = traits.hasMu ? ellipseMarks(moment, palette, frame) : constraintMarks(moment, palette, frame)
  const slabs = slabMarks(moment, palette, frame)
  const optimum = optimumMarks(moment, palette, frame)
  const tool = shape ?? (hasGradients(moment) ? gradientMarks(moment, palette, frame) : sliceMarks(moment, palette))
  return {
    strokes: [
      ...slabs.strokes,
      ...optimum.strokes,
      ...bounds.strokes,
      { paths: families, colour: traits.hasMu ? palette.ink : palette.primal, width: traits.hasMu ? 2.5 : 5 },
      { paths: [trail.map((x) => placeOf(moment, x))], colour: palette.ink, width: isCurve(moment) ? 5 : 2.5 },
      ...tool.strokes,
    ],
    spots: [
      ...tool.spots.filter((spot) => !spot.isMinor),
      ...pointSpots(moment, !shape, palette),
      ...optimum.spots.filter((spot) => !spot.isOptional),
      ...bounds.spots.filter((spot) => !spot.isOptional),
      ...[...optimum.spots, ...bounds.spots].filter((spot) => spot.isOptional),
      ...tool.spots.filter((spot) => spot.isMinor),
      ...slabs.spots,
    ],
    note: bounds.note ?? slabs.note ?? sectionNote(moment),
    avoid: isCurve(moment) ? graphIn(moment, frame).curve : [],
  }
}
