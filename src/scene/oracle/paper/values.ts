// The least and the greatest objective among the points with one violation u. They lie on one level set of h.
import { along, linspace, norm } from '../../../core/linear/vectors.ts'
import { extent, type Frame, padded, type Range, widthOf } from '../../../core/plane/frame.ts'
import { levelAt, objectiveAt } from '../../../core/problem/problem.ts'
import { type Ball, ballOf, clearanceOn, objectiveOn, ontoRim, toValue } from '../../../core/solvers/ellipsoid/ball.ts'
import { branchAndBound } from '../../../core/solvers/ellipsoid/branch.ts'
import { depthOf } from '../../../core/solvers/ellipsoid/depth.ts'
import { riseOf } from '../../../core/solvers/ellipsoid/extent.ts'
import { rimCandidates } from '../../../core/solvers/ellipsoid/candidates.ts'
import { type Model, violationAt } from '../../../core/solvers/ellipsoid/model.ts'
import type { Solution } from '../../../core/solvers/ellipsoid/solution.ts'
import { defaultMaxNodes } from '../../../core/solvers/ellipsoid/solve.ts'
import { maximiseDual } from '../../../core/solvers/ellipsoid/supremum.ts'
import type { Detail } from '../../samples/sampler.ts'
import type { SolvedPaper } from '../solved.ts'
import { type Edge, tracedEdges, type ValueSet } from '../../samples/values/set.ts'

/** Taking M·u off the objective changes it by a constant on the rim, and a large enough M drives the minimiser there. */
function* leastOnRim(ball: Ball): Generator<unknown, number> {
  const { n } = ball
  for (let push = 0; ; push = 4 * push || 0.5) {
    const curvature = ball.curvature.map((entry, at) => (at % (n + 1) ? entry : entry - push))
    const slope = along(ball.slope, push, ball.hub)
    const pushed = { ...ball, curvature, slope, bend: norm(curvature), steepness: norm(slope) }
    const { best } = yield* branchAndBound(pushed, maximiseDual(pushed), defaultMaxNodes(n))
    if (clearanceOn(ball, best.u) < 1e-9 || push > 100) return objectiveOn(ball, ontoRim(ball, best.u))
    yield
  }
}

function* edgeWith(model: Model, mu: number, u: number): Generator<unknown, Edge> {
  const ball = ballOf(model, mu, levelAt(model.problem, mu) - u)
  if (!ball) {
    const value = objectiveAt(model.problem, model.centre, mu)
    return { u, low: value, high: model.n > 2 ? NaN : value }
  }
  if (model.n > 2) return { u, low: toValue(ball, yield* leastOnRim(ball)), high: NaN }
  const [low, high] = extent(rimCandidates(ball).map((point) => toValue(ball, objectiveOn(ball, point))))
  return { u, low, high }
}

function spanFor(model: Model, solution: Solution, touches: number[]): Range {
  const least = levelAt(model.problem, solution.mu) - model.peak
  if (solution.dual.sigma === null) return [-0.25 * riseOf(model), riseOf(model)]
  if (touches.length < 2) return [1.12 * least, -0.8 * least]
  const [low, high] = padded(touches as Range, 0.22)
  return [Math.max(low, least - 0.08 * (high - low)), high]
}

/** Evenly in the radius, which is close where the set turns round at its tip, and evenly in u. */
function startingGrid(least: number, [from, to]: Range, count: number): number[] {
  const [first, last] = [from, to].map((u) => Math.sqrt(Math.max(0, u - least)))
  const even = linspace(first, last, count).map((radius) => least + radius * radius)
  return [...even, ...linspace(Math.max(from, least), to, count >> 1)]
}

export function* paperValues(
  { model, fixed: { solution }, answer }: SolvedPaper,
  zoom: Frame | null,
  detail: Detail,
): Generator<unknown, ValueSet> {
  const { mu, dual, value, hasGap, x } = solution
  const least = Math.min(0, levelAt(model.problem, mu) - model.peak)
  const touches = answer.touches.map((point) => violationAt(model, mu, point))
  const span = spanFor(model, solution, touches)
  const shown = padded(zoom?.x ?? span, 0.15)
  const count = Math.round((detail ? 48 : 14) / (model.n > 30 ? 4 : model.n > 2 ? 2 : 1))
  // A line tilted far from the best touches far to the right, and an inset looks closely at u = 0.
  const tail = [2, 4, 9].map((times) => times * Math.max(span[1], shown[1]))
  const close =
    hasGap && dual.sigma ? [-4, -1, 1, 4].map((times) => (times * (value - dual.value)) / (dual.sigma ?? 1)) : []
  const wanted = [
    least,
    0,
    violationAt(model, mu, x),
    ...touches,
    ...tail,
    ...close,
    ...startingGrid(least, shown, count),
  ]
  const depth = depthOf(model, solution)
  const scale = zoom ? widthOf(zoom.y) : hasGap ? 6 * (value - dual.value) : depth
  // A bend matters only near the frame, as seen with the best line level.
  const [from, to] = padded(shown, 0.05)
  const isInView = ({ u, low }: Edge): boolean =>
    u >= from && u <= to && (!!zoom || low + (dual.sigma ?? 0) * u - dual.value < 3 * scale)
  const edges = yield* tracedEdges(
    (u) => edgeWith(model, mu, u),
    wanted.filter((u) => u >= least),
    model.n > 30 ? 0 : detail ? 4 : 2,
    (edge) => (isInView(edge) ? scale / (detail ? 250 : 60) : Infinity),
  )
  return { at: 0, edges, leastBefore: Infinity, span, touches, depth }
}
