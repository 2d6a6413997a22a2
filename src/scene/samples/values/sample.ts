import type { Frame } from '../../../core/plane/frame.ts'
import { analysisOf } from '../../oracle/solve.ts'
import type { Sampler } from '../sampler.ts'
import type { ValueSet } from './set.ts'

const sampler: Sampler<ValueSet | null, { zoom: Frame | null; at: number }> = {
  doing: 'Drawing the set of values',
  inputs: ({ answer }) => [answer],
  sample: (solved, { zoom, at }, detail) => analysisOf(solved).valueSet(at, zoom, detail),
}

export default sampler
