import type { Moment } from '../../scene/moment/moment.ts'
import { describeProbe, restAtBest } from '../../scene/moment/sentences.ts'
import type { Surface } from '../../scene/samples/mesh/surface.ts'
import { hasRidge } from '../../scene/setup/traits.ts'

export function describeDomain(moment: Moment, surface: Surface | null): string {
  const isUnbroken = hasRidge(moment.traits) && surface?.boundary.length === 0
  const aside = isUnbroken
    ? ' G is positive definite wherever the multipliers’ signs allow, so there is no singular boundary.'
    : ''
  return `${describeProbe(moment)}${aside}${restAtBest(moment, moment.pair)}`
}
