// Where the primal probe goes when it is dragged to a point.
import { leastSquares } from '../../core/linear/spectrum.ts'
import { distance, norm, scaled, times } from '../../core/linear/vectors.ts'
import { lift, type Section } from '../geometry/section.ts'
import type { Condition } from '../oracle/oracle.ts'
import type { NumberedPoint } from '../samples/kkt/points.ts'
import type { Moment } from './moment.ts'

/** A point of the section near x, on the curves of all these conditions, by Newton's method. Null if there is none. */
function onto({ axes }: Section, x: number[], conditions: Condition[]): number[] | null {
  let point = x
  for (let round = 0; round < 40 && conditions.length; round++) {
    const rows = conditions.map(({ gradientAt, valueAt }) => {
      const gradient = gradientAt(point)
      return scaled(1 / (norm(gradient) || 1), [...times(axes, gradient), valueAt(point)])
    })
    if (!rows.flat().every((entry) => Math.abs(entry) < 1e100)) return null
    const [ds, dt] = leastSquares(rows, axes.length)
    point = lift({ origin: point, axes }, [ds, dt])
    if (Math.hypot(ds, dt ?? 0) <= 1e-15 * norm(point)) break
  }
  return conditions.every(({ isActiveAt }) => isActiveAt(point)) ? point : null
}

/**
 * It stays in the kept set, and slides along the equations. With `reach`, it is also drawn onto a KKT point, a corner or a
 * constraint's curve that is so near, since a pointer cannot hit those exactly.
 */
export function snapped(
  { oracle, traits }: Moment,
  section: Section,
  given: number[],
  points: NumberedPoint[] = [],
  reach = 0,
): number[] {
  const { conditions, confined = (x) => x } = oracle
  if (traits.isDiscrete) return confined(given)
  const equations = conditions.filter(({ relation }) => relation === '=')
  const x = confined(onto(section, given, equations) ?? given)
  if (!reach) return x
  const isNear = (point: number[] | null): boolean => !!point && distance(point, x) <= reach
  const [listed] = points
    .flatMap((point) => [point.x, ...(point.family?.points ?? [])])
    .sort((one, other) => distance(one, x) - distance(other, x))
  const close = conditions.filter((one) => one.relation === '≤' && isNear(onto(section, x, [...equations, one])))
  const onCurves = [close, close.slice(0, 1)].map((some) => onto(section, x, [...equations, ...some]))
  return confined([listed, ...onCurves].find(isNear) ?? x)
}
