import { along, dot, tabulate } from '../linear/vectors.ts'
import { quantile } from '../plane/frame.ts'
import { ballOf, objectiveOn, toValue } from '../solver/ball.ts'
import type { Model } from '../solver/model.ts'
import type { Solution } from '../solver/solution.ts'

/** How far down to draw: as far as a typical feasible value lies above the dual's supremum. */
export function depthOf(model: Model, { mu, dual }: Solution): number {
  const own = ballOf(model, mu)
  const ball = own ?? ballOf(model, 2 / model.peak)
  if (!ball) return 1
  const values = tabulate(61, (k) => {
    const direction = tabulate(model.n, (i) => Math.cos(2.39996 * k * (1 + (i >> 1)) - (i * Math.PI) / 2 + 0.3))
    const length = Math.sqrt((k + 0.5) / 61 / dot(direction, direction))
    return toValue(ball, objectiveOn(ball, along(ball.hub, length, direction)))
  }).sort((a, b) => a - b)
  const depth = quantile(values, 0.5) - (own ? dual.value : values[0])
  return Math.max(depth, 1e-4 * ball.valueUnit * (ball.steepness + ball.bend / 2), 1e-10 * Math.abs(dual.value)) || 1
}
