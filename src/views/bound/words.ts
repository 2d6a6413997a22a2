import { widthOf } from '../../core/plane/frame.ts'
import { placesIn } from '../../core/plane/graph.ts'
import { formatNumber } from '../../core/words/numbers.ts'
import { complementaryOn, lowestOf, surveyOf } from '../../scene/geometry/line.ts'
import type { Moment } from '../../scene/moment/moment.ts'
import { noBound } from '../../scene/moment/sentences.ts'
import type { Slice } from '../../scene/samples/slice/slice.ts'
import { shows } from '../../scene/setup/secrets.ts'

/** Whether the bound lies visibly below all of L that is drawn, since L is lowest at a point that the slice does not show. */
export function isLowestElsewhere({ oracle, probe, setting }: Moment, slice: Slice): boolean {
  if (!probe || probe.value === null) return false
  const [line, { x, y }] = [oracle.restrictedTo(slice.line), setting.dualProbe ? slice.wide : slice.close]
  const { kept } = surveyOf(line, placesIn(x, slice.knots))
  const [, least] = kept.length
    ? lowestOf(complementaryOn(line, oracle, probe.prices), kept, slice.knots)
    : [0, Infinity]
  return least - probe.value > 0.01 * widthOf(y)
}

/** How the Lagrangian bounds the objective, in a few words. */
export function boundState(moment: Moment): string {
  const { probe, answer, names, traits } = moment
  const { relaxed, P, words } = names
  const { value, tolerance } = answer
  if (!probe) {
    return `The bound tends to ${answer.hasGap ? names.dualOptimum : names.optimum} as ${names.multiplier} grows`
  }
  if (probe.value === null) {
    return probe.status === 'indefinite'
      ? `${relaxed} turns over: no bound`
      : (noBound(probe.status, names)?.shortened ?? '')
  }
  if (!shows(moment, 'minimum', 'bound') || !answer.x || !(answer.certified || traits.hasMatrices)) {
    return `${relaxed} is never ${words.min === 'min' ? 'above' : 'below'} ${P} where ${names.constraint}`
  }
  if (value - probe.value > 2 * tolerance) {
    return `The bound is ${formatNumber(value - probe.value, 3)} too ${words.low}`
  }
  // The two curves cross there, unless the constraints' terms have no slope.
  return `${relaxed} is ${words.lowest} where it meets ${P}, at the ${words.optimum}`
}

function describeOptimum({ answer, traits, names: { words, P }, figures }: Moment): string {
  const extreme = answer.x ? words.optimum : words.infimum
  if (!answer.certified && !traits.hasMatrices) return `The ${extreme} of ${P} is not proved.`
  return answer.status === 'infeasible' ? 'Nothing is feasible.' : `The ${extreme} of ${P} is ${figures.value}.`
}

export function describeBound(moment: Moment, slice?: Slice | null): string {
  const { answer, traits, names } = moment
  const { words, relaxed } = names
  const isSliced = traits.variables > 1
  const aside =
    slice && isLowestElsewhere(moment, slice)
      ? ` The bound is the ${words.lowest} value of ${relaxed} anywhere. That lies ${isSliced ? 'off this slice' : 'outside the picture'}, so the bound is ${words.below} the curve that is drawn.`
      : isSliced && answer.touches.length > 1 && shows(moment, 'minimum')
        ? ` The slice passes through the points at which the best ${relaxed} is ${words.lowest}, and may miss ${names.best}.`
        : ''
  return `${boundState(moment)}. ${describeOptimum(moment)}${aside}`
}
