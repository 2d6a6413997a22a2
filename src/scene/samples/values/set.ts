import { atShare, type Range } from '../../../core/plane/frame.ts'

/** The least and the greatest objective among the points with one violation u that meet the other constraints. */
export interface Edge {
  u: number
  /** Infinity if there is no such point. */
  low: number
  /** NaN where only the lower edge is sought. */
  high: number
}

/** The set of all (violation, objective) pairs, by its edges. */
export interface ValueSet {
  /** The constraint's place. */
  at: number
  /** By rising u. */
  edges: Edge[]
  /** The least objective to the left of them all. */
  floor: number
  /** The stretch of u that the story needs. */
  span: Range
  /** On a gap, the violations of the two points at which the best line touches. */
  touches: number[]
  /** How far above the best line the picture should reach, when there is no dent to go by. */
  depth: number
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
  for (let round = 0, places = [...new Set(wanted)]; places.length; round++) {
    for (const u of places) yield edges.push(yield* edgeAt(u))
    edges.sort((one, other) => one.u - other.u)
    places = edges.slice(1).flatMap(({ u, low }, i) => {
      const isEnd = Number.isFinite(low) !== Number.isFinite(edges[i].low)
      return (isEnd ? round < 2 * rounds : round < rounds && (bends(i) || bends(i + 1))) ? (u + edges[i].u) / 2 : []
    })
  }
  return edges
}
