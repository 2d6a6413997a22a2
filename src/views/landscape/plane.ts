// Where things lie in the landscape, which is a plane, or for n = 1 a graph.
import { type Conic, zeroCurveOf, zerosAlong } from '../../core/plane/conic.ts'
import { type Frame, padded, type Point, type Range, rectangle } from '../../core/plane/frame.ts'
import type { NumberedPoint } from '../../scene/samples/kkt/points.ts'
import type { Moment } from '../../scene/moment/moment.ts'
import { curveAlong, feasibleOn, objectiveIn, project } from '../../scene/geometry/section.ts'
import type { Slice } from '../../scene/samples/slice/slice.ts'
import type { Landscape } from './sample.ts'

/** A moment with the samples that the landscape draws. */
export interface LandscapeMoment extends Moment {
  landscape: Landscape
  slice: Slice | null
  kktPoints: NumberedPoint[] | null
}

export const isCurve = ({ traits }: Moment): boolean => traits.variables === 1

/** Where a primal point is drawn: in the plane, or for n = 1 on the curve. */
export function placeOf(moment: LandscapeMoment, x: number[]): Point {
  const { section } = moment.landscape
  return isCurve(moment) ? [x[0], objectiveIn(section, x[0])] : project(section, x)
}

/** The outline of k ≤ 0 for a bowl k: an ellipse, or for n = 1 a strip of the plot. */
export function outlineOf(moment: LandscapeMoment, k: Conic, frame: Frame): Point[] {
  if (!isCurve(moment)) return zeroCurveOf(k, frame)[0] ?? []
  const ends = zerosAlong(k, [0, 0], [1, 0])
  return ends.length ? rectangle({ x: ends as Range, y: padded(frame.y, 0.1) }) : []
}

/** For n = 1, the objective over a span, as far as it is defined. */
export function curveOf({ landscape: { section, isWhole } }: LandscapeMoment, span: Range): Point[] {
  return curveAlong(section, isWhole ? (feasibleOn(section, span)[0] ?? span) : span)
}

/** On a gap, the two points at which the supporting line touches, while the probe is at the summit. */
export const touchingOn = ({ answer, setting, topics }: Moment): number[][] =>
  !setting.dualProbe && topics.includes('ridge') ? answer.touches : []
