// P_μᵈ is concave, so each ray from its maximiser crosses each level once. The crossings make both the level curves
// and a mesh that follows the domain's edges exactly.
import { frameAround, type Point, widthOf } from '../../../core/plane/frame.ts'
import type { DualFunction } from '../../../core/solvers/ellipsoid/dual.ts'
import type { Vertex } from '../../samples/mesh/surface.ts'

export interface Ray {
  angle: number
  /** One per level. Past an edge of the domain they all repeat the point on the edge. */
  vertices: Vertex[]
  /** Which edge stopped the ray, and at which level; the same for neighbours unless a corner lies between them. */
  ending: string
}

export interface FanPlan {
  dual: DualFunction
  maximum: Vertex
  /** Descending, all below the maximiser. */
  levels: number[]
  /** Lengths along ς and σ that should look alike. */
  scale: Point
  /** An upper edge for σ, where the dual rises without end. */
  upperLimit: number
}

function cast({ dual, maximum, levels, scale, upperLimit }: FanPlan, angle: number): Ray {
  const [x, y, top] = maximum
  const [dx, dy] = [scale[0] * Math.cos(angle), scale[1] * Math.sin(angle)]
  const least = -dual.model.problem.lambda
  const toSide = dx < 0 ? (least - x) / dx : Infinity
  const toEnd = dy < 0 ? -y / dy : dy > 0 ? (upperLimit - y) / dy : Infinity
  const wall = Math.min(toSide, toEnd)
  const at = (t: number): number => dual.valueAt(x + t * dx, y + t * dy)

  const vertices: Vertex[] = []
  let ending = ''
  let [inner, innerValue, outer, outerValue] = [0, top, 0, top]
  levels.forEach((level, index) => {
    const close = 2e-3 * ((levels[index - 1] ?? top) - level)
    for (let doublings = 0; !ending && outerValue > level; doublings++) {
      ;[inner, innerValue] = [outer, outerValue]
      if (inner >= wall || doublings > 200) ending = `${toSide < toEnd ? 'side' : 'end'} ${index}`
      else outerValue = at((outer = Math.min(wall, Math.max(1.5 * outer, 0.05))))
    }
    for (let round = 0; !ending && innerValue - level > close; round++) {
      if (outer - inner <= 1e-7 * outer + 1e-9) {
        if (outerValue === -Infinity) ending = `singular ${index}`
        break
      }
      // Bisection every third round keeps the secant from creeping up a cliff.
      const secant = (innerValue - level - close / 2) / (innerValue - outerValue)
      const t = inner + (outer - inner) * (outerValue === -Infinity || round % 3 === 2 ? 0.5 : secant)
      const value = at(t)
      if (value >= level) [inner, innerValue] = [t, value]
      else [outer, outerValue] = [t, value]
    }
    const height = ending ? Math.min(innerValue, top) : level
    vertices.push([Math.max(least, x + inner * dx), Math.max(0, y + inner * dy), height])
  })
  return { angle, vertices, ending }
}

export function outlineOf(rays: Ray[]): Point[] {
  return rays.map(({ vertices }) => vertices[vertices.length - 1].slice(0, 2) as Point)
}

/** Rays all round the maximiser, split until neighbours are no further apart than `spacing` times the scale. */
export function* castFan(plan: FanPlan, spacing: number): Generator<unknown, Ray[]> {
  const { scale, maximum, levels } = plan
  const height = maximum[2] - levels[levels.length - 1]
  const apart = (one: Ray, other: Ray): number =>
    one.vertices.reduce((most, [x, y, z], i) => {
      const [otherX, otherY, otherZ] = other.vertices[i]
      const [dx, dy, dz] = [(x - otherX) / scale[0], (y - otherY) / scale[1], (z - otherZ) / height]
      return Math.max(most, Math.sqrt(dx * dx + dy * dy + dz * dz))
    }, 0)
  const first = cast(plan, 0.01)
  const rays = [first]
  const pending = [{ ...first, angle: first.angle + 2 * Math.PI }]
  while (pending.length) {
    const [last, next] = [rays[rays.length - 1], pending[pending.length - 1]]
    const turn = next.angle - last.angle
    const allowed = last.ending === next.ending ? spacing : spacing / 6
    if (turn > 4 * spacing || (turn > 1e-4 && rays.length < 60 / spacing && apart(last, next) > allowed)) {
      pending.push(cast(plan, last.angle + turn / 2))
      yield
    } else rays.push(pending.pop() as Ray)
  }
  return rays
}

/** The scale at which the lowest level curve fills a unit square, found from rough fans. */
export function* fittedScale(plan: FanPlan): Generator<unknown, Point> {
  let { scale } = plan
  for (let pass = 0; pass < 4; pass++) {
    const { x, y } = frameAround(outlineOf(yield* castFan({ ...plan, scale, levels: plan.levels.slice(-1) }, 0.2)))
    const fitted: Point = [widthOf(x) || scale[0], widthOf(y) || scale[1]]
    const settled = fitted.every((length, i) => Math.abs(Math.log(length / scale[i])) < 1.5)
    scale = fitted
    if (settled) break
  }
  return scale
}
