import type { Moment } from '../../scene/moment/moment.ts'
import { shows } from '../../scene/setup/secrets.ts'
import { isDualProved, restAtBest } from '../../scene/moment/sentences.ts'

export function describeSurface(moment: Moment): string {
  const { answer, names, traits, figures } = moment
  const { dualValue, dualPoint } = figures
  const surface = `The ${names.words.concave} surface ${names.dual}`
  if (!shows(moment, 'maximiser')) return `${surface}, over ${names.domain}.`
  const peaks = `${traits.isMaximum ? 'is least' : 'peaks'} at ${isDualProved(moment) ? '' : 'about '}${dualValue}`
  const singular = traits.hasWell
    ? 'on the singular boundary'
    : traits.hasHessian && !traits.isLinear
      ? `where ${names.hessian} is singular,`
      : `where ${names.relaxed} has no single ${names.words.optimiser},`
  // The sign of a multiplier is an edge of the domain too.
  const isInside = traits.hasMatrices || (traits.hasHessian && names.used.every((at) => answer.dual.prices?.[at]))
  const places = {
    interior: `${peaks}, ${isInside ? `inside ${names.domain} ` : ''}at ${dualPoint}`,
    slack: `${peaks}, on the edge ${names.multiplier} = 0 at ${dualPoint}: ${traits.constraints > 1 ? 'no constraint has a price' : 'the constraint is inactive'}`,
    singular: `${peaks}, ${singular} at ${dualPoint}`,
    unattained: `levels off, and tends to ${dualValue} as ${names.multiplier} → ∞`,
    endless: `${traits.isMaximum ? 'falls' : 'rises'} without limit, so nothing is feasible`,
    nowhere: 'is nowhere finite',
  }
  return `${surface} ${places[answer.dual.place]}.${restAtBest(moment, moment.pair)}`
}
