import type { Moment } from '../../scene/moment/moment.ts'
import { ordersOf } from './figure.ts'

export const saddleHint = ({ answer }: Moment): string =>
  answer.hasGap
    ? 'The two paths never meet: a gap'
    : answer.dual.prices && answer.x
      ? 'The two paths meet in a saddle'
      : 'The two paths only draw together'

export function describeSaddle(moment: Moment): string {
  const [primal, dual] = ordersOf(moment)
  const { value, dualValue } = moment.figures
  const { lagrangian, x, multiplier } = moment.names
  return `The picture shows ${lagrangian} over ${x} and ${multiplier}. If ${multiplier} answers ${x}, the result is ${primal} = ${value}. If ${x} answers ${multiplier}, it is ${dual} = ${dualValue}. ${saddleHint(moment)}.`
}
