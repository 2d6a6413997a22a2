import { signOf } from '../../../core/program/coefficients.ts'
import { NO_BOUNDS } from '../../../core/proof/checker/check.ts'
import { type Analysis, listedPoint } from '../analysis.ts'
import { programLandscape, programSlice } from '../framing.ts'
import type { Solved } from '../solved.ts'
import { generalDual } from './dual.ts'
import { kktListIn, programIn } from './solve.ts'

export function generalAnalysis(solved: Solved): Analysis {
  return {
    slice: () => programSlice(solved),
    landscape: () => programLandscape(solved),
    ...generalDual(solved),
    kktPoints: () =>
      kktListIn(solved).points.map((point) => listedPoint(point, signOf(programIn(solved)), [...point.multipliers, 0])),
    exact: () => null,
    fractions: () => ({}),
    *checkedBounds() {
      yield
      return NO_BOUNDS
    },
  }
}
