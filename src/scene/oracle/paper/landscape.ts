import { centreOf, ellipseOf, raised } from '../../../core/plane/conic.ts'
import { type Frame, frameAround, padded } from '../../../core/plane/frame.ts'
import { levelAt } from '../../../core/problem/problem.ts'
import { ballOf } from '../../../core/solvers/ellipsoid/ball.ts'
import { rimLevel, sizeOf } from '../../../core/solvers/ellipsoid/extent.ts'
import { findLocalMinima } from '../../../core/solvers/ellipsoid/localMinima.ts'
import type { LandscapeFrame } from '../../geometry/landscape.ts'
import { heightsOf, lowestOf } from '../../geometry/line.ts'
import { planeThrough, type Section, wholeSpace } from '../../geometry/section.ts'
import { oracleOf } from '../oracleOf.ts'
import type { SolvedPaper } from '../solved.ts'
import { formsOfPaper } from './forms.ts'
import { chordOf, constraintOn, paperLine } from './slice.ts'

/** Round the ellipse h = δ. */
function windowOver(solved: SolvedPaper, section: Section, mu: number | undefined): Frame {
  const { model } = solved
  const k = constraintOn(formsOfPaper(model, mu), section)
  const outer = raised(k, mu ? rimLevel(model) - levelAt(model.problem, mu) : 0)
  if (section.axes.length > 1) return frameAround(ellipseOf(outer, centreOf(outer) ?? outer.base))
  const { objective } = oracleOf(solved).restrictedTo(section, !mu)
  const chord = chordOf(outer)
  const x = padded(chord, mu ? 0.22 : 0.075)
  const [least, lowest] = [chord, mu ? x : chord].map((span) => lowestOf(objective, [span])[1])
  const [, top] = heightsOf(objective, chord)
  return { x, y: padded([Math.max(lowest, least - 0.6 * (top - least)), top], 0.14) }
}

/** Of P₀ without `mu`. `minima` saves finding them again. */
export function paperLandscape(
  solved: SolvedPaper,
  mu: number | undefined,
  minima?: LandscapeFrame['minima'],
): LandscapeFrame {
  const { model, fixed, whole } = solved
  const toHold = [(mu ? fixed : whole).solution.x, fixed.solution.x, model.centre]
  const section = model.n <= 2 ? wholeSpace(model.n) : planeThrough(paperLine(solved), toHold, 1e-4 * sizeOf(model))
  const ball = ballOf(model, mu)
  return { section, window: windowOver(solved, section, mu), minima: minima ?? (ball ? findLocalMinima(ball) : []) }
}
