// Shaping a 2-D problem by hand: the ellipse's centre and axes, and the tilt f.
import { spectrum } from '../../core/linear/spectrum.ts'
import { along, clamp, difference, dot, norm, scaled, times, unit } from '../../core/linear/vectors.ts'
import type { Point } from '../../core/plane/frame.ts'
import { ellipsoidOf } from '../../core/problem/ellipsoid.ts'
import type { Problem } from '../../core/problem/problem.ts'
import { riseOf, sizeOf } from '../../core/solvers/ellipsoid/extent.ts'
import type { Model } from '../../core/solvers/ellipsoid/model.ts'
import { shortened, type ShapeHandle } from './handle.ts'

const [CENTRE, TILT] = ['Centre of the ellipse', 'The tilt f']
const AXES = ['First axis of the ellipse', 'Second axis of the ellipse']

/** The two half-axes. The first is the one nearer the horizontal. */
function halfAxesOf(model: Model): Point[] {
  const { values, vectors } = spectrum(2, (i, j) => -model.problem.H[i][j])
  const axes = vectors.map((v, i) => scaled(Math.sqrt((2 * riseOf(model)) / values[i]), v))
  if (Math.abs(vectors[0][0]) < Math.abs(vectors[1][0]) - 1e-9) axes.reverse()
  return axes.map((axis, i) => scaled(axis[i] < 0 ? -1 : 1, axis) as Point)
}

/** With no tilt its handle would lie under the centre's, so its arrow starts a little aside. */
const tailOf = (model: Model): Point => along(model.centre, -0.45, halfAxesOf(model)[0]) as Point

/** How long to draw a unit of f, so that its arrow ends well inside the ellipse. */
export function tiltLength(model: Model): number {
  const { f, Q } = model.problem
  return (0.6 * Math.min(...halfAxesOf(model).map(norm))) / (norm(f) || norm(Q.flat()) * sizeOf(model) || 1)
}

export function ellipseHandles(model: Model, tilt: number, label = 'f'): ShapeHandle[] {
  const centre = model.centre as Point
  const tail = tailOf(model)
  return [
    { name: CENTRE, at: centre },
    ...halfAxesOf(model).map((axis, i) => ({ name: AXES[i], at: along(centre, 1, axis) as Point, from: centre })),
    { name: TILT, at: along(tail, tilt, model.problem.f) as Point, from: tail, label },
  ]
}

/** The fields that change when a handle is taken to a point. h keeps its peak, so μ keeps its range. */
export function reshapedBy(model: Model, tilt: number, handle: string, point: Point): Partial<Problem> {
  const axes = halfAxesOf(model)
  if (handle === TILT) {
    return { f: shortened(scaled(1 / tilt, difference(point, tailOf(model))), sizeOf(model) / tilt / 3) }
  }
  let { H } = model.problem
  let { centre } = model
  if (handle === CENTRE) centre = shortened(point, sizeOf(model))
  else {
    const [moved, other] = [difference(point, centre), norm(axes[1 - AXES.indexOf(handle)])]
    const [c, s] = norm(moved) ? unit(moved) : [1, 0]
    const [first, second] = [clamp(norm(moved), other / 12, other * 12), other].map(
      (length) => (-2 * riseOf(model)) / length ** 2,
    )
    const [xx, xy, yy] = shortened(
      [first * c * c + second * s * s, (first - second) * c * s, first * s * s + second * c * c],
      Math.min(-first, -second),
    )
    H = [
      [xx, xy],
      [xy, yy],
    ]
  }
  const b = times(H, centre).map((entry) => shortened([entry], undefined, 5)[0])
  const [c] = shortened([model.peak + dot(b, ellipsoidOf({ H, b })?.centre ?? centre) / 2], riseOf(model), 4)
  return { H, b, c }
}
