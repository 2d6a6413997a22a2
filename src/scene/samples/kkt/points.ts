import type { Fractions } from '../../../core/words/fractions.ts'
import type { ListedPoint } from '../../oracle/analysis.ts'
import { analysisOf } from '../../oracle/solve.ts'
import type { Solved } from '../../oracle/solved.ts'
import { kktFractions } from '../fractions/kkt.ts'

/** A KKT point with the number that marks it in every view. */
export interface NumberedPoint extends ListedPoint {
  tag: string
  fractions: Fractions
}

export const numberedKkt = (solved: Solved): NumberedPoint[] =>
  analysisOf(solved)
    .kktPoints()
    .map((point, i) => ({
      ...point,
      tag: `#${i + 1}`,
      fractions: kktFractions(solved, point.x, point.prices.slice(0, -1)),
    }))
