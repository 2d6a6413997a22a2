import { along, dot, norm, tabulate } from '../../linear/vectors.ts'
import { quantile } from '../../plane/frame.ts'
import { type Ball, ballOf, isConstant, objectiveOn, toValue } from './ball.ts'
import { DualFunction, edgeAt } from './dual.ts'
import { riseOf } from './extent.ts'
import { type Model, slopeAtCentre } from './model.ts'
import { ridgeAt } from './ridge.ts'
import type { Solution } from './solution.ts'

/** How far the objective typically lies above the dual's supremum, on the feasible set. */
function typicalExcess(model: Model, { mu, dual }: Solution): number {
  const own = ballOf(model, mu)
  const ball = own ?? (ballOf(model, mu, model.peak - riseOf(model)) as Ball)
  if (isConstant(ball)) return 1
  const values = tabulate(61, (k) => {
    const direction = tabulate(model.n, (i) => Math.cos(2.39996 * k * (1 + (i >> 1)) - (i * Math.PI) / 2 + 0.3))
    const length = Math.sqrt((k + 0.5) / 61 / dot(direction, direction))
    return toValue(ball, objectiveOn(ball, along(ball.hub, length, direction)))
  }).sort((a, b) => a - b)
  const depth = quantile(values, 0.5) - (own ? dual.value : values[0])
  return Math.max(depth, 1e-4 * ball.valueUnit * (ball.slopeNorm + ball.bend / 2)) || 1
}

/** The σ that is large for this problem: that of the maximiser, its height above the boundary, or the curvature that σ must outweigh. */
export function sigmaScaleOf(model: Model, { mu, dual }: Solution): number {
  const [varsigma, sigma] = [dual.varsigma ?? model.atCentre.xi, dual.sigma ?? 0]
  const pull = dual.sigma === null ? norm(slopeAtCentre(model, mu)) / Math.sqrt(2 * riseOf(model)) : 0
  return Math.max(sigma, Math.abs(sigma - edgeAt(model, mu, varsigma)), norm(model.curvature) / 8, pull)
}

/**
 * How far below its maximum the dual is worth drawing. Where the objective is steep its typical values are huge, and a
 * picture that deep would hide the maximum, so it ends where σ has grown to a few times its own scale.
 */
export function depthOf(model: Model, solution: Solution): number {
  const { mu, dual, value, tolerance } = solution
  const far =
    dual.sigma === null ? null : ridgeAt(new DualFunction(model, mu), dual.sigma + 2.5 * sigmaScaleOf(model, solution))
  const fall = far && dual.value - far.value > 1000 * tolerance ? dual.value - far.value : Infinity
  return Math.max(
    Math.min(typicalExcess(model, solution), Math.max(fall, 2 * (value - dual.value))),
    1e-10 * Math.abs(dual.value),
  )
}
