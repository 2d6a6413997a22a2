import { formatNumber } from '../../core/words/numbers.ts'
import type { Moment } from '../../scene/moment/moment.ts'
import { activeAt } from '../../scene/oracle/oracle.ts'
import { boundShown } from '../../scene/moment/sentences.ts'
import { lineFor } from './line.ts'

export function supportHint(moment: Moment): string {
  const { answer, setting, names, picked, oracle } = moment
  const line = lineFor(moment)
  if (!line) return 'Slater’s condition fails'
  if (line.bound === null) return 'No bound'
  if (setting.dualProbe) return 'The intercept is a bound'
  if (answer.hasGap) {
    return answer.touches.length
      ? 'The line bridges a dent. Drag to tilt it'
      : 'The best line falls short. Drag to tilt it'
  }
  if (line.sigma) return `Shadow price ${names.prices[picked]} = ${formatNumber(line.sigma, 3)}. Drag to tilt the line`
  return answer.x && activeAt(oracle, answer.x)[picked]
    ? 'Active, but with no price. Drag to tilt'
    : 'An idle constraint has no price. Drag to tilt'
}

export function describeSupport(moment: Moment): string {
  const { answer, traits, oracle, picked, setting, figures, names } = moment
  const { words } = names
  const line = lineFor(moment)
  const set = traits.variables > (traits.hasMatrices ? 2 : 1) ? `the set’s ${words.lower} edge` : 'the set'
  if (!line) {
    return 'The set only touches the axis u = 0, with an upright tangent. Steeper lines give better bounds, and none is best: Slater’s condition fails.'
  }
  const [sigma, slope] = [line.sigma, -oracle.sign * line.sigma + 0].map((value) => formatNumber(value, 4))
  if (line.bound === null) {
    if (line.sigma < oracle.least[picked]) return `A line that ${traits.isMaximum ? 'falls' : 'rises'} gives no bound.`
    return traits.constraints > 1
      ? `With ${names.prices[picked]} = ${sigma}, no prices for the other constraints give a bound.`
      : `No line of slope ${slope} stays ${words.under} ${set}, so there is no bound.`
  }
  const lies = traits.constraints > 1 && (setting.dualProbe || answer.hasGap) ? `lies ${words.under}` : 'rests against'
  const rests = `The line of slope ${slope} ${lies} ${set}, and meets u = 0 at the bound ${boundShown(moment, 5, line.bound)}.`
  if (setting.dualProbe) return `${rests} The ${words.optimum} is ${figures.value}.`
  if (answer.hasGap) {
    const how = answer.touches.length
      ? 'touches at a feasible point and an infeasible one, and bridges the dent in which'
      : 'misses the set where'
    return `${rests} It ${how} V = ${figures.value} lies: a gap of ${figures.gap}.`
  }
  const moves = line.sigma
    ? `${oracle.sign * line.sigma > 0 ? 'falls' : 'rises'} by about ${formatNumber(Math.abs(line.sigma), 4).replace(/^1$/, '')}u`
    : 'hardly moves'
  // At a corner the price of loosening is not that of tightening, and the line says only how far the optimum can go.
  const effect = traits.constraints > 1 && line.sigma > 0 ? moves.replace('about', 'at most') : moves
  return `${rests} ${names.prices[picked]} = ${sigma} is the shadow price: allow a small violation u, and the ${words.optimum} p(u) ${effect}.`
}
