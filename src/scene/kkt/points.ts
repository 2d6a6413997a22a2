import { tangencyAt } from '../../core/solvers/quadratic/forms.ts'
import { type KktPoint, problemKktList } from '../../core/kkt/ofProblem.ts'
import type { Fractions } from '../../core/words/fractions.ts'
import { kktFractions } from '../fractions/kkt.ts'
import { localOf, type Prices } from '../posed.ts'
import { poseProgram } from '../program/pose.ts'
import { kktOfProgram } from '../program/solve.ts'
import { isPaper, type Solved } from '../solved.ts'

/** A KKT point of the program as one to minimise, with the number that marks it in every view. */
export interface Numbered extends Pick<KktPoint, 'x' | 'value' | 'kind' | 'signs' | 'family'> {
  prices: Prices
  tag: string
  fractions: Fractions
  /** Whether other multipliers are known to do as well. */
  isOneOfMany?: boolean
}

function pointsOf(solved: Solved): Omit<Numbered, 'tag' | 'fractions'>[] {
  if (isPaper(solved)) {
    return problemKktList(solved.model, solved.fixed.solution).points.map((point) => ({
      ...point,
      prices: [point.sigma, point.varsigma],
    }))
  }
  const posed = poseProgram(solved.program)
  const turned = { minimum: 'maximum', saddle: 'saddle', maximum: 'minimum' } as const
  const best = solved.answer.hasGap ? null : solved.answer.dual.prices
  return kktOfProgram(solved.program).map((point) => {
    const own = [...point.multipliers, tangencyAt(posed.forms, localOf(posed, point.x))]
    // The dual's best multipliers serve every minimiser, and the verdict shows those.
    const prices = point.signs[0] >= 0 && best ? best : own
    return {
      ...point,
      value: posed.sign * point.value,
      kind: posed.sign < 0 ? turned[point.kind] : point.kind,
      prices,
    }
  })
}

export const numberedKkt = (solved: Solved): Numbered[] =>
  pointsOf(solved).map((point, i) => ({
    ...point,
    tag: `#${i + 1}`,
    fractions: kktFractions(solved, point.x, point.prices.slice(0, -1)),
  }))
