// How the optimum moves when one constraint is shifted by u.
import { linspace } from '../../../core/linear/vectors.ts'
import { extent, type Frame, padded, type Range, widthOf } from '../../../core/plane/frame.ts'
import type { Detail } from '../../samples/sampler.ts'
import { type Edge, tracedEdges, type ValueSet } from '../../samples/values/set.ts'
import type { Perturbation, Steps } from '../analysis.ts'
import { isEquation } from '../oracle.ts'
import { oracleOf } from '../oracleOf.ts'
import type { Solved } from '../solved.ts'

/** The slope of the optimum in u, just to one side of 0. It is infinite where the optimum jumps, or nothing is feasible. */
function* slopeBeside({ optimumAt }: Perturbation, value: number, step: number, noise: number): Steps<number> {
  const [near, far] = [(yield* optimumAt(step)) - value, (yield* optimumAt(2 * step)) - value]
  if (!Number.isFinite(near)) return near / step
  if (Math.abs(near) <= noise) return 0
  // This cancels the curvature's share of the difference.
  return near / far > 0.65
    ? (near / step) * Infinity
    : (4 * near - (Number.isFinite(far) ? far : 2 * near)) / (2 * step)
}

/** The slopes on both sides of u = 0, if they differ. */
function* kinkOf(
  solved: Solved,
  at: number,
  own: Perturbation,
  reach: number,
  scale: number,
): Steps<Range | undefined> {
  const { value, dual, hasGap, x, tolerance } = solved.answer
  if (hasGap || !x || !dual.prices) return undefined
  const slopes: number[] = []
  for (const step of [-1e-4 * reach, 1e-4 * reach]) {
    const slope = yield* slopeBeside(own, value, step, Math.max(tolerance, 1e-9 * scale))
    const size = Math.abs(dual.prices[at]) + (0.1 * scale) / reach
    slopes.push(Math.abs(slope + dual.prices[at]) < 2e-3 * size ? -dual.prices[at] : slope)
  }
  return slopes[0] < slopes[1] ? (slopes as Range) : undefined
}

/** Marks each step that stays tall however closely it is looked at. */
function* withJumps(edges: Edge[], edgeAt: (u: number) => Steps<Edge>, least: number): Steps<Edge[]> {
  const riseOf = (from?: Edge, to?: Edge): number => (from && to ? Math.abs(to.low - from.low) : 0)
  const slopeTo = (i: number): number => riseOf(edges[i - 1], edges[i]) / (edges[i]?.u - edges[i - 1]?.u)
  const all = edges.slice(0, 1)
  for (let i = 1; i < edges.length; i++) {
    let [from, to] = [edges[i - 1], edges[i]]
    const rise = riseOf(from, to)
    const beside = [slopeTo(i - 1), slopeTo(i + 1)].filter(Number.isFinite)
    if (rise > least && rise < Infinity && slopeTo(i) > 4 * Math.min(...beside)) {
      let round = 0
      for (; round < 10 && riseOf(from, to) > 0.4 * rise; round++) {
        const between = yield* edgeAt((from.u + to.u) / 2)
        if (riseOf(from, between) > riseOf(between, to)) to = between
        else from = between
      }
      if (round === 10) all.push(from, { ...to, isAfterJump: true })
    }
    all.push(edges[i])
  }
  return all.filter(({ u }, i) => u !== all[i - 1]?.u)
}

/** The violations of the points at which the best line touches on a gap, and how far from u = 0 the picture should reach. */
export function reachInViolation(solved: Solved, at: number): { own: number; touches: number[]; reach: number } {
  const { answer } = solved
  const oracle = oracleOf(solved)
  const [own, ...all] = [answer.x ?? answer.plain.x, ...answer.touches].map((x) => oracle.violationsAt(x)[at])
  const touches = all.length > 1 ? extent(all) : []
  const reach = Math.max(0.8 * oracle.scales[at], ...[own, ...all].map((u) => 1.4 * Math.abs(u)))
  return { own, touches, reach }
}

export function* valueSetOf(
  solved: Solved,
  at: number,
  perturbation: Perturbation,
  unit: number,
  zoom: Frame | null,
  detail: Detail,
): Steps<ValueSet> {
  const { answer } = solved
  const { optimumAt, count, rounds } = perturbation
  const isFree = isEquation(oracleOf(solved), at)
  const { own, touches, reach } = reachInViolation(solved, at)
  const shown = padded(zoom?.x ?? [-reach, reach], 0.15)
  const edgeAt =
    perturbation.edgeAt ??
    function* (u: number): Steps<Edge> {
      return { u, low: u ? yield* optimumAt(u) : answer.value, high: NaN }
    }
  const wanted = [0, own, ...touches, ...linspace(shown[0], shown[1], count)].map((u) =>
    Math.abs(u) < 1e-9 * reach ? 0 : u,
  )
  const usual = Math.max(unit / 2, reach * Math.abs(answer.dual.prices?.[at] ?? 0))
  const scale = zoom ? widthOf(zoom.y) : usual
  const traced = yield* tracedEdges(edgeAt, wanted, rounds, () => scale / (detail ? 250 : 40))
  const edges = yield* withJumps(traced, edgeAt, scale / 100)
  const reached = edges.filter(({ low }) => low < Infinity)
  const [left, right] = extent([0, ...reached.map(({ u }) => u)])
  const span: Range = [Math.max(-reach, left - 0.25 * reach), isFree ? Math.min(reach, right + 0.25 * reach) : reach]
  const rises = reached
    .filter(({ u }) => Math.abs(u) <= reach)
    .map(({ low }) => Math.abs(low - answer.value))
    .filter(Number.isFinite)
  const depth = extent(rises)[1]
  return {
    at,
    edges,
    leastBefore: isFree || !perturbation.edgeAt ? Infinity : yield* optimumAt(shown[0]),
    span,
    touches,
    depth: depth > 1e-6 * unit ? Math.min(depth, 8 * scale) : unit / 2,
    kink: yield* kinkOf(solved, at, perturbation, reach, usual),
  }
}
