// Where the primal probe goes when the hand takes it to a point.
import { leastSquares } from '../core/linear/spectrum.ts'
import { along, distance, norm, scaled } from '../core/linear/vectors.ts'
import { gradientOf, valueOf } from '../core/solvers/quadratic/forms.ts'
import { keptInPicture } from '../core/solvers/ellipsoid/extent.ts'
import type { Numbered } from './kkt/points.ts'
import type { Moment } from './moment.ts'
import { activeAt, localOf, type Posed } from './posed.ts'
import { isPaper } from './solved.ts'

/** A point near x on all of these constraints' curves, by Newton's method; null if there is none. */
function onto(posed: Posed, x: number[], places: number[]): number[] | null {
  let z = localOf(posed, x)
  for (let round = 0; round < 40 && places.length && norm(z) < 1e12 * posed.size; round++) {
    const rows = places
      .map((at) => posed.forms.constraints[at].k)
      .map((k) => scaled(1 / (norm(gradientOf(k, z)) || 1), [...gradientOf(k, z), valueOf(k, z)]))
    const step = leastSquares(rows, z.length)
    z = along(z, 1, step)
    if (norm(step) < 1e-13 * posed.size) break
  }
  const point = along(z, 1, posed.origin)
  return places.every((at) => activeAt(posed, point)[at]) ? point : null
}

/**
 * It slides along the equations. With `reach`, it is also drawn onto a KKT point, a corner or a constraint's curve that
 * is so near, since a hand cannot hit those exactly.
 */
export function snapped({ solved, posed }: Moment, given: number[], points: Numbered[] = [], reach = 0): number[] {
  const { constraints } = posed.forms
  const equations = constraints.flatMap(({ isEquation }, at) => (isEquation ? at : []))
  const x = isPaper(solved) ? keptInPicture(solved.model, given) : (onto(posed, given, equations) ?? given)
  if (!reach) return x
  const isNear = (point: number[] | null): boolean => !!point && distance(point, x) <= reach
  const listed = points
    .flatMap((point) => [point.x, ...(point.family?.points ?? [])])
    .sort((one, other) => distance(one, x) - distance(other, x))
  const close = [...constraints.keys()].filter(
    (at) => !equations.includes(at) && isNear(onto(posed, x, [...equations, at])),
  )
  return (
    [listed[0], ...[close, close.slice(0, 1)].map((places) => onto(posed, x, [...equations, ...places]))].find(
      (point) => isNear(point ?? null),
    ) ?? x
  )
}
