import type { Sampler } from '../sampler.ts'
import type { Section } from '../section.ts'
import { sliceOf } from './choice.ts'

const sampler: Sampler<Section> = {
  doing: 'Choosing a slice',
  inputs: (scene) => [scene],
  *sample(scene) {
    yield
    return sliceOf(scene)
  },
}

export default sampler
