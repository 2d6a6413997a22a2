import { formatNumber } from '../../core/words/numbers.ts'
import type { Moment } from '../../scene/moment/moment.ts'
import { shows } from '../../scene/setup/secrets.ts'
import { noBound } from '../../scene/moment/sentences.ts'

/** What the bowl does, in a few words. */
export function boundState(moment: Moment): string {
  const { probe, answer, names } = moment
  const { bowl, P, words } = names
  const { value, tolerance } = answer
  if (!probe) return `The bound tends to ${answer.hasGap ? 'D' : 'V'} as σ → ∞`
  if (probe.value === null) {
    return probe.status === 'indefinite'
      ? `${bowl} turns over: no bound`
      : (noBound(probe.status, names)?.shortened ?? '')
  }
  if (!shows(moment, 'minimum', 'bound') || !answer.x) {
    return `${bowl} lies ${words.under} ${P} where ${names.constraint}`
  }
  const shortfall = value - probe.value > 2 * tolerance && formatNumber(value - probe.value, 3)
  if (probe.status === 'singular') {
    return shortfall
      ? `${bowl} is flat, ${shortfall} short of the ${words.optimum}`
      : `${bowl} is flat, and touches ${P}`
  }
  return shortfall ? `The bound is ${shortfall} too ${words.low}` : `${bowl} touches ${P} at its ${words.optimum}`
}

export function describeBound(moment: Moment): string {
  const { answer, traits, probe, setting, names, figures } = moment
  const { words } = names
  const isSliced = traits.variables > 1
  const aside =
    isSliced && setting.dualProbe && probe?.minimiser
      ? ` The ${words.bottom} of ${names.bowl} may lie off the slice.`
      : isSliced && answer.touches.length && shows(moment, 'minimum')
        ? ` The slice follows the ${words.bottom} of the best ${names.bowl}, which misses ${names.best}.`
        : ''
  return `${boundState(moment)}. The ${answer.x ? words.optimum : words.infimum} of ${names.P} is ${figures.value}.${aside}`
}
