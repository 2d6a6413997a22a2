import type { Fractions } from '../../../core/words/fractions.ts'
import { analysisOf } from '../../oracle/solve.ts'
import type { Objective } from '../../setup/setting.ts'
import type { Sampler } from '../sampler.ts'
import { kktFractions } from './kkt.ts'

/** The parts of each answer that are exactly small fractions. */
const sampler: Sampler<Record<Objective, Fractions>> = {
  doing: 'Looking for fractions',
  inputs: ({ answer }) => [answer],
  *sample(solved, _, __, coarser) {
    if (coarser) return coarser
    yield
    const [{ x, lagrange }, { fractions }] = [solved.answer, analysisOf(solved)]
    const multipliers = x && lagrange && kktFractions(solved, x, lagrange).multipliers
    const whole = { ...fractions('whole'), ...(multipliers && { multipliers }) }
    return { whole, fixed: solved.fixed === solved.whole ? whole : fractions('fixed') }
  },
}

export default sampler
