// Where the solver's answer is one of many, a student's may be another.
import { undeterminedAt } from '../../core/kkt/ofProgram.ts'
import { framedProgram } from '../../core/solvers/quadratic/frame.ts'
import type { Moment } from '../../scene/moment/moment.ts'
import { multipliersWith } from '../../scene/moment/probe.ts'
import { priceUnitOf } from '../../scene/oracle/quadratic/probe.ts'

/** A test of whether a price is a best one, if the name is that of a multiplier with several, as at a degenerate vertex. */
export function tieOf(
  name: string,
  { solved, oracle, answer: { x, hasGap, dual } }: Moment,
): ((price: number) => boolean) | null {
  const [, number] = /^\s*bestSigma(\d*)\s*$/.exec(name) ?? [name, 0]
  const at = Number(number === '' ? 1 : number) - 1
  const best = dual.prices?.slice(0, -1)[at]
  if (!solved.program || best === undefined) return null
  const framed = framedProgram(solved.program)
  const isBest = (price: number): boolean =>
    (oracle.dualAt(multipliersWith(oracle, { [at]: price })).value ?? -Infinity) >= dual.value - 1e-8 * framed.unit
  // Without a gap the best multipliers are those of the minimiser. With one they belong to no point, so the dual is asked.
  if (x && !hasGap) return undeterminedAt(solved.program, x)[at] ? isBest : null
  const step = 0.01 * Math.max(priceUnitOf(framed, at), Math.abs(best))
  return [best - step, best + step].some(isBest) ? isBest : null
}
