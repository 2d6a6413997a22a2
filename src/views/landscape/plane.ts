// Where things lie in the landscape, which is a plane, or on a line the objective's graph.
import { cached } from '../../core/cached.ts'
import { type Frame, padded, type Point } from '../../core/plane/frame.ts'
import { type Graph, graphAlong } from '../../scene/geometry/line.ts'
import { project, type Restriction } from '../../scene/geometry/section.ts'
import type { Moment } from '../../scene/moment/moment.ts'
import type { Oracle } from '../../scene/oracle/oracle.ts'
import type { NumberedPoint } from '../../scene/samples/kkt/points.ts'
import type { Slice } from '../../scene/samples/slice/slice.ts'
import type { Landscape } from './sample.ts'

/** A moment with the samples that the landscape draws. */
export interface LandscapeMoment extends Moment {
  landscape: Landscape
  slice: Slice | null
  kktPoints: NumberedPoint[] | null
}

export const isCurve = ({ landscape }: LandscapeMoment): boolean => landscape.section.axes.length === 1

const restrictions = cached((oracle: Oracle) =>
  cached(({ section, isWhole }: Landscape) => oracle.restrictedTo(section, isWhole)),
)

export const restrictionIn = ({ oracle, landscape }: LandscapeMoment): Restriction => restrictions(oracle)(landscape)

/** Where a primal point is drawn: in the plane, or on the graph. Where the objective has no value, it lies on the axis. */
export function placeOf(moment: LandscapeMoment, x: number[]): Point {
  const { section, window } = moment.landscape
  const [s, t] = project(section, x)
  const height = isCurve(moment) ? restrictionIn(moment).objective(s) : t
  return [s, Number.isFinite(height) ? height : window.y[0]]
}

export function graphIn(moment: LandscapeMoment, frame: Frame): Graph {
  const { answer, landscape } = moment
  const knots = answer.minimisers.map((x) => project(landscape.section, x)[0])
  const graph = graphAlong(restrictionIn(moment), frame, knots)
  return landscape.isWhole ? { ...graph, curve: graph.feasibleCurve } : graph
}

export const beyond = ({ x, y }: Frame): Frame => ({ x: padded(x, 0.1), y: padded(y, 0.1) })

/** On a gap, the points that minimise the best Lagrangian, while the probe is at the dual's maximiser. */
export const touchingOn = ({ answer, setting, topics }: Moment): number[][] =>
  !setting.dualProbe && topics.includes('ridge') ? answer.touches : []
