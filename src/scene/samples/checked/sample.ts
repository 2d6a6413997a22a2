import { analysisOf } from '../../oracle/solve.ts'
import { answerTo } from '../../oracle/solved.ts'
import type { Objective } from '../../setup/setting.ts'
import type { Sampler } from '../sampler.ts'
import { type Claim, claimOf } from './claims.ts'

const sampler: Sampler<Record<Objective, Claim | null>> = {
  doing: 'Checking the proof',
  inputs: ({ answer }) => [answer],
  latePasses: 1,
  *sample(solved) {
    const { checkedBounds } = analysisOf(solved)
    const whole = claimOf(yield* checkedBounds('whole'), answerTo(solved, 'whole'))
    return {
      whole,
      fixed: solved.fixed === solved.whole ? whole : claimOf(yield* checkedBounds('fixed'), solved.answer),
    }
  },
}

export default sampler
