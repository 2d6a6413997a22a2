import type { KktPoint } from '../../../core/kkt/ofProblem.ts'
import type { Fractions } from '../../../core/words/fractions.ts'
import type { Prices } from '../../oracle/oracle.ts'
import { analysisOf } from '../../oracle/solve.ts'
import type { Solved } from '../../oracle/solved.ts'
import { kktFractions } from '../fractions/kkt.ts'

/** A KKT point of the program as one to minimise, with the number that marks it in every view. */
export interface NumberedPoint extends Pick<KktPoint, 'x' | 'value' | 'kind' | 'signs' | 'family'> {
  prices: Prices
  tag: string
  fractions: Fractions
  /** Whether other multipliers are known to do as well. */
  isOneOfMany?: boolean
}

export const numberedKkt = (solved: Solved): NumberedPoint[] =>
  analysisOf(solved)
    .kktPoints()
    .map((point, i) => ({
      ...point,
      tag: `#${i + 1}`,
      fractions: kktFractions(solved, point.x, point.prices.slice(0, -1)),
    }))
