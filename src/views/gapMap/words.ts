import { formatNumber } from '../../core/words/numbers.ts'
import { figuresOf } from '../../core/words/verdict.ts'
import type { PaperMoment } from '../../scene/moment/moment.ts'
import type { GapMap } from './sample.ts'

export function describeGapMap({ solved }: PaperMoment, map: GapMap | null): string {
  const share = map && formatNumber((100 * map.gaps.filter(Boolean).length) / map.gaps.length, 2)
  return `${share ? `${share}% of the linear terms (f₁, f₂) in this map give a duality gap. ` : ''}At the current f, the gap of the whole problem is ${figuresOf(solved.whole.solution).gap}.`
}
