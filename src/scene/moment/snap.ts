// Where the primal probe goes when the hand takes it to a point.
import { leastSquares } from '../../core/linear/spectrum.ts'
import { along, distance, norm, scaled } from '../../core/linear/vectors.ts'
import { activeAt, isEquation, type Oracle } from '../oracle/oracle.ts'
import type { NumberedPoint } from '../samples/kkt/points.ts'
import type { Moment } from './moment.ts'

/** A point near x on all of these constraints' curves, by Newton's method; null if there is none. */
function onto(oracle: Oracle, x: number[], places: number[]): number[] | null {
  let point = x
  for (let round = 0; round < 40 && places.length && distance(point, x) < 1e12 * oracle.size; round++) {
    const [values, gradients] = [oracle.violationsAt(point), oracle.constraintGradientsAt(point)]
    const rows = places.map((at) => scaled(1 / (norm(gradients[at]) || 1), [...gradients[at], values[at]]))
    const step = leastSquares(rows, x.length)
    point = along(point, 1, step)
    if (norm(step) < 1e-13 * oracle.size) break
  }
  return places.every((at) => activeAt(oracle, point)[at]) ? point : null
}

/**
 * It slides along the equations. With `reach`, it is also drawn onto a KKT point, a corner or a constraint's curve that
 * is so near, since a hand cannot hit those exactly.
 */
export function snapped({ oracle }: Moment, given: number[], points: NumberedPoint[] = [], reach = 0): number[] {
  const places = [...oracle.scales.keys()]
  const equations = places.filter((at) => isEquation(oracle, at))
  const x = oracle.confined?.(given) ?? onto(oracle, given, equations) ?? given
  if (!reach) return x
  const isNear = (point: number[] | null): boolean => !!point && distance(point, x) <= reach
  const listed = points
    .flatMap((point) => [point.x, ...(point.family?.points ?? [])])
    .sort((one, other) => distance(one, x) - distance(other, x))
  const close = places.filter((at) => !equations.includes(at) && isNear(onto(oracle, x, [...equations, at])))
  return (
    [listed[0], ...[close, close.slice(0, 1)].map((some) => onto(oracle, x, [...equations, ...some]))].find((point) =>
      isNear(point ?? null),
    ) ?? x
  )
}
