import { analysisOf } from '../../oracle/solve.ts'
import type { Sampler } from '../sampler.ts'
import type { Surface } from './surface.ts'

const sampler: Sampler<Surface | null, [number, number]> = {
  doing: 'Drawing the dual',
  inputs: ({ answer }) => [answer],
  sample: (solved, pair, detail) => analysisOf(solved).dualSurface(pair, detail),
}

export default sampler
