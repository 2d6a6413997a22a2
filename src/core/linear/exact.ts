// Linear algebra in fractions, for decisions that rounding must not make.
import Fraction from 'fraction.js'
import { exactly, ONE, type Quadric, type Row, ZERO } from '../problem/rational.ts'
import { clamp } from './vectors.ts'

export const isZero = ({ n }: Fraction): boolean => n === 0n

export const innerProduct = (u: Row, v: Row): Fraction =>
  u.reduce((sum, entry, i) => (isZero(entry) || isZero(v[i]) ? sum : sum.add(entry.mul(v[i]))), ZERO)

/** Σ factors[i]·rows[i] */
export const combined = (factors: Row, rows: Row[]): Row =>
  rows[0].map((_, j) =>
    innerProduct(
      factors,
      rows.map((row) => row[j]),
    ),
  )

/** Reduced row echelon form, without its rows of zeros. */
export function echelon(given: Row[]): { rows: Row[]; pivots: number[] } {
  const [rows, pivots]: [Row[], number[]] = [[], []]
  const less = (row: Row, factor: Fraction, other: Row): Row =>
    isZero(factor) ? row : row.map((entry, j) => (isZero(other[j]) ? entry : entry.sub(factor.mul(other[j]))))
  for (const next of given) {
    if (rows.length === next.length) break
    const rest = rows.reduce((row, other, i) => less(row, row[pivots[i]], other), next)
    const pivot = rest.findIndex((entry) => !isZero(entry))
    if (pivot < 0) continue
    const lead = rest.map((entry) => entry.div(rest[pivot]))
    rows.forEach((row, i) => (rows[i] = less(row, row[pivot], lead)))
    rows.push(lead)
    pivots.push(pivot)
  }
  return { rows, pivots }
}

/** A basis of the vectors of this size that every row is square to. Each has a 1 where the others have 0. */
export function nullSpace(given: Row[], size: number): Row[] {
  const { rows, pivots } = echelon(given)
  const columns = Array.from({ length: size }, (_, j) => j)
  return columns
    .filter((free) => !pivots.includes(free))
    .map((free) => columns.map((j) => (j === free ? ONE : (rows[pivots.indexOf(j)]?.[free].neg() ?? ZERO))))
}

/** A solution of row·(x, 1) = 0 for every row, with as many entries of `guess` as are free. Null if there is none. */
export function solutionNear(given: Row[], guess: Row): Row | null {
  const { rows, pivots } = echelon(given)
  if (pivots.includes(guess.length)) return null
  const free = [...guess.map((entry, j) => (pivots.includes(j) ? ZERO : entry)), ONE]
  return guess.map((entry, j) => (pivots.includes(j) ? innerProduct(rows[pivots.indexOf(j)], free).neg() : entry))
}

/** The fraction with the least denominator within `slack` of a number. */
export function near(value: number, slack: number): Fraction {
  const between = (low: number, high: number): Fraction => {
    const whole = Math.ceil(low)
    return whole <= high
      ? exactly(clamp(Math.round((low + high) / 2), whole, Math.floor(high)))
      : between(1 / (high - (whole - 1)), 1 / (low - (whole - 1)))
          .inverse()
          .add(exactly(whole - 1))
  }
  const reach = Math.max(slack, 1e-14 * Math.abs(value))
  return Math.abs(value) <= reach
    ? ZERO
    : between(Math.abs(value) - reach, Math.abs(value) + reach).mul(Math.sign(value))
}

/** The least positive multiple of a row that is whole. */
export function wholeMultiple(row: Row): bigint[] {
  const scale = row.reduce((all, { d }) => (all % d ? all * new Fraction(all, d).d : all), 1n)
  return row.map(({ s, n, d }) => s * n * (scale / d))
}

/** The same, with no common factor left. */
export function smallestWhole(row: Row): Row {
  const whole = wholeMultiple(row).map((entry) => new Fraction(entry))
  const common = whole.reduce((all, entry) => all.gcd(entry), ZERO)
  return isZero(common) ? whole : whole.map((entry) => entry.div(common))
}

export const powerOfTwo = (exponent: number): Fraction =>
  exponent < 0 ? new Fraction(1n, 1n << BigInt(-exponent)) : new Fraction(1n << BigInt(exponent))

/** The same quadratic, with x measured from `origin`. */
export function moved(form: Quadric, origin: Row): Quadric {
  if (origin.every(({ n }) => !n)) return form
  const n = origin.length
  const point = [...origin, ONE]
  const pull = form.map((row) => innerProduct(row, point))
  return [...form.slice(0, n).map((row, i) => row.with(n, pull[i])), pull.with(n, innerProduct(pull, point))]
}
