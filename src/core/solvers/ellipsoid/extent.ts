// How far the primal pictures reach.
import { along, difference, norm } from '../../linear/vectors.ts'
import { hasFraction } from '../../problem/problem.ts'
import { type Model, radiusAt, stepInZ } from './model.ts'

/** The picture ends at h = δ, or a little further out when that is a single point. */
export function rimLevel(model: Model): number {
  const { problem, peak, centre, axes } = model
  if (radiusAt(model, problem.delta) > 0) return problem.delta
  return hasFraction(problem) ? peak / 2 : peak - (Math.max(1, norm(centre)) / Math.max(...axes.map(norm))) ** 2 / 2
}

/** The height of h over the picture, which is half the squared radius in z. */
export const riseOf = (model: Model): number => model.peak - rimLevel(model)

/** P₀ has no meaning where its denominator is small, so with a fraction x is kept inside the picture's boundary. */
export function keptInPicture(model: Model, x: number[]): number[] {
  if (!hasFraction(model.problem)) return x
  const offset = difference(x, model.centre)
  const share = radiusAt(model, rimLevel(model)) / norm(stepInZ(model, offset))
  return share < 1 - 1e-12 ? along(model.centre, share, offset) : x
}

/** The ellipsoid's longest axis in z, measured in x. */
export function sizeOf(model: Model): number {
  return Math.sqrt(2 * riseOf(model)) * Math.max(...model.axes.map(norm))
}
