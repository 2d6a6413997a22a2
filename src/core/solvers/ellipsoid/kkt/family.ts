// Symmetry makes whole curves stationary. One is followed in short steps, so that it is reported once.
import { along, difference, distance, dot, norm, scaled, unit, zeros } from '../../../linear/vectors.ts'
import { type Ball, toU } from '../ball.ts'
import { sizeOfG } from '../tolerance.ts'
import { curvaturesAt, isKkt, polish, type Stationary } from './newton.ts'

/** A curvature this small, beside the terms of G, may be a level valley. */
const LEVEL = 1e-7
const STRIDE = 0.05
const MOST_STEPS = 600

export interface Family {
  /** In order along the curve. For n > 2, only a few neighbours. */
  path: number[][]
  isClosed: boolean
}

function stepFrom(
  ball: Ball,
  { u, isOnRim }: Stationary,
  direction: number[],
  stride: number,
  halvings: number,
): Stationary | null {
  for (let length = stride; length >= stride / 2 ** halvings; length /= 2) {
    const next = polish(ball, along(u, length, direction), isOnRim)
    const way = next && difference(next.u, u)
    if (next && way && isKkt(ball, next) && dot(way, direction) > 0.9 * Math.max(length, norm(way))) return next
  }
  return null
}

export function familyOf(ball: Ball, start: Stationary): Family | null {
  const { values, vectors } = curvaturesAt(ball, start)
  const size = Math.max(
    -values[0],
    values[ball.n - 1],
    sizeOfG(ball, start.local),
    ball.well[ball.n - 1] ** 2 * start.local.reach ** 2,
  )
  const flat = vectors.find(
    (v, i) => Math.abs(values[i]) <= LEVEL * size && !(start.isOnRim && Math.abs(dot(v, start.local.outward)) > 0.5),
  )
  if (!flat) return null
  // A ring goes round x = 0, and may be small beside the ball.
  const fromOrigin = distance(start.u, toU(ball, zeros(ball.n)))
  const isCurved =
    !start.isOnRim &&
    Math.abs(
      dot(
        flat,
        flat.map((entry, i) => entry * ball.well[i]),
      ),
    ) >
      1e-9 * ball.well[ball.n - 1]
  const stride = STRIDE * (isCurved && fromOrigin > 1e-3 * start.local.reach ? Math.min(1, 3 * fromOrigin) : 1)
  const halves: number[][][] = []
  for (const sign of [1, -1]) {
    const path: number[][] = []
    let [point, direction] = [start, scaled(sign, flat)]
    while (path.length < (ball.n > 2 ? 1 : MOST_STEPS)) {
      const next = stepFrom(ball, point, direction, stride, path.length ? 7 : 3)
      if (!next) break
      const length = distance(next.u, point.u)
      direction = unit(difference(next.u, point.u))
      path.push((point = next).u)
      const isBack = path.length > 3 && distance(point.u, start.u) < length && dot(direction, flat) * sign > 0
      if (isBack) return { path: [start.u, ...path, start.u], isClosed: true }
    }
    halves.push(path)
  }
  return halves.flat().length ? { path: [...halves[1].reverse(), start.u, ...halves[0]], isClosed: false } : null
}
