import { formatNumber } from '../../core/words/numbers.ts'
import type { Moment } from '../../scene/moment/moment.ts'
import { boundShown, isGapProved } from '../../scene/moment/sentences.ts'
import { activeAt } from '../../scene/oracle/oracle.ts'
import type { ValueSet } from '../../scene/samples/values/set.ts'
import { lineFor } from './line.ts'
import { describePrice, priceHint } from './price.ts'

export function supportHint(moment: Moment, set: ValueSet | null): string {
  const { answer, setting, picked, oracle } = moment
  const line = lineFor(moment)
  if (!line) return 'No line is best. Drag to tilt one'
  if (line.bound === null) return 'No bound'
  if (setting.dualProbe) {
    return line.isEstimate ? 'Found by a search, so not a proved bound' : 'The intercept is a bound'
  }
  if (answer.hasGap) {
    return answer.touches.length > 1
      ? 'The line touches on both sides. Drag to tilt it'
      : 'The best line falls short. Drag to tilt it'
  }
  if (line.sigma || set?.kink || !answer.x) return priceHint(moment, line.sigma, set?.kink)
  return activeAt(oracle, answer.x)[picked]
    ? 'Active, but with no price. Drag to tilt'
    : 'An inactive constraint has no price. Drag to tilt'
}

/** What the line is laid against. */
function nameOfSet({ traits, names }: Moment, set: ValueSet | null): string {
  if (set?.cloud) return 'the convex hull of the points'
  if (!traits.hasHessian) return 'the curve p(u)'
  return traits.variables > (traits.hasMatrices ? 2 : 1) ? `the set’s ${names.words.lower} edge` : 'the set'
}

export function describeSupport(moment: Moment, sample: ValueSet | null): string {
  const { answer, traits, oracle, picked, setting, figures, names } = moment
  const { words } = names
  const line = lineFor(moment)
  const set = nameOfSet(moment, sample)
  if (!line) {
    return traits.hasMatrices
      ? 'The set only touches the axis u = 0, with an upright tangent. Steeper lines give better bounds, and none is best: Slater’s condition fails.'
      : `No line is best. The bound only approaches ${figures.dualValue}, as the multipliers grow without limit.`
  }
  const [sigma, slope] = [line.sigma, -oracle.sign * line.sigma + 0].map((value) => formatNumber(value, 4))
  if (line.bound === null) {
    if (line.sigma < oracle.least[picked]) return `A line that ${traits.isMaximum ? 'falls' : 'rises'} gives no bound.`
    return traits.constraints > 1
      ? `With ${names.prices[picked]} = ${sigma}, no prices for the other constraints give a bound.`
      : `No line of slope ${slope} stays ${words.under} ${set} for every u, so there is no bound.`
  }
  const mayMiss =
    traits.constraints > 1
      ? setting.dualProbe || answer.hasGap
      : !traits.hasHessian && answer.hasGap && !answer.touches.length
  const height = boundShown(moment, 5, line.bound)
  const rests = `The line of slope ${slope} ${mayMiss ? `lies ${words.under}` : 'rests against'} ${set}, and meets u = 0 at ${line.isEstimate ? `about ${height}, which is not proved to be a bound` : `the bound ${height}`}.`
  const optimum = answer.certified ? words.optimum : 'best value found'
  if (setting.dualProbe) return `${rests} The ${optimum} is ${figures.value}.`
  if (!answer.hasGap) return `${rests} ${describePrice(moment, line.sigma, sample?.kink)}`
  const touches =
    answer.touches.length > 1 && !mayMiss ? ' It touches on both sides of the axis, and bridges the dent between.' : ''
  const isProved = isGapProved(moment)
  return `${rests}${touches} The ${optimum} is ${figures.value}, which leaves ${isProved ? 'a gap' : 'a difference'} of ${figures.gap}.`
}
