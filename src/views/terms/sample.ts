import { depthOf } from '../../scene/depth.ts'
import type { Sampler } from '../../scene/sampler.ts'

/** The length of a full bar: as much as the drawn dual is deep, so that the bar visibly shrinks as the probes close in. */
const sampler: Sampler<number> = {
  doing: 'Sizing the terms',
  inputs: ({ fixed }) => [fixed],
  *sample({ model, fixed }) {
    yield
    return depthOf(model, fixed.solution)
  },
}

export default sampler
