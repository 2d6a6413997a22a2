import { along, distance, tabulate, unit } from '../../linear/vectors.ts'
import type { Ball } from './ball.ts'
import { type Candidate, descend, type DescentOptions, softestDirection } from './descent.ts'
import { reachAt, toleranceAt } from './tolerance.ts'

/** Descends, and starts again beside any saddle or maximum at which the descent stops. */
export function descendToMinimum(ball: Ball, start: number[], options?: DescentOptions): Candidate {
  let end = descend(ball, start, options)
  for (let escapes = 0; escapes < 4; escapes++) {
    const { curvature, direction } = softestDirection(ball, end.u)
    if (curvature > -1e-9) break
    end = descend(ball, along(end.u, 1e-3 * reachAt(ball, end.u), direction), options)
  }
  return end
}

/** So many pairs of opposite points of the ball, near its boundary and halfway in by turns. */
function spreadStarts({ n, hub }: Ball, pairs: number): number[][] {
  return Array.from({ length: 2 * pairs }, (_, start) => {
    const angle = (Math.PI * (start % pairs)) / pairs + 0.1
    const direction = unit(tabulate(n, (i) => Math.cos(angle * (1 + (i >> 1)) - (i * Math.PI) / 2)))
    return along(hub, (start < pairs ? 1 : -1) * (start % 2 ? 0.97 : 0.55), direction)
  })
}

/** The local minima that descent reaches from a spread of starts, lowest first. There may be others. */
export function searchedMinima(ball: Ball): Candidate[] {
  const ends: Candidate[] = []
  for (const start of spreadStarts(ball, ball.n > 20 ? 2 : 8)) {
    const end = descendToMinimum(ball, start, { maxStep: ball.n > 20 ? 1 : 0.2 })
    const isKnown = (other: Candidate): boolean =>
      distance(end.u, other.u) < 0.01 && Math.abs(end.value - other.value) < 100 * toleranceAt(ball, end.u)
    if (!ends.some(isKnown)) ends.push(end)
  }
  return ends.sort((a, b) => a.value - b.value)
}
