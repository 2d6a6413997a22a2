// Where things lie in the landscape, which is a plane, or for n = 1 a graph.
import { objectiveAt } from '../../problem/problem.ts'
import { type Frame, padded, type Point } from '../../sampling/frame.ts'
import { type Landscape, rimLevel } from '../../sampling/landscape.ts'
import { curveAlong } from '../../sampling/line.ts'
import { keptWithin } from '../../sampling/probe.ts'
import { chordOf, ellipseOf, project } from '../../sampling/section.ts'
import type { Moment } from '../../state/moment.ts'
import { rectangle } from '../figure.ts'

export const landscapeOf = ({ scene }: Moment): Landscape => scene.landscape as Landscape
export const isCurve = ({ scene }: Moment): boolean => scene.model.n === 1

/** Where a primal point is drawn: in the plane, or for n = 1 on the curve. */
export function placeOf(moment: Moment, x: number[]): Point {
  const { section, mu } = landscapeOf(moment)
  const { model } = moment.scene
  return isCurve(moment)
    ? [x[0], objectiveAt(model.problem, keptWithin(model, rimLevel(model), x), mu)]
    : project(section, x)
}

/** The outline of h ≥ level: an ellipse, or for n = 1 a strip of the plot. */
export function outlineOf(moment: Moment, level: number, frame: Frame): Point[] {
  const { section } = landscapeOf(moment)
  return isCurve(moment)
    ? rectangle({ x: chordOf(section, level), y: padded(frame.y, 0.1) })
    : ellipseOf(section, level)
}

export function curveOf(moment: Moment): Point[] {
  const { section, mu } = landscapeOf(moment)
  return curveAlong(section, mu, chordOf(section, rimLevel(moment.scene.model)))
}
