// How this folder works: it samples the pictures of any program's dual. A solver's adapter only gives it a hypograph
// (hypograph.ts), from cutting planes (planes.ts) or in its own way, and the optimum with a constraint shifted (values.ts).
import type { Frame, Point } from '../../../core/plane/frame.ts'
import type { DualCurve, Falls } from '../../samples/curve/curve.ts'
import { bandsUnder, type Surface } from '../../samples/mesh/surface.ts'
import type { Detail } from '../../samples/sampler.ts'
import type { ValueSet } from '../../samples/values/set.ts'
import type { Analysis, Steps } from '../analysis.ts'
import { type Solved, traitsIn } from '../solved.ts'
import { multiplierCount } from '../../setup/traits.ts'
import { curveOf } from './curve.ts'
import type { Hypograph } from './hypograph.ts'
import { reachOf } from './reach.ts'
import { surfaceOf } from './surface.ts'

export type DualAnalysis = Pick<
  Analysis,
  'dualCurve' | 'dualSurface' | 'dualPatch' | 'valueSet' | 'dualDepth' | 'multiplierRange'
>

/** What a solver's adapter knows of its dual. */
export interface DualParts {
  hypograph: Hypograph
  /** Where no multipliers give a bound, why not. */
  falls: () => Falls
  valueSet: (at: number, zoom: Frame | null, detail: Detail) => Steps<ValueSet>
  /** Multipliers that the pictures should take in if they are near, each with an entry for every place. */
  landmarks?: (places: number[]) => number[][]
  /** What else there is to draw. */
  besideCurve?: (curve: DualCurve, shown: Frame, detail: Detail) => Partial<DualCurve>
  besideSurface?: (pair: [number, number]) => Partial<Surface>
}

export function dualAnalysis(solved: Solved, parts: DualParts): DualAnalysis {
  const { hypograph } = parts
  const traits = traitsIn(solved)
  // A choice of multipliers may be left over from another problem.
  const areKnown = (places: number[]): boolean => places.every((at) => at < multiplierCount(traits))

  function* surfaceIn(pair: [number, number], zoom: Frame | null, detail: Detail): Steps<Surface | null> {
    if (!traits.hasDual || !areKnown(pair) || pair[0] === pair[1]) return null
    const others = (parts.landmarks?.(pair) ?? []) as Point[]
    const surface = yield* surfaceOf(solved, hypograph, pair, others, zoom, detail)
    return surface && { ...surface, ...parts.besideSurface?.(pair) }
  }

  return {
    *dualCurve(at, zoom, detail) {
      if (!traits.hasDual) return parts.falls()
      if (!areKnown([at])) return null
      const curve = yield* curveOf(solved, hypograph, at, parts.landmarks?.([at]).flat() ?? [], zoom, detail)
      return curve && { ...curve, ...parts.besideCurve?.(curve, zoom ?? curve.frame, detail) }
    },
    dualSurface: (pair, detail) => surfaceIn(pair, null, detail),
    *dualPatch(pair, zoom, detail) {
      const surface = yield* surfaceIn(pair, zoom, detail)
      return surface && { ...surface, bands: bandsUnder(surface) }
    },
    *valueSet(at, zoom, detail) {
      return at < traits.constraints && traits.hasValue ? yield* parts.valueSet(at, zoom, detail) : null
    },
    dualDepth: () => hypograph.heightUnit,
    multiplierRange: (at) => reachOf(solved, hypograph.priceUnits, at),
  }
}
