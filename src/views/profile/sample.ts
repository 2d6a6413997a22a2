import { clamp, linspace } from '../../core/linear/vectors.ts'
import type { Range } from '../../core/plane/frame.ts'
import { muRange } from '../../core/solvers/ellipsoid/model.ts'
import { type Profile, profileAlong, profileGrid } from '../../core/solvers/ellipsoid/profile.ts'
import { forPaper } from '../../scene/samples/sampler.ts'

/** In a drag, V is proved to this share of the gap, which is about a pixel. */
const SKETCH_ROUGHNESS = 0.01

const sampler = forPaper<Profile, Range | null>({
  doing: 'Sweeping μ',
  inputs: ({ model }) => [model],
  sample({ model, whole: { solution } }, zoom, detail) {
    const count = (detail ? 128 : 20) / (model.n > 30 ? 4 : 1)
    const [least, greatest] = muRange(model)
    const closer = zoom ? linspace(clamp(zoom[0], least, greatest), clamp(zoom[1], least, greatest), count) : []
    return profileAlong(
      model,
      profileGrid(model, count, [solution.mu, solution.dual.mu, ...closer]),
      true,
      detail ? 0 : SKETCH_ROUGHNESS,
    )
  },
})

export default sampler
