import type { Moment } from '../../scene/moment/moment.ts'
import { shows } from '../../scene/setup/secrets.ts'
import { restAtBest } from '../../scene/moment/sentences.ts'

export function describeSurface(moment: Moment): string {
  const { answer, names, traits, figures } = moment
  const { dualValue, dualPoint } = figures
  const surface = `The ${names.words.concave} surface ${names.dual}`
  if (!shows(moment, 'maximiser')) return `${surface}, over ${names.domain}.`
  const peaks = `${traits.isMaximum ? 'is least' : 'peaks'} at ${dualValue}`
  const places = {
    interior: `${peaks}, inside ${names.domain} at ${dualPoint}`,
    slack: `${peaks}, on the edge σ = 0 at ${dualPoint}: ${traits.constraints > 1 ? 'no constraint has a price' : 'the constraint is idle'}`,
    singular: `${peaks}, ${traits.hasWell ? 'on the singular boundary' : 'where G is singular,'} at ${dualPoint}`,
    unattained: `levels off, and tends to ${dualValue} as σ → ∞`,
    endless: 'has no end, so nothing is feasible',
    nowhere: 'is nowhere finite',
  }
  return `${surface} ${places[answer.dual.place]}.${restAtBest(moment, moment.pair)}`
}
