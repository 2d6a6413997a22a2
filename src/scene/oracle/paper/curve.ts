import { linspace } from '../../../core/linear/vectors.ts'
import { type Frame, padded, type Point } from '../../../core/plane/frame.ts'
import { depthOf, sigmaScaleOf } from '../../../core/solvers/ellipsoid/depth.ts'
import { DualFunction } from '../../../core/solvers/ellipsoid/dual.ts'
import type { Model } from '../../../core/solvers/ellipsoid/model.ts'
import { poleOf, ridgeAt } from '../../../core/solvers/ellipsoid/ridge.ts'
import type { Solution } from '../../../core/solvers/ellipsoid/solution.ts'
import type { DualCurve } from '../../samples/curve/curve.ts'
import type { Detail } from '../../samples/sampler.ts'

export function* paperCurve(
  model: Model,
  solution: Solution,
  zoom: Frame | null,
  detail: Detail,
): Generator<unknown, DualCurve> {
  const { value, mu, dual: best } = solution
  const dual = new DualFunction(model, mu)
  const [pole, scale] = [poleOf(model), sigmaScaleOf(model, solution) || 1]
  const right = (best.sigma ?? 0) + (best.sigma === null ? 4 : 1.6) * scale
  // A pole at a negative price bounds nothing that matters, so the picture does not reach for it.
  const left = -0.1 * right
  const fall = best.value - (ridgeAt(dual, best.sigma === null ? Math.max(0, pole) + scale / 4 : right)?.value ?? NaN)
  const depth = Math.max(
    1.25 * fall > 1000 * solution.tolerance ? 1.25 * fall : depthOf(model, solution),
    2 * (value - best.value),
  )
  const frame: Frame = { x: [left, right], y: [best.value - depth, value + 0.22 * depth] }

  // Closest at the left end, where the curve plunges to its pole.
  const [from, to] = padded((zoom ?? frame).x, 0.5)
  const start = Math.max(from, pole)
  const count = model.n > 30 ? 25 : detail ? 240 : 80
  const sigmas = [
    ...linspace(0, 1, count).map((share) => start + (to - start) * share ** 2.2),
    start + 1e-9 * (to - start),
    0,
  ]
  const points: Point[] = best.sigma === null ? [] : [[best.sigma, best.value]]
  for (const sigma of sigmas.filter((one) => one > pole)) {
    const top = ridgeAt(dual, sigma)
    yield top && points.push([sigma, top.value])
  }
  points.sort((a, b) => a[0] - b[0])
  const bounds = points.filter(([sigma]) => sigma >= 0)
  return { at: 0, points: bounds, finite: [pole, Infinity], beyond: [points.filter(([sigma]) => sigma <= 0)], frame }
}
