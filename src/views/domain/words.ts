import type { Surface } from '../../scene/mesh/sample.ts'
import type { Moment } from '../../scene/moment.ts'
import { describeProbe, NO_BOUND } from '../../scene/sentences.ts'

export function describeDomain(moment: Moment, surface: Surface | null): string {
  const hasBoundary = surface?.boundary.length !== 0
  return `${describeProbe(moment)}${hasBoundary ? '' : ' G is positive definite wherever ς > −λ and σ > 0, so there is no singular boundary.'}`
}

export function domainHint({ setting, probe }: Moment): string {
  if (!setting.dualProbe || !probe) return 'Drag the circled point to try other (ς,σ)'
  return NO_BOUND[probe.standing]?.brief ?? 'Inside S_μ⁺: a bound'
}
