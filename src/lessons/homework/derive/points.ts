// The points at which a derivation is tried. Marks depend on them, so they must never change.
import { plainName } from '../../../core/expression/print.ts'
import { tabulate } from '../../../core/linear/vectors.ts'
import { shownName } from '../../../core/words/names.ts'
import { formatNumber } from '../../../core/words/numbers.ts'
import { type Point, seeded, spreadPoints } from '../values.ts'

/** Small whole numbers come first, since feedback quotes the first point that differs, and a student checks it by hand. */
export function trialPoints(size: number, count: number, centre?: number[] | null, wholeCount = 16): number[][] {
  const whole = Array.from({ length: wholeCount }, (_, index) =>
    tabulate(size, (i) => Math.floor(index < 4 ? 1 + 3 * seeded(1, index, i) : 9 * seeded(1, index, i) - 3)),
  )
  const spread = spreadPoints(size, count, centre).map((point) => point.map((value) => Number(value.toPrecision(3))))
  return [...new Map([...whole, ...spread].map((point) => [String(point), point])).values()]
}

export const shownLetter = (name: string): string => shownName(plainName(name))

export const pointText = (point: Point): string =>
  Object.entries(point)
    .map(([name, value]) => `${shownLetter(name)} = ${formatNumber(value, 6, 1e-12)}`)
    .join(', ')
