// How far the primal pictures reach.
import { norm } from '../linear/vectors.ts'
import { type Model, radiusAt } from '../solver/model.ts'

/** The picture ends at h = δ, or a little further out when that is a single point. */
export function rimLevel(model: Model): number {
  return radiusAt(model, model.problem.delta) > 0 ? model.problem.delta : model.peak / 2
}

/** The ellipsoid's longest axis in z, measured in x. */
export function sizeOf(model: Model): number {
  return Math.sqrt(2 * (model.peak - rimLevel(model))) * Math.max(...model.axes.map(norm))
}
