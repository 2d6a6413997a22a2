import type { Sampler } from '../../scene/sampler.ts'
import { type Profile, profileAlong, profileGrid } from '../../solver/profile.ts'

const sampler: Sampler<Profile> = {
  doing: 'Sweeping μ',
  inputs: ({ model }) => [model],
  sample({ model, whole: { solution } }, _, detail) {
    const count = (detail ? 128 : 32) / (model.n > 30 ? 4 : 1)
    return profileAlong(model, profileGrid(model, count, [solution.mu, solution.dual.mu]))
  },
}

export default sampler
