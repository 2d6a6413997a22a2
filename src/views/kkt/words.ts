import { formatDualPoint } from '../../core/words/names.ts'
import { formatVector } from '../../core/words/numbers.ts'
import type { NumberedPoint } from '../../scene/samples/kkt/points.ts'
import type { Moment } from '../../scene/moment/moment.ts'
import { heightText } from '../../scene/moment/sentences.ts'

/** As the objective was typed. */
export function kindText(
  { names, traits, answer }: Moment,
  { kind, family, signs }: NumberedPoint,
  isLowest: boolean,
): string {
  const name =
    kind === 'minimum'
      ? `${(isLowest && answer.certified) || signs[0] >= 0 ? 'global' : 'local'} ${names.words.min}`
      : kind === 'maximum'
        ? `local ${traits.isMaximum ? 'min' : 'max'}`
        : 'saddle'
  return family ? `${name}, a ${family.shape}` : name
}

export function signsText({ oracle }: Moment, { signs }: NumberedPoint): string {
  if (signs.length > 4) return `${signs.filter((sign) => sign < 0).length} ${oracle.sign > 0 ? 'below' : 'above'} 0`
  return signs.map((sign) => '−0+'[oracle.sign * sign + 1]).join(' ')
}

export function kktRemark({ traits, answer, names: { words } }: Moment, points: NumberedPoint[]): string {
  const extent =
    (traits.variables > 2 ? 'These come from a search, so there may be more.' : 'The list is complete.') +
    (points.some(({ isOneOfMany }) => isOneOfMany) ? ' Other multipliers would do as well.' : '')
  const definite = traits.isMaximum ? 'G ⪯ 0' : 'G ⪰ 0'
  if (answer.status === 'infeasible') return 'Nothing is feasible, so no point meets the KKT conditions.'
  if (!answer.x) {
    return points.length
      ? `There is no ${words.optimum}, so none of these is global. ${extent}`
      : `There is no ${words.optimum}, and no KKT point either.`
  }
  if (!answer.certified) return `None of these is proved global. ${extent}`
  if (!points.some(({ value }) => value <= answer.value + 10 * answer.tolerance)) {
    const cause = answer.isSinglePoint
      ? 'Slater’s condition fails'
      : 'the normals of its active constraints are dependent'
    return points.length
      ? `The ${words.optimiser} is no KKT point: ${cause}. ${extent}`
      : `No point meets the KKT conditions, not even the ${words.optimiser}: ${cause}.`
  }
  if (points.every(({ signs }) => signs[0] < 0)) {
    return `The ${words.optimiser} is a KKT point, but none has ${definite}${answer.hasGap ? ': that is the gap' : ' with the multipliers shown'}. ${extent}`
  }
  return `${definite} proves that a KKT point is global. ${extent}`
}

/** In fractions where they are exact, and the row has room for every entry. */
export function numbersText(
  moment: Moment,
  { x, value, prices, fractions }: NumberedPoint,
): Record<'place' | 'height' | 'prices', string> {
  const { names, traits } = moment
  return {
    place: (x.length <= 3 && fractions.x) || formatVector(x, 3, 3),
    height: fractions.value ?? heightText(moment, value, 4),
    prices:
      (!traits.hasWell && traits.constraints <= 5 && fractions.multipliers) || formatDualPoint(names, prices, 3, 5),
  }
}
