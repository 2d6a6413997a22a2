import { analysisOf } from '../../scene/oracle/solve.ts'
import type { Sampler } from '../../scene/samples/sampler.ts'

/**
 * The length of a full bar: as much as the drawn dual is deep, so that the bar visibly shrinks as the probes close in.
 * A gap, which it can never shrink below, fills at least a third.
 */
const sampler: Sampler<number> = {
  doing: 'Sizing the terms',
  inputs: ({ answer }) => [answer],
  *sample(solved) {
    yield
    const { value, dual, hasGap } = solved.answer
    return Math.min(analysisOf(solved).dualDepth(), hasGap ? 3 * (value - dual.value) : Infinity)
  },
}

export default sampler
