// The level curve through each optimum, or for a problem that has none the way in which its objective falls.
import { along, linspace, unit } from '../../core/linear/vectors.ts'
import { clippedTo, spreadAlong } from '../../core/plane/clip.ts'
import { type Frame, padded } from '../../core/plane/frame.ts'
import { heightText } from '../../scene/moment/sentences.ts'
import { shows } from '../../scene/setup/secrets.ts'
import { labelAlong, type Marks } from '../../ui/plots/figure.ts'
import type { Palette } from '../../ui/plots/palette.ts'
import { type LandscapeMoment, placeOf } from './plane.ts'

function escapeMarks(moment: LandscapeMoment, palette: Palette, frame: Frame): Marks {
  const { answer, oracle, names, figures } = moment
  if (!answer.escape?.points.length) return { strokes: [], spots: [] }
  const { points, direction } = answer.escape
  const onward = direction
    ? linspace(0, 30 * oracle.size, 301).map((t) => along(points[0], t, unit(direction)))
    : points
  const places = onward.map((x) => placeOf(moment, x))
  const [path = []] = clippedTo(places, { x: padded(frame.x, -0.08), y: padded(frame.y, -0.08) })
  const [tip, last] = [path.at(-1), places[places.length - 1]]
  const tail = tip && path.findLast((point) => String(point) !== String(tip))
  const label = `${names.P} → ${figures.value}`
  return {
    strokes: [{ paths: direction ? [path] : [], colour: palette.gap, width: 3.5 }],
    spots: [{ at: tail ? tip : last, tail, shape: 'arrow', colour: palette.gap, label, isPinned: true }],
  }
}

export function optimumMarks(moment: LandscapeMoment, palette: Palette, frame: Frame): Marks {
  if (!shows(moment, 'minimum')) return { strokes: [], spots: [] }
  const { optima } = moment.landscape
  const way = escapeMarks(moment, palette, frame)
  const labels = optima.flatMap(({ level, curves }) =>
    labelAlong(
      spreadAlong(curves, frame),
      `${moment.names.P} = ${heightText(moment, level, 4)}`,
      palette.primal,
      [0.15, 0.85, 0.3, 0.7, 0.05, 0.95],
    ),
  )
  return {
    strokes: [{ paths: optima.flatMap(({ curves }) => curves), colour: palette.primal, width: 2 }, ...way.strokes],
    spots: [...way.spots, ...labels.map((spot) => ({ ...spot, isOptional: true }))],
  }
}
