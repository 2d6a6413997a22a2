// What a multiplier says of the optimum, when its constraint is moved.
import type { Range } from '../../core/plane/frame.ts'
import { formatNumber } from '../../core/words/numbers.ts'
import type { Moment } from '../../scene/moment/moment.ts'

/** 1 if raising the typed right-hand side raises the allowed violation u, and −1 if it lowers it. */
const wayOf = ({ solved, picked }: Moment): number =>
  solved.subject.program?.constraints[picked].sign === '≥' ? -1 : 1

/** The rate at which the typed optimum changes with the right-hand side, where the minimum has this slope in u. */
const rateOf = (moment: Moment, slope: number): number => moment.oracle.sign * wayOf(moment) * slope + 0

/** The rates as the right-hand side is lowered, and as it is raised. */
const ratesOf = (moment: Moment, kink: Range): number[] =>
  (wayOf(moment) > 0 ? kink : kink.toReversed()).map((slope) => rateOf(moment, slope))

export function priceHint(moment: Moment, sigma: number, kink?: Range): string {
  if (!moment.traits.isExercise) {
    return `Shadow price ${moment.names.prices[moment.picked]} = ${formatNumber(sigma, 3)}. Drag to tilt the line`
  }
  if (!kink) return `Shadow price ${formatNumber(rateOf(moment, -sigma), 3)}. Drag to tilt the line`
  const [down, up] = ratesOf(moment, kink).map((rate) => (Number.isFinite(rate) ? formatNumber(rate, 3) : 'none'))
  return `Shadow price ${up} if raised, ${down} if lowered`
}

/** What becomes of the optimum, if it changes by `rate` times a small amount. */
function effectOf(rate: number, amount: string): string {
  if (!Number.isFinite(rate)) return 'changes at no finite rate, if anything is still feasible'
  const size = formatNumber(Math.abs(rate), 4).replace(/^1$/, '')
  return rate ? `${rate < 0 ? 'falls' : 'rises'} by about ${size}${amount}` : 'hardly moves'
}

export function describePrice(moment: Moment, sigma: number, kink?: Range): string {
  const { names, traits, picked } = moment
  const { optimum } = names.words
  const { step } = names
  const name = names.prices[picked]
  if (!traits.isExercise) {
    return `${name} = ${formatNumber(sigma, 4)} is the shadow price: allow a small violation u, and the ${optimum} p(u) ${effectOf(-sigma, 'u')}.`
  }
  if (kink) {
    const [down, up] = ratesOf(moment, kink)
    return `At this kink the shadow price has two sides. Raise the right-hand side by a small ${step}, and the ${optimum} ${effectOf(up, step)}. Lower it, and the ${optimum} ${effectOf(-down, step)}.`
  }
  const rate = rateOf(moment, -sigma)
  return `The shadow price is ${rate * sigma < 0 ? '−' : ''}${name} = ${formatNumber(rate, 4)}: raise the right-hand side by a small ${step}, and the ${optimum} ${effectOf(rate, step)}.`
}
