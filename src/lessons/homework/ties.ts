// Where the solver's answer is one of many, a student's may be another.
import { undeterminedAt } from '../../core/kkt/ofProgram.ts'
import { framedProgram } from '../../core/solvers/quadratic/frame.ts'
import type { Moment } from '../../scene/moment/moment.ts'
import { multipliersWith } from '../../scene/moment/probe.ts'
import { priceUnitOf } from '../../scene/oracle/quadratic/probe.ts'
import { provedDualAt } from '../format/solving.ts'

type PriceTest = (price: number) => boolean

/** The test itself, if it passes a little to one side of the best multiplier. */
function ifWider(isBest: PriceTest, best: number, unit: number): PriceTest | null {
  const step = 0.01 * Math.max(unit, Math.abs(best))
  return [best - step, best + step].some(isBest) ? isBest : null
}

function generalTie({ solved, oracle, answer }: Moment, at: number, best: number): PriceTest | null {
  function isBest(price: number): boolean {
    const { prices } = oracle.dualAt(multipliersWith(oracle, { [at]: price }))
    const { value, isProved } = provedDualAt(solved, prices.slice(0, -1))
    return isProved && (value ?? -Infinity) >= answer.dual.value - answer.tolerance
  }
  return ifWider(isBest, best, Math.abs(answer.plain.prices[at] ?? 0))
}

/** A test of whether a price is a best one, if the name is that of a multiplier with several, as at a degenerate vertex. */
export function tieOf(name: string, moment: Moment): PriceTest | null {
  const { solved, oracle, answer } = moment
  const { x, hasGap, dual } = answer
  const [, number] = /^\s*best(?:Sigma|Lambda)(\d*)\s*$/.exec(name) ?? [name, 0]
  const at = Number(number === '' ? 1 : number) - 1
  const best = dual.prices?.slice(0, -1)[at]
  if (best === undefined) return null
  if (!solved.program) return moment.traits.hasHessian ? null : generalTie(moment, at, best)
  const framed = framedProgram(solved.program)
  const isBest = (price: number): boolean =>
    (oracle.dualAt(multipliersWith(oracle, { [at]: price })).value ?? -Infinity) >= dual.value - 1e-8 * framed.unit
  // Without a gap the best multipliers are those of the minimiser. With one they belong to no point, so the dual is asked.
  if (x && !hasGap) return undeterminedAt(solved.program, x)[at] ? isBest : null
  return ifWider(isBest, best, priceUnitOf(framed, at))
}
