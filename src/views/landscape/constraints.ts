// A program's constraints, each with its name, and the way off for one that has no minimiser.
import { along, linspace, unit } from '../../core/linear/vectors.ts'
import { clippedTo, spreadAlong } from '../../core/plane/clip.ts'
import { zeroCurveOf, zerosAlong } from '../../core/plane/conic.ts'
import { type Frame, padded, type Point } from '../../core/plane/frame.ts'
import { activeAt } from '../../scene/oracle/oracle.ts'
import { shows } from '../../scene/setup/secrets.ts'
import { boundariesOf } from '../../scene/geometry/window.ts'
import { labelAlong, type Marks, type Spot, type Stroke } from '../../ui/plots/figure.ts'
import type { Palette } from '../../ui/plots/palette.ts'
import { isCurve, placeOf, type LandscapeMoment } from './plane.ts'

function escapeMarks(moment: LandscapeMoment, palette: Palette, frame: Frame): Marks {
  const { escape, status } = moment.answer
  if (!escape || !shows(moment, 'minimum')) return { strokes: [], spots: [] }
  const { points, direction } = escape
  const onward = direction
    ? linspace(0, 30 * moment.oracle.size, 301).map((t) => along(points[0], t, unit(direction)))
    : points
  const within = { x: padded(frame.x, -0.08), y: padded(frame.y, -0.08) }
  const [path = []] = clippedTo(
    onward.map((x) => placeOf(moment, x)),
    within,
  )
  const label =
    status === 'unbounded' ? `${moment.names.P} → ${moment.figures.value}` : `toward ${moment.figures.value}`
  const tip =
    path.length > 1
      ? { at: path[path.length - 1], tail: path[path.length - 2] }
      : { at: placeOf(moment, onward[onward.length - 1]) }
  return {
    strokes: [{ paths: direction ? [path] : [], colour: palette.gap, width: 3.5 }],
    spots: [{ ...tip, shape: 'arrow', colour: palette.gap, label, isPinned: true }],
  }
}

export function constraintMarks(moment: LandscapeMoment, palette: Palette, frame: Frame): Marks {
  const { landscape, answer, names, oracle } = moment
  const { section, dots } = landscape
  const beyond = { x: padded(frame.x, 0.1), y: padded(frame.y, 0.1) }
  const spots = answer.multiplicity === 'several' ? answer.minimisers : answer.minimisers.slice(0, 1)
  const active =
    answer.x && shows(moment, 'minimum')
      ? section.constraints.map((_, i) => spots.some((x) => activeAt(oracle, x)[i]))
      : null
  const uprightAt = (at: number): Point[] => linspace(frame.y[1], frame.y[0], 21).map((y): Point => [at, y])
  const curves = section.constraints.map(({ k }) =>
    isCurve(moment) ? zerosAlong(k, k.hub, [1, 0]).map((t) => uprightAt(k.hub[0] + t)) : zeroCurveOf(k, beyond),
  )
  const boundaries = isCurve(moment) ? [] : boundariesOf(section, beyond)
  const colourOf = (i: number): string => (active && !active[i] ? palette.muted : palette.ink)
  const labels = curves.flatMap((paths, i) => {
    const label =
      active && !section.constraints[i].isEquation
        ? `${names.violations[i]} ${active[i] ? 'active' : 'idle'}`
        : `${names.violations[i]} = 0`
    const shares = isCurve(moment) ? [0.05, 0.2, 0.35, 0.5, 0.8] : [0.12, 0.88, 0.25, 0.75, 0.4, 0.6, 0.5]
    const [far] = labelAlong(spreadAlong(paths, frame), label, colourOf(i), shares)
    // Beside its own side of the feasible set, it cannot be taken for another's.
    const [near] = labelAlong(spreadAlong(boundaries[i] ?? [], frame), label, colourOf(i), [0.3, 0.7, 0.5, 0.15, 0.85])
    return near && far ? { ...near, orAt: [...(near.orAt ?? []), far.at, ...(far.orAt ?? [])] } : (far ?? [])
  })
  const way = escapeMarks(moment, palette, frame)
  return {
    strokes: [
      ...curves.map((paths, i): Stroke => ({
        paths,
        colour: colourOf(i),
        width: 1.1,
        dash: active && !active[i] ? 'dash' : undefined,
      })),
      ...boundaries.map((paths, i) => ({
        paths,
        colour: colourOf(i),
        width: section.constraints[i].isEquation ? 3.2 : active?.[i] ? 2.6 : 1.8,
      })),
      ...way.strokes,
    ],
    spots: [...way.spots, ...labels, ...dots.map((at): Spot => ({ at, shape: 'dot', colour: palette.ink }))],
    note:
      answer.status === 'infeasible'
        ? answer.certified
          ? 'nothing is feasible'
          : 'no feasible point was found'
        : answer.isSinglePoint
          ? `only ${names.star} is feasible`
          : undefined,
  }
}
