import { along, distance, tabulate, unit } from '../linear/vectors.ts'
import { type Ball, toDualPoint, toU, toValue, toX } from './ball.ts'
import { type Candidate, descend, type DescentOptions, localAt, softestDirection } from './descent.ts'
import type { DualPoint } from './dual.ts'
import { proveGlobal } from './supremum.ts'
import { reachAt, toleranceAt } from './tolerance.ts'

/** A local minimum, with the multipliers that make it stationary. */
export interface LocalMinimum {
  x: number[]
  value: number
  /** As given, or for P₀ the point's own 1/h. */
  mu: number
  own: DualPoint
  /** Whether G ⪰ 0 at `own`, which proves the minimum global. */
  proved: boolean
}

/** Descends, and slides off any saddle or summit on which the descent comes to rest. */
function settle(ball: Ball, start: number[], options?: DescentOptions): Candidate {
  let end = descend(ball, start, options)
  for (let escapes = 0; escapes < 4; escapes++) {
    const { curvature, direction } = softestDirection(ball, end.u)
    if (curvature > -1e-9) break
    end = descend(ball, along(end.u, 1e-3 * reachAt(ball, end.u), direction), options)
  }
  return end
}

function localMinimumAt(ball: Ball, end: Candidate): LocalMinimum {
  const local = localAt(ball, end.u)
  const mu = 1 / (local.level * ball.levelUnit)
  const own = toDualPoint(ball, local, mu)
  return { x: toX(ball, end.u), value: toValue(ball, end.value), mu, own, proved: proveGlobal(ball, end) !== null }
}

/** Rolls downhill from x in short steps. */
export function roll(ball: Ball, x: number[]): { path: number[][]; end: LocalMinimum } {
  const path = [x]
  const end = settle(ball, toU(ball, x), { maxStep: ball.n > 20 ? 0.15 : 0.02, onStep: (u) => path.push(toX(ball, u)) })
  return { path, end: localMinimumAt(ball, end) }
}

/** The local minima reached from a spread of starts, lowest first. There may be others. */
export function findLocalMinima(ball: Ball): LocalMinimum[] {
  const { n } = ball
  const ends: Candidate[] = []
  const pairs = n > 20 ? 2 : 8
  for (let start = 0; start < 2 * pairs; start++) {
    const angle = (Math.PI * (start % pairs)) / pairs + 0.1
    const direction = unit(tabulate(n, (i) => Math.cos(angle * (1 + (i >> 1)) - (i * Math.PI) / 2)))
    const reach = (start < pairs ? 1 : -1) * (start % 2 ? 0.97 : 0.55)
    const end = settle(ball, along(ball.hub, reach, direction), { maxStep: n > 20 ? 1 : 0.2 })
    const isKnown = (other: Candidate): boolean =>
      distance(end.u, other.u) < 0.01 && Math.abs(end.value - other.value) < 100 * toleranceAt(ball, end.u)
    if (!ends.some(isKnown)) ends.push(end)
  }
  return ends.sort((a, b) => a.value - b.value).map((end) => localMinimumAt(ball, end))
}
