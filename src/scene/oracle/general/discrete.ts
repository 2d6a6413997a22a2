// Where every variable is discrete, the pictures of the dual show the points themselves.
import { cached } from '../../../core/cached.ts'
import { linspace } from '../../../core/linear/vectors.ts'
import { lowerHullOf } from '../../../core/plane/hull.ts'
import { clippedTo } from '../../../core/plane/clip.ts'
import { extent, type Frame, padded, type Point, type Range, widthOf } from '../../../core/plane/frame.ts'
import type { Sample } from '../../../core/solvers/general/dual/cloud.ts'
import { perturbedOptima } from '../../../core/solvers/general/perturbation.ts'
import { discretePointsIn } from '../../../core/solvers/general/search/finite.ts'
import { discreteVariablesOf, taskOf } from '../../../core/solvers/general/task.ts'
import type { DualCurve } from '../../samples/curve/curve.ts'
import type { Detail } from '../../samples/sampler.ts'
import type { Edge, ValueSet } from '../../samples/values/set.ts'
import type { Steps } from '../analysis.ts'
import { reachInViolation } from '../dual/values.ts'
import { isEquation } from '../oracle.ts'
import { oracleOf } from '../oracleOf.ts'
import type { Solved } from '../solved.ts'
import { dualSketchIn, programIn } from './solve.ts'

const MOST_NEIGHBOURS = 1500
/** A set with no more points than this is framed whole. */
const FEW = 150
const MOST_LINES = 24

export function isAllDiscrete(solved: Solved): boolean {
  const task = taskOf(programIn(solved))
  return discreteVariablesOf(task).length === task.n
}

/** In a set that is too large to list, the points in the largest box round the optimum that can be. */
const neighboursOf = cached((solved: Solved): Sample[] => {
  const { cloud } = dualSketchIn(solved)
  const [{ box, task }, centre] = [cloud, solved.answer.x ?? solved.answer.plain.x]
  for (let radius = 32; box && !cloud.isWhole && radius >= 1; radius /= 2) {
    const lo = centre.map((entry, i) => Math.max(box.lo[i], entry - radius))
    const hi = centre.map((entry, i) => Math.min(box.hi[i], entry + radius))
    const points = discretePointsIn(task, { lo, hi }, MOST_NEIGHBOURS)
    if (points) return points.flatMap((x) => cloud.sampleAt(x) ?? [])
  }
  return []
})

/** The different (violation, objective) pairs of the known points that meet the other constraints, from left to right. */
function pairsOf(solved: Solved, at: number, others: Sample[] = []): Point[] {
  const oracle = oracleOf(solved)
  const misses = ({ values }: Sample): boolean =>
    oracle.slacks.some((slack, i) => i !== at && (isEquation(oracle, i) ? Math.abs(values[i]) : values[i]) > slack)
  const pairs = [...dualSketchIn(solved).cloud.samples, ...neighboursOf(solved), ...others]
    .filter((sample) => !sample.isFar && !misses(sample))
    .map(({ values }): Point => {
      const u = Math.abs(values[at]) <= oracle.slacks[at] ? 0 : Number(values[at].toPrecision(12))
      return [u, values[values.length - 1]]
    })
  return [...new Map(pairs.map((pair) => [String(pair), pair])).values()].sort((a, b) => a[0] - b[0] || a[1] - b[1])
}

/** With one constraint, the pairs whose lines pass through the frame. Those that make up the dual come first. */
export function linesNear(solved: Solved, { at, points }: DualCurve, frame: Frame): Point[] {
  if (programIn(solved).constraints.length > 1) return []
  const corners = clippedTo(points, frame).flat()
  const distanceOf = ([u, t]: Point): number => Math.min(...corners.map(([price, bound]) => t + price * u - bound))
  return pairsOf(solved, at)
    .map((pair) => ({ pair, distance: distanceOf(pair) }))
    .filter(({ distance }) => distance < widthOf(frame.y))
    .sort((one, other) => one.distance - other.distance)
    .slice(0, MOST_LINES)
    .map(({ pair }) => pair)
}

export function* discreteValueSet(solved: Solved, at: number, unit: number, detail: Detail): Steps<ValueSet> {
  const { answer } = solved
  const { cloud } = dualSketchIn(solved)
  const { isWhole } = cloud
  const { touches, reach: usual } = reachInViolation(solved, at)
  // Among many points, the few round the gap are the ones to see.
  const reach = Math.min(usual, 3 * (touches[1] - touches[0]) || Infinity)
  const shifts = isWhole ? [] : linspace(-reach, reach, detail ? 41 : 9)
  const optima = yield* perturbedOptima(programIn(solved), at, shifts, { starts: answer.minimisers })
  const points = pairsOf(
    solved,
    at,
    optima.flatMap(({ x }) => (x && cloud.sampleAt(x)) ?? []),
  )
  const edges: Edge[] = []
  for (const [u, t] of points) {
    if (edges.at(-1)?.u !== u) edges.push({ u, low: t, high: t, isAfterJump: true })
    edges[edges.length - 1].high = t
  }
  const lower = lowerHullOf(points)
  const upper = lowerHullOf(points.map(([u, t]): Point => [-u, -t]).reverse()).map(([u, t]): Point => [-u, -t])
  const [left, right] = padded(extent([0, ...points.map(([u]) => u)]), 0.1)
  const isFew = isWhole && points.length <= FEW
  const span: Range = isFew ? [left, right] : [Math.max(left, -reach), Math.min(right, reach)]
  const heights = isFew ? points.map(([, t]) => t) : lower.flatMap(([u, t]) => (u >= span[0] && u <= span[1] ? t : []))
  const depth = Math.max(0, ...heights.map((t) => t - answer.value), answer.value - Math.min(...heights)) || unit
  const hull = isWhole ? [...lower, ...upper, ...lower.slice(0, 1)] : lower
  return { at, edges, leastBefore: Infinity, span, touches, depth, cloud: { points, hull, isWhole } }
}
