import { analysisOf } from '../../oracle/solve.ts'
import type { Sampler } from '../sampler.ts'
import type { Slice } from './slice.ts'

const sampler: Sampler<Slice> = {
  doing: 'Choosing a slice',
  inputs: ({ answer }) => [answer],
  *sample(solved) {
    yield
    return analysisOf(solved).slice()
  },
}

export default sampler
