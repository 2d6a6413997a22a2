import { formatDualPoint } from '../../core/words/names.ts'
import { formatVector } from '../../core/words/numbers.ts'
import type { NumberedPoint } from '../../scene/samples/kkt/points.ts'
import type { Moment } from '../../scene/moment/moment.ts'
import { heightText } from '../../scene/moment/sentences.ts'

/** Whether the Hessian of the Lagrangian shows that a KKT point is global. */
export const isProvedBy = ({ traits }: Moment, { signs }: NumberedPoint): boolean => traits.hasHessian && signs[0] >= 0

/** The signs of the Hessian's eigenvalues tell something only if it is constant, and not 0. */
export const showsSigns = ({ traits }: Moment): boolean => traits.hasHessian && !traits.isLinear

/** As the objective was typed. */
export function kindText(moment: Moment, point: NumberedPoint, isLowest: boolean): string {
  const [{ names, traits, answer }, { kind, family }] = [moment, point]
  const name =
    kind === 'minimum'
      ? `${(isLowest && answer.certified) || isProvedBy(moment, point) ? 'global' : 'local'} ${names.words.min}`
      : kind === 'maximum'
        ? `local ${traits.isMaximum ? 'min' : 'max'}`
        : 'saddle'
  return family ? `${name}, a ${family.shape}` : name
}

export function signsText({ oracle }: Moment, { signs }: NumberedPoint): string {
  if (signs.length > 4) return `${signs.filter((sign) => sign < 0).length} ${oracle.sign > 0 ? 'below' : 'above'} 0`
  return signs.map((sign) => '−0+'[oracle.sign * sign + 1]).join(' ')
}

const CAUSES = { kink: 'a function has a kink there', edge: 'the domain of a function ends there' }

export function kktRemark(moment: Moment, points: NumberedPoint[]): string {
  const { traits, answer, names } = moment
  const { words, hessian } = names
  const extent =
    ((traits.variables > 2 && !traits.isLinear) || !traits.hasHessian
      ? 'These points come from a search, so there may be more.'
      : 'The list is complete.') +
    (points.some(({ isOneOfMany }) => isOneOfMany) ? ' Some of the multipliers are not unique.' : '')
  const definite = `${hessian} ${traits.isMaximum ? '⪯' : '⪰'} 0`
  if (answer.status === 'infeasible') return 'Nothing is feasible, so no point meets the KKT conditions.'
  if (!answer.certified) {
    return `${points.length ? 'None of these points is proved to be a global optimum.' : 'No KKT point was found.'} ${extent}`
  }
  if (!answer.x) {
    return points.length
      ? `There is no ${words.optimum}, so none of these points is a global optimum. ${extent}`
      : `There is no ${words.optimum}, and no KKT point was found.`
  }
  if (!points.some(({ value }) => value <= answer.value + 10 * answer.tolerance)) {
    const cause = answer.isSinglePoint
      ? 'Slater’s condition fails'
      : answer.irregularity
        ? CAUSES[answer.irregularity]
        : 'the constraint qualification fails: the gradients of its active constraints are dependent'
    return points.length
      ? `The ${words.optimiser} is not a KKT point, because ${cause}. ${extent}`
      : `No KKT point was found. The ${words.optimiser} is not one, because ${cause}.`
  }
  if (traits.isLinear) return `In a linear program every KKT point is optimal. ${extent}`
  if (!traits.hasHessian) return extent
  if (points.every(({ signs }) => signs[0] < 0)) {
    return `The ${words.optimiser} is a KKT point, but no KKT point has ${definite}${answer.hasGap ? ', which is why there is a duality gap' : ' with the multipliers shown'}. ${extent}`
  }
  return `The last column has the signs of the eigenvalues of ${hessian}. A KKT point with ${definite} is a global ${words.optimum}. ${extent}`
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
