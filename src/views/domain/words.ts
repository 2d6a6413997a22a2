import type { Surface } from '../../scene/mesh/sample.ts'
import type { Moment } from '../../scene/moment.ts'
import { describeProbe } from '../../scene/sentences.ts'

export function describeDomain(moment: Moment, surface: Surface | null): string {
  const hasBoundary = surface?.boundary.length !== 0
  return `${describeProbe(moment)}${hasBoundary ? '' : ' G is positive definite wherever ς > −λ and σ > 0, so there is no singular boundary.'}`
}
