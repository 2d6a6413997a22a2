import { atShare, type Point, type Range } from '../../../core/plane/frame.ts'

/** The least and the greatest objective among the points with one violation u that meet the other constraints. */
export interface Edge {
  u: number
  /** Infinity if there is no such point. */
  low: number
  /** NaN where only the lower edge is sought. */
  high: number
  /** Whether the least objective jumps between the edge before and this one. */
  isAfterJump?: boolean
}

/** The set of all (violation, objective) pairs, by its edges. */
export interface ValueSet {
  /** The constraint's place. */
  at: number
  /** By rising u. */
  edges: Edge[]
  /** The least objective to the left of them all. */
  leastBefore: number
  /** The range of u that is worth drawing. */
  span: Range
  /** On a gap, the violations of the two points at which the best line touches. */
  touches: number[]
  /** How far above the best line the picture should reach, when there is no gap to go by. */
  depth: number
  /** The optimum's slopes in u just below and just above 0, if they differ. One is infinite where nothing is feasible. */
  kink?: Range
  /** A discrete set's own pairs, and their convex hull. If they are not all of it, only the hull's lower side is given. */
  cloud?: { points: Point[]; hull: Point[]; isWhole: boolean }
}

/** The edges at some violations, with each stretch halved again while it ends the set, or bends by more than `allowed` there. */
export function* tracedEdges(
  edgeAt: (u: number) => Generator<unknown, Edge>,
  wanted: number[],
  rounds: number,
  allowed: (edge: Edge) => number,
): Generator<unknown, Edge[]> {
  const edges: Edge[] = []
  function bends(i: number): boolean {
    const [before, here, after] = [edges[i - 1], edges[i], edges[i + 1]]
    const miss =
      before &&
      after &&
      Math.abs(atShare([before.low, after.low], (here.u - before.u) / (after.u - before.u)) - here.low)
    return Number.isFinite(miss) && miss > allowed(here)
  }
  /** Where the lines from both sides meet, which finds a kink at once, or else the middle. */
  function placeAfter(i: number): number {
    const [before, from, to, after] = [-1, 0, 1, 2].map((step) => edges[i + step])
    const slopeOf = (one?: Edge, other?: Edge): number =>
      one && other ? (other.low - one.low) / (other.u - one.u) : NaN
    const [left, across, right] = [slopeOf(before, from), slopeOf(from, to), slopeOf(to, after)]
    const share = (right - across) / (right - left)
    const isStraight = !(bends(i - 1) || bends(i + 2))
    return atShare([from.u, to.u], isStraight && share > 0.02 && share < 0.98 ? share : 0.5)
  }
  for (let round = 0, places = [...new Set(wanted)]; places.length; round++) {
    for (const u of places) yield edges.push(yield* edgeAt(u))
    edges.sort((one, other) => one.u - other.u)
    places = edges.slice(1).flatMap(({ low }, i) => {
      const isEnd = Number.isFinite(low) !== Number.isFinite(edges[i].low)
      return (isEnd ? round < 2 * rounds : round < rounds && (bends(i) || bends(i + 1))) ? placeAfter(i) : []
    })
  }
  return edges
}
