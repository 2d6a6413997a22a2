// An answer that is exactly a small fraction is written as one.
import type Fraction from 'fraction.js'
import type { Row } from '../problem/rational.ts'
import type { ExactAnswer } from '../proof/answer.ts'
import { tupleText } from './numbers.ts'

/** Hundredths and the like read better as decimals. */
export function isSmall({ n, d }: Fraction): boolean {
  const isDecimal = 10n ** 6n % d === 0n
  return n < 10_000n ? d <= (isDecimal ? 16n : 100n) : d === 1n && n < 10n ** 15n
}

/** Undefined unless it is a small fraction. */
export const smallFraction = (value?: Fraction): string | undefined =>
  value && isSmall(value) ? value.toFraction().replace('-', '−') : undefined

function smallFractions(row?: Row): string | undefined {
  const entries = row?.map(smallFraction) ?? []
  return !entries.length || entries.includes(undefined) ? undefined : tupleText(entries as string[])
}

/** The parts of an answer that are small fractions, as text. `sign` is −1 under `max`. */
export interface Fractions {
  x?: string
  value?: string
  dualValue?: string
  gap?: string
  multipliers?: string
  ray?: string
}

export function fractionsOf({ x, value, dualValue, multipliers, ray }: ExactAnswer, sign = 1): Fractions {
  return {
    x: smallFractions(x),
    value: smallFraction(value?.mul(sign)),
    dualValue: smallFraction(dualValue?.mul(sign)),
    gap: smallFraction(value && dualValue && value.sub(dualValue)),
    multipliers: smallFractions(multipliers),
    ray: smallFractions(ray),
  }
}

/** Past this n nobody works in fractions. */
export const MOST_VARIABLES_IN_FRACTIONS = 6
