import { centreOf, ellipseOf, raised } from '../../../core/plane/conic.ts'
import { extent, type Frame, frameAround, padded } from '../../../core/plane/frame.ts'
import { levelAt } from '../../../core/problem/problem.ts'
import { ballOf } from '../../../core/solvers/ellipsoid/ball.ts'
import { rimLevel } from '../../../core/solvers/ellipsoid/extent.ts'
import { findLocalMinima } from '../../../core/solvers/ellipsoid/localMinima.ts'
import type { LandscapeFrame } from '../../geometry/landscape.ts'
import { curveAlong, planeThrough, type Section, topAlong, wholeSpace } from '../../geometry/section.ts'
import type { SolvedPaper } from '../solved.ts'
import { formsOfPaper } from './forms.ts'
import { chordOf, paperLine } from './slice.ts'

function windowOver(section: Section, raise: number, isWhole: boolean): Frame {
  const rim = raised(section.constraints[0].k, raise)
  if (section.axes.length > 1) return frameAround(ellipseOf(rim, centreOf(rim) ?? rim.hub))
  const chord = chordOf(section, raise)
  const x = padded(chord, isWhole ? 0.075 : 0.22)
  const [[least], [lowest]] = [chord, isWhole ? chord : x].map((span) =>
    extent(curveAlong(section, span).map(([, y]) => y)),
  )
  const top = topAlong(section, chord)
  return { x, y: padded([Math.max(lowest, least - 0.6 * (top - least)), top], 0.14) }
}

/** Of P₀ without `mu`. `minima` saves finding them again. */
export function paperLandscape(
  solved: SolvedPaper,
  mu: number | undefined,
  minima?: LandscapeFrame['minima'],
): LandscapeFrame {
  const { model, fixed, whole } = solved
  const quadratics = formsOfPaper(model, mu)
  const toHold = [(mu ? fixed : whole).solution.x, fixed.solution.x, model.centre]
  const section = model.n <= 2 ? wholeSpace(quadratics) : planeThrough(quadratics, paperLine(solved), toHold)
  const ball = ballOf(model, mu)
  const window = windowOver(section, mu ? rimLevel(model) - levelAt(model.problem, mu) : 0, !mu)
  return { section, window, minima: minima ?? (ball ? findLocalMinima(ball) : []), dots: [] }
}
