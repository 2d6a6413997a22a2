import { clamp, linspace } from '../../linear/vectors.ts'
import type { Range } from '../../plane/frame.ts'
import type { Sampler } from '../../scene/sampler.ts'
import { muRange } from '../../solver/model.ts'
import { type Profile, profileAlong, profileGrid } from '../../solver/profile.ts'

const sampler: Sampler<Profile, Range | null> = {
  doing: 'Sweeping μ',
  inputs: ({ model }) => [model],
  sample({ model, whole: { solution } }, zoom, detail) {
    const count = (detail ? 128 : 32) / (model.n > 30 ? 4 : 1)
    const [least, greatest] = muRange(model)
    const closer = zoom ? linspace(clamp(zoom[0], least, greatest), clamp(zoom[1], least, greatest), count) : []
    return profileAlong(model, profileGrid(model, count, [solution.mu, solution.dual.mu, ...closer]))
  },
}

export default sampler
