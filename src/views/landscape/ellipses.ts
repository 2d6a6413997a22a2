// The paper's two ellipses: the rim h = δ, and within it h = 1/μ.
import { clamp } from '../../core/linear/vectors.ts'
import { centreOf, ellipseOf, raised, zerosAlong } from '../../core/plane/conic.ts'
import {
  atShare,
  type Frame,
  frameAround,
  middleOf,
  padded,
  type Point,
  type Range,
  rectangle,
  widthOf,
} from '../../core/plane/frame.ts'
import { levelAt } from '../../core/problem/problem.ts'
import type { Model } from '../../core/solvers/ellipsoid/model.ts'
import { conicOn } from '../../scene/oracle/onForms.ts'
import type { Oracle, Quadratics } from '../../scene/oracle/oracle.ts'
import { shows } from '../../scene/setup/secrets.ts'
import { labelAlong, type Marks, type Spot } from '../../ui/plots/figure.ts'
import type { Palette } from '../../ui/plots/palette.ts'
import { isCurve, type LandscapeMoment } from './plane.ts'

/** The outline of h ≥ 1/μ, or with `isWhole` of h ≥ δ. With one variable it is a strip of the plot. */
export function ellipseIn(moment: LandscapeMoment, isWhole: boolean, frame: Frame): Point[] {
  const [quadratics, { problem }] = [moment.oracle as Quadratics & Oracle, moment.solved.model as Model]
  const inner = conicOn(quadratics, moment.landscape.section, quadratics.forms.constraints[0].k)
  const k = isWhole ? raised(inner, problem.delta - levelAt(problem, moment.mu)) : inner
  if (isCurve(moment)) {
    const ends = zerosAlong(k, [0, 0], [1, 0])
    return ends.length ? rectangle({ x: ends as Range, y: padded(frame.y, 0.1) }) : []
  }
  const centre = centreOf(k)
  const width = centre ? widthOf(frameAround(ellipseOf(k, centre, 8)).x) : 0
  // Zoomed far in, a polygon's corners would show.
  return centre && width
    ? ellipseOf(k, centre, Math.round(clamp(120 * Math.sqrt(width / widthOf(frame.x)), 120, 4000)))
    : []
}

/** Each ellipse's label keeps to its own side, the rim's outside and the inner one's within, so that neither wears the other's. */
function outlineLabels(
  moment: LandscapeMoment,
  inner: Point[] | null,
  rim: Point[],
  palette: Palette,
  frame: Frame,
): Spot[] {
  const { solved, mu } = moment
  const { peak, problem } = solved.model as Model
  const { x, y } = frameAround(rim)
  const spread = Math.sqrt((peak - levelAt(problem, mu)) / (peak - problem.delta))
  function labelOf(outline: Point[], label: string, colour: string, isOutward: boolean): Spot[] {
    if (!isCurve(moment)) {
      const shares = isOutward
        ? [0.125, 0.875, 0.375, 0.625, 0.06, 0.94, 0.44, 0.56, 0.25]
        : [0.25, 0.75, 0.375, 0.125, 0.625, 0.875, 0.5, 0]
      return labelAlong(outline, label, colour, shares).map((spot) => ({
        ...spot,
        facing: { at: [middleOf(x), middleOf(y)], isOutward },
      }))
    }
    const side = [0.97, 0.03, 0.8].map((share): Point => [
      outline[colour === palette.ink ? 1 : 0][0],
      atShare(frame.y, share),
    ])
    return labelAlong(side, label, colour, [0, 0.5, 1], colour === palette.ink ? [-1, 1] : [1, 1])
  }
  if (inner && spread > 0.9999) return labelOf(rim, 'h = δ = 1/μ', palette.ink, true)
  return [
    ...labelOf(rim, 'h = δ', palette.ink, true),
    ...(inner ? labelOf(inner, 'h = 1/μ', palette.primal, spread < 0.45) : []),
  ]
}

export function ellipseMarks(moment: LandscapeMoment, palette: Palette, frame: Frame): Marks {
  const { solved, landscape, names } = moment
  const { problem, peak, peakError } = solved.model as Model
  const showsInner = shows(moment, 'mu') || !landscape.isWhole
  const inner = showsInner ? ellipseIn(moment, false, frame) : null
  const rim = ellipseIn(moment, true, frame)
  const isSinglePoint = peak - problem.delta <= peakError
  return {
    strokes: [
      { paths: inner ? [inner] : [], colour: palette.primal, width: 2, dash: 'dash' },
      { paths: [rim], colour: palette.ink, width: 1.5 },
    ],
    spots: isSinglePoint ? [] : outlineLabels(moment, inner?.length ? inner : null, rim, palette, frame),
    note: isSinglePoint ? `only ${names.star} is feasible` : undefined,
  }
}
