import type { Frame } from '../../core/plane/frame.ts'
import { analysisOf } from '../../scene/oracle/solve.ts'
import type { Patch } from '../../scene/samples/mesh/surface.ts'
import type { Sampler } from '../../scene/samples/sampler.ts'

const sampler: Sampler<Patch | null, { zoom: Frame; pair: [number, number] }> = {
  doing: 'Drawing the dual',
  inputs: ({ answer }) => [answer],
  sample: (solved, { zoom, pair }, detail) => analysisOf(solved).dualPatch(pair, zoom, detail),
}

export default sampler
