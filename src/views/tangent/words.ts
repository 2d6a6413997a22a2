import { formatNumber } from '../../core/words/numbers.ts'
import type { Moment } from '../../scene/moment/moment.ts'
import { steepnessOf, xiIn } from '../../scene/oracle/oracle.ts'
import { tangentPoint, wellText } from './figure.ts'

export function tangentHint(moment: Moment): string {
  const { oracle, answer, x, names } = moment
  const shortfall = (steepnessOf(oracle) * (xiIn(oracle, x) - tangentPoint(moment)) ** 2) / 2
  return shortfall <= answer.tolerance
    ? `The tangent is exact here. Drag ${names.prices.at(-1)}`
    : `The tangent is ${formatNumber(shortfall, 3)} too low here. Drag ${names.prices.at(-1)}`
}

export function describeTangent(moment: Moment): string {
  const { oracle, x, names, traits } = moment
  const [xi, varsigma] = [xiIn(oracle, x), steepnessOf(oracle) * tangentPoint(moment)].map((value) =>
    formatNumber(value, 4, 1e-9),
  )
  const slope = names.prices.at(-1)
  return traits.hasMatrices
    ? `The tangent at ${slope} = ${varsigma} lies under ½ξ², by ½(ξ − ${slope})². At ${names.x}, ξ = ${xi}. No point has ξ in the hatched part.`
    : `The tangent of slope ${slope} = ${varsigma} lies under ${wellText(moment)}. At ${names.x}, ξ = ${xi}.`
}
