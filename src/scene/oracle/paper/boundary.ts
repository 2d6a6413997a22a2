import { clipped } from '../../../core/plane/clip.ts'
import { atShare, type Frame, middleOf, type Point, widthOf } from '../../../core/plane/frame.ts'
import { edgeAt } from '../../../core/solvers/ellipsoid/dual.ts'
import type { Model } from '../../../core/solvers/ellipsoid/model.ts'
import type { Domain } from '../../samples/mesh/surface.ts'

const REACHES = [-256, -16, -2, -0.5, 0, 0.5, 2, 16, 256]

/**
 * σ_edge(ς), from its formula, finely within the frame and coarsely far beyond it. The curve is convex,
 * so a segment is straight enough once its midpoint lies near the chord.
 */
export function* traceBoundary(model: Model, mu: number, frame: Frame, precision: number): Generator<unknown, Point[]> {
  const [middle, width] = [middleOf(frame.x), widthOf(frame.x)]
  const at = (varsigma: number): Point => [varsigma, edgeAt(model, mu, varsigma)]
  const pending = REACHES.map((reach) => at(middle - reach * width))
  const points = [pending.pop() as Point]
  while (pending.length) {
    const [last, next] = [points[points.length - 1], pending[pending.length - 1]]
    const between = at((last[0] + next[0]) / 2)
    const remoteness = Math.max(1, (last[0] - middle) / width, (middle - next[0]) / width)
    const sag = (last[1] + next[1]) / 2 - between[1]
    if (sag > precision * widthOf(frame.y) * remoteness ** 2 && next[0] - last[0] > precision * width) {
      pending.push(between)
    } else points.push(between, pending.pop() as Point)
    yield
  }
  return points
}

/** The part of the curve that bounds S_μ⁺, where ς ≥ −λ and σ ≥ 0. Empty when there is none. */
export function singularBoundary(edge: Point[], lambda: number): Point[] {
  // σ_edge never rises with ς, so there is at most one piece.
  const [piece = []] = clipped(edge, ([varsigma]) => varsigma + lambda).flatMap((part) =>
    clipped(part, ([, sigma]) => sigma),
  )
  return piece
}

/** S_μ⁺, whose lower edge is ∂S_μ⁺ and then σ = 0. */
export function domainOver(edge: Point[], lambda: number, frame: Frame): Domain {
  const boundary = singularBoundary(edge, lambda)
  const [right, last] = [edge[edge.length - 1][0], boundary.at(-1)]
  const floor: Point[] = last ? [...boundary] : [[-lambda, 0]]
  if (!last || last[0] < right) floor.push([right, 0])
  const top = Math.max(atShare(frame.y, 300), floor[0][1])
  return { region: [[floor[0][0], top], ...floor, [right, top], [floor[0][0], top]], boundary: last ? [boundary] : [] }
}
