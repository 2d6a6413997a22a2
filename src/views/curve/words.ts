import { middleOf, widthOf } from '../../core/plane/frame.ts'
import { formatNumber } from '../../core/words/numbers.ts'
import type { Moment } from '../../scene/moment/moment.ts'
import { describeProbe, isDualProved, restAtBest } from '../../scene/moment/sentences.ts'
import type { DualCurve, Falls } from '../../scene/samples/curve/curve.ts'
import { shows } from '../../scene/setup/secrets.ts'
import { hasRidge, multiplierCount } from '../../scene/setup/traits.ts'
import { isOnePoint } from './figure.ts'

/** Why no multipliers give a bound. */
export function whyNowhere(moment: Moment): string {
  const { names, probe, answer, traits } = moment
  const { relaxed, words } = names
  if (answer.status === 'unbounded') return `The objective ${words.falls} without limit, and ${relaxed} with it`
  if (!isDualProved(moment)) return 'The search found no multipliers that give a bound'
  if (!traits.hasHessian) return `Whatever the multipliers, ${relaxed} ${words.falls} without limit`
  return `No multipliers make ${relaxed} ${probe?.status === 'tilted' ? 'level' : words.convex}`
}

function describeFalls(moment: Moment): string {
  const { names, traits, answer } = moment
  const why = whyNowhere(moment)
  if (answer.status !== 'unbounded' && !isDualProved(moment)) {
    return `${why}. For each that it tried, ${names.relaxed} ${names.words.falls} without limit.`
  }
  const hasCause = traits.hasHessian && answer.status !== 'unbounded'
  return `${why}, so ${hasCause ? `it ${names.words.falls} without limit, and ` : ''}the dual is nowhere finite.`
}

/** Where the dual's domain starts, unless the multiplier's sign explains that. */
function describeEdge({ names, traits, oracle }: Moment, curve: DualCurve): string {
  const { at, finite, frame } = curve
  if (isOnePoint(curve) || !(finite[0] > -Infinity && finite[0] >= oracle.least[at])) return ''
  const place = `${names.prices[at]} = ${formatNumber(finite[0], 4, traits.hasHessian ? 1e-7 : 1e-4 * widthOf(frame.x))}`
  if (traits.hasHessian && !traits.isLinear && (hasRidge(traits) || multiplierCount(traits) === 1)) {
    return ` At the pole, ${place}, ${names.hessian} turns singular.`
  }
  return place.endsWith('= 0') && !oracle.least[at] ? '' : ` Left of ${place} there is no bound.`
}

function describeBest({ names }: Moment, { at, best, frame }: DualCurve): string {
  if (!best) return ''
  // The curve is traced only a few frames far, so an end out there may be no end.
  const [from, to] = best.map((end) =>
    Math.abs(end - middleOf(frame.x)) < 2 * widthOf(frame.x) ? formatNumber(end, 3, 1e-4 * widthOf(frame.x)) : null,
  )
  return ` Every ${names.prices[at]} ${from && to ? `from ${from} to ${to}` : 'along the flat stretch'} is equally good.`
}

export function describeCurve(moment: Moment, sample: DualCurve | Falls | null): string {
  const { names, traits } = moment
  if (!traits.hasDual) return describeFalls(moment)
  const curve = sample && 'finite' in sample ? sample : null
  return [
    describeProbe(moment),
    curve && describeEdge(moment, curve),
    curve && shows(moment, 'maximiser') && describeBest(moment, curve),
    curve?.lines?.length &&
      ` Each thin line is ${names.relaxed} at one point of the set, and the dual is the ${names.words.lowest} of them.`,
    hasRidge(traits) &&
      ` The curve is the ridge of ${names.dual}: its ${traits.isMaximum ? 'lowest' : 'highest'} value for each ${names.multiplier}.`,
    restAtBest(moment, [moment.picked]),
  ]
    .filter(Boolean)
    .join('')
}
