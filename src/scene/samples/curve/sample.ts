import type { Frame } from '../../../core/plane/frame.ts'
import { analysisOf } from '../../oracle/solve.ts'
import type { Sampler } from '../sampler.ts'
import type { DualCurve, Falls } from './curve.ts'

const sampler: Sampler<DualCurve | Falls | null, { zoom: Frame | null; at: number }> = {
  doing: 'Drawing the dual',
  inputs: ({ answer }) => [answer],
  sample: (solved, { zoom, at }, detail) => analysisOf(solved).dualCurve(at, zoom, detail),
}

export default sampler
