import type { Sampler } from '../sampler.ts'
import { type NumberedPoint, numberedKkt } from './points.ts'

const sampler: Sampler<NumberedPoint[]> = {
  doing: 'Listing the KKT points',
  inputs: ({ answer }) => [answer],
  *sample(solved, _, __, coarser) {
    yield
    return coarser ?? numberedKkt(solved)
  },
}

export default sampler
