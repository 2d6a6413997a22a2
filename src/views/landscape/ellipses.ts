// The paper's two ellipses: the rim h = δ, and within it h = 1/μ.
import { raised } from '../../core/plane/conic.ts'
import { atShare, type Frame, frameAround, middleOf, type Point } from '../../core/plane/frame.ts'
import { levelAt } from '../../core/problem/problem.ts'
import type { Model } from '../../core/solvers/ellipsoid/model.ts'
import { sectionOf } from '../../scene/geometry/section.ts'
import { shows } from '../../scene/setup/secrets.ts'
import { labelAlong, type Marks, type Spot } from '../../ui/plots/figure.ts'
import type { Palette } from '../../ui/plots/palette.ts'
import { isCurve, type LandscapeMoment, outlineOf } from './plane.ts'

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
  const { solved, oracle, landscape, names, mu } = moment
  const { problem, peak, peakError } = solved.model as Model
  const { origin, axes } = landscape.section
  const [{ k }] = sectionOf(oracle, origin, axes).constraints
  const showsInner = shows(moment, 'mu') || !landscape.isWhole
  const inner = showsInner ? outlineOf(moment, k, frame) : null
  const rim = outlineOf(moment, raised(k, problem.delta - levelAt(problem, mu)), frame)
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
