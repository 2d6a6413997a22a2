import type { Moment } from '../../scene/moment/moment.ts'
import { describeProbe, restAtBest } from '../../scene/moment/sentences.ts'
import type { Surface } from '../../scene/samples/mesh/surface.ts'
import { shows } from '../../scene/setup/secrets.ts'
import { hasRidge } from '../../scene/setup/traits.ts'

export function describeDomain(moment: Moment, surface: Surface | null): string {
  const isUnbroken = hasRidge(moment.traits) && surface?.boundary.length === 0
  const { names } = moment
  return [
    describeProbe(moment),
    isUnbroken &&
      ` ${names.hessian} is ${moment.traits.isMaximum ? 'negative' : 'positive'} definite wherever the multipliers’ signs allow, so there is no singular boundary.`,
    surface?.best &&
      shows(moment, 'maximiser') &&
      ` The best multipliers are not unique, and the thick line marks them all.`,
    surface?.constraints?.length &&
      shows(moment, 'derivation') &&
      ' Each labelled line is a constraint of the dual LP.',
    restAtBest(moment, moment.pair),
  ]
    .filter(Boolean)
    .join('')
}
