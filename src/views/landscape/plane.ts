// Where things lie in the landscape, which is a plane, or for n = 1 a graph.
import { type Frame, padded, type Point, rectangle } from '../../plane/frame.ts'
import { objectiveAt } from '../../problem/problem.ts'
import { rimLevel } from '../../scene/extent.ts'
import { curveAlong } from '../../scene/line.ts'
import type { Moment } from '../../scene/moment.ts'
import { keptWithin } from '../../scene/probe.ts'
import type { Study } from '../../scene/scene.ts'
import { chordOf, ellipseOf, project } from '../../scene/section.ts'
import type { Landscape } from './sample.ts'

/** A moment with the landscape that was sampled for it. */
export interface Terrain extends Moment {
  landscape: Landscape
}

/** The problem that is drawn, which lags the setting until its sample arrives. */
export const studyOf = ({ scene, landscape }: Terrain): Study =>
  landscape.mu === undefined ? scene.whole : scene.fixed
export const isCurve = ({ scene }: Moment): boolean => scene.model.n === 1

/** Where a primal point is drawn: in the plane, or for n = 1 on the curve. */
export function placeOf(moment: Terrain, x: number[]): Point {
  const { section, mu } = moment.landscape
  const { model } = moment.scene
  return isCurve(moment)
    ? [x[0], objectiveAt(model.problem, keptWithin(model, rimLevel(model), x), mu)]
    : project(section, x)
}

/** The outline of h ≥ level: an ellipse, or for n = 1 a strip of the plot. */
export function outlineOf(moment: Terrain, level: number, frame: Frame): Point[] {
  const { section } = moment.landscape
  return isCurve(moment)
    ? rectangle({ x: chordOf(section, level), y: padded(frame.y, 0.1) })
    : ellipseOf(section, level)
}

export function curveOf(moment: Terrain): Point[] {
  const { section, mu } = moment.landscape
  return curveAlong(section, mu, chordOf(section, rimLevel(moment.scene.model)))
}
