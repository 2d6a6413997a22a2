// What part of a line or a plane to show of a program.
import { type Coefficients, combination, convolved, derivativeOf, nearRoots } from '../../core/linear/roots.ts'
import { clamp } from '../../core/linear/vectors.ts'
import { nearestOn } from '../../core/plane/clip.ts'
import { allowedParts, centreOf, zeroCurveOf, zerosAlong } from '../../core/plane/conic.ts'
import { extent, type Frame, frameAround, middleOf, type Point, type Range, widthOf } from '../../core/plane/frame.ts'
import { objectiveIn, type Section } from './section.ts'

/** The objective along a line is a quartic, in the distance from its hub. */
export function quarticOn({ q, xi, weight }: Section): Coefficients {
  const [quadratic, well] = [q, xi].map(({ constant, slope, bend }) => [constant, slope[0], bend[0] / 2])
  return combination([1, quadratic], [weight, convolved(well, well)])
}

const turnsOn = (line: Section): number[] => nearRoots(derivativeOf(quarticOn(line))).map((s) => s + line.q.hub[0])

/** The lowest point of a line over some stretches. */
export function lowestOn(line: Section, stretches: Range[]): Point {
  return stretches
    .flatMap((stretch) => [...stretch, ...turnsOn(line).map((s) => clamp(s, ...stretch))])
    .map((s): Point => [s, objectiveIn(line, s)])
    .reduce((lowest, point) => (point[1] < lowest[1] ? point : lowest))
}

/** A stretch that holds the anchors, and those of the constraints' ends and the objective's turns that are not far off. */
export function spanOn(line: Section, anchors: number[], size: number): Range {
  const middle = middleOf(extent(anchors))
  const ends = line.constraints.flatMap(({ k }) => zerosAlong(k, [middle, 0], [1, 0]).map((t) => middle + t))
  const near = (places: number[], reach: number): number[] => places.filter((s) => Math.abs(s - middle) < reach)
  const held = extent([...anchors, ...near(ends, 10 * size)])
  const span = extent([...held, ...near(turnsOn(line), Math.max(5 * size, 2 * widthOf(held)))])
  const room = Math.max(0.3 * widthOf(span), widthOf(span) < size / 20 ? 1.5 * size : line.weight ? 0 : size / 2)
  return [span[0] - room, span[1] + room]
}

/** The feasible part of each constraint's curve. */
export const boundariesOf = ({ constraints }: Section, frame: Frame): Point[][][] =>
  constraints.map(({ k }, i) =>
    zeroCurveOf(k, frame).flatMap((path) => allowedParts(path, constraints.toSpliced(i, 1))),
  )

/** A frame round the anchors and the feasible set's corners. What is bounded is whole, and what runs off has room to. */
export function windowOn(plane: Section, anchors: Point[], scales: number[]): Frame {
  const [x, y] = Object.values(frameAround(anchors)).map(middleOf)
  const far: Frame = { x: [x - 25 * scales[0], x + 25 * scales[0]], y: [y - 25 * scales[1], y + 25 * scales[1]] }
  const offOf = (point: Point): number => Math.hypot((point[0] - x) / scales[0], (point[1] - y) / scales[1])
  const isNear = (point: Point): boolean => offOf(point) < 20
  const nearest = (path: Point[]): Point => nearestOn(path, [x, y], far)
  const own = boundariesOf(plane, far)
  const boundaries = own.flat()
  const kept = (path: Point[]): Point[] =>
    path.every(isNear) ? path : [path[0], nearest(path), path[path.length - 1]].filter(isNear)
  const core = [...anchors, ...boundaries.flatMap(kept)]
  const reach = boundaries.length ? Math.max(1, ...core.map(offOf)) : 9
  // A constraint that touches nothing feasible, and the free optimum, are shown if that costs little.
  const curves = plane.constraints.flatMap(({ k }, i) => (own[i].length && !centreOf(k) ? [] : zeroCurveOf(k, far)))
  const others = [
    ...curves.flatMap((path) => (path.every((point) => offOf(point) < 1.8 * reach) ? path : [nearest(path)])),
    ...(plane.weight
      ? zeroCurveOf(plane.xi, far)
          .filter((path) => path.every(isNear))
          .flat()
      : []),
    centreOf(plane.q) ?? anchors[0],
  ]
  const tight = frameAround([...core, ...others.filter((point) => offOf(point) < 1.8 * reach)])
  const isOpen = !boundaries.length || boundaries.some((path) => !path.every(isNear))
  const length = Math.max(widthOf(tight.x) / scales[0], widthOf(tight.y) / scales[1])
  const room = length < 0.05 ? 1.5 : isOpen ? Math.max(0.2 * length, 0.6) : 0.04 * length
  const [across, up] = [tight.x, tight.y].map((range, k): Range => {
    const margin = Math.max(room * scales[k], (0.5 * length * scales[k] - widthOf(range)) / 2)
    return [range[0] - margin, range[1] + margin]
  })
  return { x: across, y: up }
}
