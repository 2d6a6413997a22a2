import { formatNumber } from '../../core/words/numbers.ts'
import type { Moment } from '../../scene/moment/moment.ts'
import { describeProbe, restAtBest } from '../../scene/moment/sentences.ts'
import type { DualCurve, Falls } from '../../scene/samples/curve/curve.ts'
import { hasRidge, multiplierCount } from '../../scene/setup/traits.ts'
import { isOnePoint } from './figure.ts'

/** Why no multipliers give a bound. */
export function whyNowhere({ names: { bowl, words }, probe, answer }: Moment): string {
  if (answer.status === 'unbounded') return `The objective ${words.falls} for ever, and ${bowl} with it`
  return probe?.status === 'tilted'
    ? `No multipliers make ${bowl} level`
    : `No multipliers make ${bowl} a ${words.bowl}`
}

export function describeCurve(moment: Moment, curve: DualCurve | Falls | null): string {
  const { names, traits, oracle } = moment
  if (!traits.hasDual) {
    return `${whyNowhere(moment)}, so it ${names.words.falls} without limit, and the dual is nowhere finite.`
  }
  const [start] =
    curve && 'finite' in curve && (hasRidge(traits) || multiplierCount(traits) === 1) && !isOnePoint(curve)
      ? curve.finite
      : [-Infinity]
  const isPole = start > -Infinity && start >= oracle.least[moment.picked]
  const pole = isPole
    ? ` At the pole, ${names.prices[moment.picked]} = ${formatNumber(start, 4, 1e-7)}, G turns singular.`
    : ''
  const ridge = hasRidge(traits) ? ` The curve is the ridge of ${names.dual}: its highest value for each σ.` : ''
  return `${describeProbe(moment)}${pole}${ridge}${restAtBest(moment, [moment.picked])}`
}
