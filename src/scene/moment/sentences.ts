// Sentences about the probes that more than one view says.
import { formatDualPoint, type Names } from '../../core/words/names.ts'
import { formatNumber } from '../../core/words/numbers.ts'
import type { DualStatus } from '../oracle/oracle.ts'
import { shows } from '../setup/secrets.ts'
import { hasRidge } from '../setup/traits.ts'
import type { Moment } from './moment.ts'

/** A multiplier's axis. */
export function priceTitle({ names, traits }: Moment, at: number): string {
  return `${names.prices[at]}, ${at === traits.constraints ? 'well' : traits.constraints > 1 ? `for ${names.violations[at]}` : 'constraint'}`
}

/** The dual as a function of the constraints' multipliers alone, such as q(λ). */
export function dualFunctionName({ names, traits }: Moment): string {
  if (!traits.constraints) return names.dual
  return `${names.letters === 'paper' ? 'd' : names.dual[0]}(${names.multiplier})`
}

/** What is not proved is not given the name of an optimum. */
export const optimumName = ({ names, answer }: Moment): string => (answer.certified ? names.optimum : 'best found')

export const isDualProved = ({ solved }: Moment): boolean => solved.solution?.dual.isProved !== false

export const isGapProved = (moment: Moment): boolean =>
  moment.answer.hasGap && moment.answer.certified && isDualProved(moment)

/** The dual's optimum, as a label. */
export const dualOptimumLabel = (moment: Moment, text = moment.figures.dualValue): string =>
  `${moment.names.dualOptimum} ${isDualProved(moment) ? '=' : '≈'} ${text}`

/** A height as it was typed, so under max with its sign turned back. */
export const heightText = ({ oracle, answer }: Moment, height: number, digits = 5): string =>
  formatNumber(oracle.sign * height + 0, digits, answer.tolerance)

/** Why a dual point gives no bound; null if it gives one. */
export function noBound(
  status: DualStatus,
  { relaxed, P, domain, words, hessian, multiplier }: Names,
): { shortened: string; reason: string } | null {
  const isMaximum = words.min === 'max'
  const reasons: Partial<Record<DualStatus, { shortened: string; reason: string }>> = {
    indefinite: {
      shortened: `No bound: ${relaxed} has no ${words.optimum}`,
      reason: `${hessian} has a ${isMaximum ? 'positive' : 'negative'} eigenvalue, so ${relaxed} turns over and ${words.falls} without limit. There is no bound.`,
    },
    tilted: {
      shortened: `No bound: ${relaxed} ${words.falls} along a line`,
      reason: `${relaxed} slopes in a direction in which it does not bend, so it ${words.falls} without limit. There is no bound.`,
    },
    unbounded: {
      shortened: `No bound: ${relaxed} ${words.falls} without limit`,
      reason: `${relaxed} ${words.falls} without limit, so there is no bound.`,
    },
    'negative-sigma': {
      shortened: `No bound: ${multiplier} < 0`,
      reason: `With ${multiplier} < 0 the constraint term has the wrong sign, so ${relaxed} can ${isMaximum ? 'fall below' : 'rise above'} ${P}. There is no bound.`,
    },
    'low-varsigma': {
      shortened: 'Left out: ξ is never below −λ',
      reason: `ς stands for ξ, which is never below −λ. Moving back to ς = −λ always gives a better bound, so ${domain} leaves these points out.`,
    },
  }
  return reasons[status] ?? null
}

/** The probe's bound as text, unless it is hidden. */
export function boundShown(moment: Moment, digits = 5, value = moment.probe?.value ?? null): string {
  if (value === null) return 'no bound'
  return shows(moment, 'bound') ? heightText(moment, value, digits) : '?'
}

/** The probe's label, which marks an estimate as one. */
export const probeLabel = (moment: Moment): string => (moment.probe?.isEstimate ? '≈ ' : '') + boundShown(moment, 4)

/** Why the Lagrangian has no single minimiser. */
function whySingular({ traits, names }: Moment): string {
  const { relaxed, edge, words } = names
  if (traits.hasWell) return `on ${edge}, where ${relaxed} is flat along a line`
  if (traits.isLinear) return `and ${relaxed} is the same at every point`
  return `and ${relaxed} ${traits.hasHessian ? 'is flat along a line' : `has no single ${words.optimiser}`}`
}

export function describeProbe(moment: Moment): string {
  const { probe, setting, names, figures } = moment
  if (!probe) {
    return moment.answer.isSinglePoint
      ? `Only one point is feasible. The dual tends to the value there as ${names.multiplier} → ∞, and as a rule has no ${names.words.maximum}.`
      : `The dual only approaches ${figures.dualValue}, as the multipliers grow without limit.`
  }
  const place = `The ${setting.dualProbe ? 'probe' : names.words.maximum} ${names.point} = ${formatDualPoint(names, probe.prices, 4, 6)}`
  if (probe.value === null) return `${place} is outside ${names.domain}. ${noBound(probe.status, names)?.reason}`
  if (probe.isEstimate) {
    return `${place} gives about ${boundShown(moment)}. That is the ${names.words.lowest} ${names.relaxed} that a search found, and is not proved to be a bound.`
  }
  const bound = `${place} gives the bound ${boundShown(moment)}`
  if (probe.status === 'singular') return `${bound}, ${whySingular(moment)}.`
  return `${bound}, and ${names.hat} is ${probe.isFeasible ? 'feasible' : 'not feasible'}.`
}

/** That the multipliers which are not drawn are held at their best, if there are any. A probe may have its own. */
export function restAtBest({ traits, names, setting }: Moment, drawn: number[]): string {
  const rest = names.used.filter((at) => !drawn.includes(at))
  if (!rest.length || hasRidge(traits)) return ''
  const others = rest.length > 1 ? 'multipliers are at their' : 'multiplier is at its'
  return rest.some((at) => typeof setting.dualProbe?.[at] === 'number')
    ? ` In the picture the other ${others} best, but not at the probe.`
    : ` The other ${others} best.`
}

export function describeRest(moment: Moment): string | null {
  const { rest, names } = moment
  if (!rest) return null
  const { end, isGlobal, own, isWhole } = rest
  const kind = shows(moment, 'minimum') ? (isGlobal ? 'the global' : 'a merely local') : 'a local'
  const found = `${names.x} rests at ${heightText(moment, end.value)}, ${kind} minimum.`
  if (!own || !shows(moment, 'minimum', 'maximiser')) return found
  const point = `${isWhole ? 'μ is now its 1/h, and its' : 'Its'} own ${names.point} = ${formatDualPoint(names, own, 3)}`
  return `${found} ${point} is ${end.proved ? 'the dual’s maximiser, which proves it' : `outside ${names.domain}`}.`
}

/** The hint under a view in which the dual probe is dragged. */
export function probeHint({ setting, probe, names, traits }: Moment): string {
  if (!setting.dualProbe || !probe) return `Drag the circled point to try other ${names.point}`
  if (probe.value === null) return noBound(probe.status, names)?.shortened ?? ''
  if (probe.isEstimate) return 'Found by a search, so not a proved bound'
  if (traits.hasWell) return `Inside ${names.domain}: a bound`
  const shape = probe.status === 'singular' ? 'flat' : names.words.convex
  return traits.hasHessian
    ? `${names.relaxed} is ${shape}: a bound`
    : `The ${names.words.lowest} value of ${names.relaxed} is a bound`
}
