import { linspace } from '../../core/linear/vectors.ts'
import { extent, type Frame, padded, type Point } from '../../core/plane/frame.ts'
import { lift, project } from '../../scene/geometry/section.ts'
import { turnedSlice } from '../../scene/moment/turnedSlice.ts'
import { shows } from '../../scene/setup/secrets.ts'
import { labelAlong, type Marks, segment } from '../../ui/plots/figure.ts'
import type { Palette } from '../../ui/plots/palette.ts'
import { constraintMarks } from './constraints.ts'
import { ellipseMarks } from './ellipses.ts'
import { gradientMarks } from './gradients.ts'
import { curveOf, isCurve, type LandscapeMoment, placeOf, touchingOn } from './plane.ts'
import { pointSpots } from './points.ts'
import { slabMarks } from './slabs.ts'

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
  const tool =
    shape ?? (moment.setting.showsGradients ? gradientMarks(moment, palette, frame) : sliceMarks(moment, palette))
  return {
    strokes: [
      ...slabs.strokes,
      ...bounds.strokes,
      { paths: families, colour: traits.hasMu ? palette.ink : palette.primal, width: traits.hasMu ? 2.5 : 5 },
      { paths: [trail.map((x) => placeOf(moment, x))], colour: palette.ink, width: isCurve(moment) ? 5 : 2.5 },
      ...tool.strokes,
    ],
    spots: [
      ...tool.spots.filter((spot) => !spot.isMinor),
      ...pointSpots(moment, !shape, palette),
      ...bounds.spots,
      ...tool.spots.filter((spot) => spot.isMinor),
      ...slabs.spots,
    ],
    note: bounds.note ?? slabs.note,
    avoid: isCurve(moment) ? [curveOf(moment, frame.x)] : [],
  }
}
