import { signOf } from '../../../core/program/coefficients.ts'
import { NO_BOUNDS } from '../../../core/proof/checker/check.ts'
import type { Analysis, ListedPoint } from '../analysis.ts'
import { programLandscape, programSlice } from '../framing.ts'
import type { Solved } from '../solved.ts'
import { generalDual } from './dual.ts'
import { kktListIn, programIn } from './solve.ts'

function kktPointsOf(solved: Solved): ListedPoint[] {
  const sign = signOf(programIn(solved))
  const turned = { minimum: 'maximum', saddle: 'saddle', maximum: 'minimum' } as const
  return kktListIn(solved).points.map((point) => ({
    ...point,
    value: sign * point.value,
    kind: sign < 0 ? turned[point.kind] : point.kind,
    prices: [...point.multipliers, 0],
  }))
}

export function generalAnalysis(solved: Solved): Analysis {
  return {
    slice: () => programSlice(solved),
    landscape: () => programLandscape(solved),
    ...generalDual(solved),
    kktPoints: () => kktPointsOf(solved),
    exact: () => null,
    fractions: () => ({}),
    *checkedBounds() {
      yield
      return NO_BOUNDS
    },
  }
}
